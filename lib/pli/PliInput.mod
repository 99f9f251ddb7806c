IMPLEMENTATION MODULE PliInput;

FROM SYSTEM IMPORT ADDRESS, ADDADR;
FROM Channels IMPORT Channel, input, LineFeed, FormFeed, AtEnd, Get, GetBytes;
FROM PliFormats IMPORT Cursor, Code, Omitted, Advance;
FROM PliNumbers IMPORT Number, Read, FixedToText, ToExponentText;
FROM PliScratch IMPORT Text, Take;
FROM PliStrings IMPORT Place, Join, CharactersToBits, BitsToWhole;
IMPORT PliPictures, Primitives, Runtime;

CONST
  Tab = 11C;
  WholeWidth = 21; (* of any LONGINT, with a sign and a point *)

PROCEDURE Attach(VAR source: Source; channel: Channel);
BEGIN
  source.channel := channel;
  WITH source DO length := 0; next := 0; lineSize := 0; hasLine := FALSE; hasMoved := FALSE; hasEnded := FALSE END
END Attach;

PROCEDURE BeginStatement(VAR source: Source);
BEGIN
  source.hasMoved := FALSE
END BeginStatement;

PROCEDURE OpenString(VAR source: Source; text: Text; length: INTEGER);
BEGIN
  Attach(source, NIL);
  source.line := Place(text, length, length, 0, " ");
  source.length := length;
  source.hasLine := TRUE
END OpenString;

PROCEDURE Enlarge(VAR source: Source);
VAR larger: Text;
BEGIN
  WITH source DO
    larger := NIL;
    IF capacity < MAX(INTEGER) DIV 4 THEN larger := Primitives.Grow(2 * capacity + 256) END;
    IF larger = NIL THEN Runtime.Blame(Runtime.outOfMemory, "STORAGE: a line of the input is too long") END;
    Primitives.Move(larger, line, length);
    line := larger;
    capacity := 2 * capacity + 256
  END
END Enlarge;

