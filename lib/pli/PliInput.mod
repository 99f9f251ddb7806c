IMPLEMENTATION MODULE PliInput;

FROM SYSTEM IMPORT ADDADR;
FROM Channels IMPORT input, LineFeed, FormFeed, AtEnd, Get;
FROM PliFormats IMPORT Cursor, Code, Omitted, Advance;
FROM PliNumbers IMPORT Number, FromText, FixedToText, ToExponentText;
FROM PliScratch IMPORT Text, Take;
FROM PliStrings IMPORT Place, Join, CharactersToBits, BitsToWhole, Refuse;
IMPORT PliConditions, PliPictures, Primitives, Runtime;

CONST
  Tab = 11C;
  WholeWidth = 21; (* of any LONGINT, with a sign and a point *)

VAR capacity: INTEGER; (* of sysin.line *)

PROCEDURE BeginStatement(VAR source: Source);
BEGIN
  source.hasMoved := FALSE
END BeginStatement;

PROCEDURE OpenString(VAR source: Source; text: Text; length: INTEGER);
BEGIN
  source.line := Place(text, length, length, 0, " ");
  source.length := length;
  source.next := 0;
  source.isString := TRUE;
  source.hasLine := TRUE;
  source.hasMoved := FALSE
END OpenString;

PROCEDURE Enlarge;
VAR larger: Text;
BEGIN
  larger := NIL;
  IF capacity < MAX(INTEGER) DIV 4 THEN capacity := 2 * capacity + 256; larger := Primitives.Grow(capacity) END;
  IF larger = NIL THEN Runtime.Blame(Runtime.outOfMemory, "STORAGE: a line of the input is too long") END;
  Primitives.Move(larger, sysin.line, sysin.length);
  sysin.line := larger
END Enlarge;

(* Makes sure of a current line, or gives FALSE at the end. *)
PROCEDURE FindLine(VAR source: Source): BOOLEAN;
VAR ch: CHAR;
BEGIN
  IF source.hasLine THEN RETURN TRUE END;
  IF source.isString OR AtEnd(input) THEN RETURN FALSE END;
  source.length := 0;
  source.next := 0;
  source.hasLine := TRUE;
  REPEAT
    ch := Get(input);
    IF ch = LineFeed THEN RETURN TRUE END;
    IF (ch # FormFeed) OR (source.length > 0) THEN (* the mark of a new page takes no column *)
      IF source.length = capacity THEN Enlarge END;
      source.line^[source.length] := ch;
      INC(source.length)
    END
  UNTIL AtEnd(input);
  RETURN TRUE
END FindLine;

PROCEDURE MeetEnd(VAR source: Source): Outcome;
BEGIN
  IF source.isString THEN Runtime.Blame(Runtime.misuse, "ERROR: GET STRING has come to the end of its string") END;
  hasEnded := TRUE;
  PliConditions.Raise(PliConditions.EndFile, "ENDFILE: there is no more input, and no ON ENDFILE(SYSIN)");
  RETURN ended
END MeetEnd;

PROCEDURE BeginMove(VAR source: Source);
BEGIN
  IF source.isString THEN Runtime.Blame(Runtime.misuse, "ERROR: a string has no lines or columns") END;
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
      IF next >= length THEN Refuse(item, itemLength, "closed by a quote") END;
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

PROCEDURE GetItem(VAR source: Source; wantsNumber: BOOLEAN): Outcome;
BEGIN
  WITH source DO
    REPEAT
      IF NOT FindLine(source) THEN RETURN MeetEnd(source) END;
      WHILE IsAtBlank(source) DO INC(next) END;
      hasLine := next < length
    UNTIL hasLine;
    IF IsAt(source, ",") THEN INC(next); RETURN omitted END;
    IF IsAt(source, "'") OR IsAt(source, '"') THEN
      GetQuoted(source, wantsNumber)
    ELSE
      item := ADDADR(line, next);
      itemLength := 0;
      WHILE (next < length) AND NOT IsAtBlank(source) AND NOT IsAt(source, ",") DO INC(next); INC(itemLength) END
    END;
    WHILE IsAtBlank(source) DO INC(next) END;
    IF IsAt(source, ",") THEN INC(next) END
  END;
  RETURN found
END GetItem;

PROCEDURE TrimItem;
BEGIN
  WHILE (itemLength > 0) AND (item^[itemLength - 1] = " ") DO DEC(itemLength) END;
  WHILE (itemLength > 0) AND (item^[0] = " ") DO item := ADDADR(item, 1); DEC(itemLength) END
END TrimItem;

(* Without a point in the field, its last digits are the fraction. *)
PROCEDURE ImplyPoint(places: INTEGER);
VAR number: Number; i: INTEGER;
BEGIN
  FromText(item, itemLength, number);
  FOR i := 0 TO itemLength - 1 DO
    IF item^[i] = "." THEN RETURN END
  END;
  IF places > 0 THEN
    DEC(number.size.point, places);
    itemLength := number.size.count + 12;
    item := ToExponentText(number, number.size.count, 6, itemLength)
  END
END ImplyPoint;

PROCEDURE GetPicture(VAR source: Source; VAR cursor: Cursor);
VAR width: INTEGER;
BEGIN
  width := PliPictures.Edit(Take(cursor.width), 0, cursor.picture, cursor.width);
  GiveNumber(PliPictures.ValueOf(Place(source.line, source.length, width, -source.next, " "), width), cursor.places);
  INC(source.next, width)
END GetPicture;

PROCEDURE GetField(VAR source: Source; VAR cursor: Cursor; wantsNumber: BOOLEAN): Outcome;
BEGIN
  WITH source DO
    WHILE NOT Advance(cursor) DO
      CASE cursor.code OF
        formatX: IF FindLine(source) AND (next < length) THEN INC(next, cursor.width) END
      | column: MoveTo(source, cursor.width)
      | skip: Skip(source, cursor.width)
      END
    END;
    REPEAT
      IF NOT FindLine(source) THEN RETURN MeetEnd(source) END;
      hasLine := (next < length) OR hasMoved OR (cursor.code = formatL)
    UNTIL hasLine;

    IF cursor.code = formatP THEN GetPicture(source, cursor); RETURN found END;
    IF cursor.width # Omitted THEN itemLength := cursor.width
    ELSIF next < length THEN itemLength := length - next
    ELSE itemLength := 0
    END;
    item := Place(line, length, itemLength, -next, " ");
    INC(next, itemLength);
    CASE cursor.code OF
      formatL: hasLine := FALSE
    | formatB: TrimItem; IF wantsNumber THEN GiveBitsAsNumber END
    | formatF, formatE: ImplyPoint(cursor.places)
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

END PliInput.