PROCEDURE FindLine(VAR source: Source): BOOLEAN;
VAR ch: CHAR;
BEGIN
  IF source.hasLine THEN RETURN TRUE END;
  source.length := 0;
  source.next := 0;
  IF source.lineSize > 0 THEN
    WHILE source.capacity < source.lineSize DO Enlarge(source) END;
    source.length := GetBytes(source.channel, source.line, source.lineSize);
    source.hasLine := source.length > 0;
    RETURN source.hasLine
  END;
  IF (source.channel = NIL) OR AtEnd(source.channel) THEN RETURN FALSE END;
  source.hasLine := TRUE;
  REPEAT
    ch := Get(source.channel);
    IF ch = LineFeed THEN RETURN TRUE END;
    IF (ch # FormFeed) OR (source.length > 0) THEN (* the mark of a new page takes no column *)
      IF source.length = source.capacity THEN Enlarge(source) END;
      source.line^[source.length] := ch;
      INC(source.length)
    END
  UNTIL AtEnd(source.channel);
  RETURN TRUE
END FindLine;

PROCEDURE MeetEnd(VAR source: Source): [Outcome];
BEGIN
  IF source.channel = NIL THEN Runtime.Blame(Runtime.misuse, "ERROR: GET STRING has come to the end of its string") END;
  IF ADDRESS(source.endFile) = NIL THEN
    Runtime.Blame(Runtime.misuse, "ENDFILE: there is no more input, and no ON ENDFILE(SYSIN)")
  END;
  source.hasEnded := TRUE;
  source.endFile(source.file);
  RETURN ended
END MeetEnd;

PROCEDURE BeginMove(VAR source: Source);
BEGIN
  IF source.channel = NIL THEN Runtime.Blame(Runtime.misuse, "ERROR: a string has no lines or columns") END;
  source.hasMoved := TRUE
END BeginMove;

PROCEDURE Skip(VAR source: Source; lines: INTEGER);
BEGIN
  BeginMove(source);
  IF lines < 1 THEN lines := 1 END;
  WHILE (lines > 0) AND FindLine(source) DO source.hasLine := FALSE; DEC(lines) END
END Skip;

PROCEDURE MoveTo(VAR source: Source; column: INTEGER);
BEGIN
  BeginMove(source);
  IF column < 1 THEN column := 1 END;
  IF source.hasLine AND (source.next >= column) THEN source.hasLine := FALSE END;
  IF FindLine(source) THEN source.next := column - 1 END
END MoveTo;

PROCEDURE IsAt(VAR source: Source; ch: CHAR): BOOLEAN;
BEGIN
  RETURN (source.next < source.length) AND (source.line^[source.next] = ch)
END IsAt;

PROCEDURE IsAtBlank(VAR source: Source): BOOLEAN;
BEGIN
  RETURN IsAt(source, " ") OR IsAt(source, Tab) OR IsAt(source, FormFeed)
END IsAtBlank;

PROCEDURE GiveNumber(whole: LONGINT; scale: INTEGER);
BEGIN
  item := FixedToText(whole, scale, WholeWidth);
  itemLength := WholeWidth
END GiveNumber;

PROCEDURE GiveBitsAsNumber;
BEGIN
  GiveNumber(BitsToWhole(CharactersToBits(item, itemLength), itemLength), 0)
END GiveBitsAsNumber;

PROCEDURE GetQuoted(VAR source: Source; wantsNumber: BOOLEAN);
VAR quote: CHAR;
BEGIN
  WITH source DO
    quote := line^[next];
    INC(next);
    item := Take(length - next);
    itemLength := 0;
    LOOP
      IF next >= length THEN Runtime.Blame(Runtime.conversion, "CONVERSION: a string in the input is not closed") END;
      IF IsAt(source, quote) THEN
        INC(next);
        IF NOT IsAt(source, quote) THEN EXIT END
      END;
      item^[itemLength] := line^[next];
      INC(itemLength); INC(next)
    END;
    IF IsAt(source, "B") OR IsAt(source, "b") THEN
      INC(next);
      IF wantsNumber THEN GiveBitsAsNumber END
    END
  END
END GetQuoted;

PROCEDURE FindItem(VAR source: Source): BOOLEAN;
BEGIN
  REPEAT
    IF NOT FindLine(source) THEN RETURN FALSE END;
    WHILE IsAtBlank(source) DO INC(source.next) END;
    source.hasLine := source.next < source.length
  UNTIL source.hasLine;
  RETURN TRUE
END FindItem;

(* The stop ends an item as a comma does, but stays. *)
PROCEDURE GetUpTo(VAR source: Source; stop: CHAR; wantsNumber: BOOLEAN): Outcome;
BEGIN
  WITH source DO
    IF NOT FindItem(source) THEN RETURN MeetEnd(source) END;
    IF IsAt(source, ",") THEN INC(next); RETURN omitted ELSIF IsAt(source, stop) THEN RETURN omitted END;
    IF IsAt(source, "'") OR IsAt(source, '"') THEN
      GetQuoted(source, wantsNumber)
    ELSE
      item := ADDADR(line, next);
      itemLength := 0;
      WHILE (next < length) AND NOT IsAtBlank(source) AND NOT IsAt(source, ",") AND NOT IsAt(source, stop) DO
        INC(next); INC(itemLength)
      END
    END;
    WHILE IsAtBlank(source) DO INC(next) END;
    IF IsAt(source, ",") THEN INC(next) END
  END;
  RETURN found
END GetUpTo;

PROCEDURE GetItem(VAR source: Source; wantsNumber: BOOLEAN): Outcome;
BEGIN
  RETURN GetUpTo(source, ",", wantsNumber)
END GetItem;

PROCEDURE GetValue(VAR source: Source; wantsNumber: BOOLEAN): Outcome;
BEGIN
  RETURN GetUpTo(source, ";", wantsNumber)
END GetValue;

PROCEDURE TrimItem;
BEGIN
  WHILE (itemLength > 0) AND (item^[itemLength - 1] = " ") DO DEC(itemLength) END;
  WHILE (itemLength > 0) AND (item^[0] = " ") DO item := ADDADR(item, 1); DEC(itemLength) END
END TrimItem;

PROCEDURE GiveExactly(VAR number: Number);
BEGIN
  itemLength := number.size.count + 12;
  item := ToExponentText(number, number.size.count, 6, itemLength)
END GiveExactly;

(* Without a point in the field, its last digits are the fraction. *)
PROCEDURE ImplyPoint(places: INTEGER);
VAR number: Number; text: Text; length, i: INTEGER;
BEGIN
  text := item; length := itemLength;
  Read(text, length, number);
  item := text; itemLength := length;
  FOR i := 0 TO itemLength - 1 DO
    IF item^[i] = "." THEN RETURN END
  END;
  IF places > 0 THEN DEC(number.size.point, places); GiveExactly(number) END
END ImplyPoint;

(* A target that is a string gets the characters of the field. *)
PROCEDURE TakePicture(picture: Text; length: INTEGER; wantsNumber: BOOLEAN);
VAR number: Number;
BEGIN
  IF PliPictures.IsOfCharacters(picture, length) THEN
    PliPictures.EditCharacters(item, item, itemLength, picture, length)
  ELSE
    PliPictures.Read(item, picture, length, number);
    IF wantsNumber THEN GiveExactly(number) END
  END
END TakePicture;

PROCEDURE GetField(VAR source: Source; VAR cursor: Cursor; wantsNumber: BOOLEAN): Outcome;
BEGIN
  WITH source DO
    WHILE NOT Advance(cursor) DO
      CASE cursor.code OF
        formatX: IF FindLine(source) AND (next < length) THEN INC(next, cursor.width) END
      | column: MoveTo(source, cursor.width)
      | skip, newPage: Skip(source, cursor.width)
      END
    END;
    REPEAT
      IF NOT FindLine(source) THEN RETURN MeetEnd(source) END;
      hasLine := (next < length) OR hasMoved OR (cursor.code = formatL)
    UNTIL hasLine;

    IF cursor.code = formatP THEN itemLength := PliPictures.SizeOf(cursor.picture, cursor.width)
    ELSIF cursor.width # Omitted THEN itemLength := cursor.width
    ELSIF next < length THEN itemLength := length - next
    ELSE itemLength := 0
    END;
    item := Place(line, length, itemLength, -next, " ");
    INC(next, itemLength);
    CASE cursor.code OF
      formatL: hasLine := FALSE
    | formatB: TrimItem; IF wantsNumber THEN GiveBitsAsNumber END
    | formatF, formatE: ImplyPoint(cursor.places)
    | formatP: TakePicture(cursor.picture, cursor.width, wantsNumber)
    ELSE
    END
  END;
  RETURN found
END GetField;

PROCEDURE GetReply;
BEGIN
  IF sysin.next > 0 THEN sysin.hasLine := FALSE END;
  IF FindLine(sysin) THEN itemLength := sysin.length ELSE itemLength := 0 END;
  item := sysin.line;
  sysin.hasLine := FALSE
END GetReply;

PROCEDURE GetArguments(first: CARDINAL);
VAR argument: Text; number: CARDINAL; length: INTEGER;
BEGIN
  item := Take(0);
  itemLength := 0;
  number := first;
  LOOP
    argument := Primitives.Argument(number);
    IF argument = NIL THEN EXIT END;
    IF number > first THEN item := Place(item, itemLength, itemLength + 1, 0, " "); INC(itemLength) END;
    length := 0;
    WHILE argument^[length] # 0C DO INC(length) END;
    item := Join(item, itemLength, argument, length);
    INC(itemLength, length);
    INC(number)
  END
END GetArguments;

BEGIN
  Attach(sysin, input)
END PliInput.
