IMPLEMENTATION MODULE PliStrings;

FROM SYSTEM IMPORT ADDRESS, ADDADR;
FROM Channels IMPORT Channel, Stream, Put, PutString, BeginString, EndString;
FROM PliScratch IMPORT Text, top, Take, Extend;
FROM Primitives IMPORT Move, Fill;
IMPORT Runtime;

PROCEDURE Assign(target: Text; size: INTEGER; source: Text; length: INTEGER; pad: CHAR);
BEGIN
  IF length > size THEN length := size END;
  Move(target, source, length);
  IF length < size THEN Fill(ADDADR(target, length), pad, size - length) END
END Assign;

PROCEDURE AssignVarying(target: Text; size: INTEGER; source: Text; length: INTEGER);
VAR current: POINTER TO SHORTINT;
BEGIN
  IF length > size THEN length := size END;
  Move(ADDADR(target, SIZE(SHORTINT)), source, length);
  current := ADDRESS(target);
  current^ := length
END AssignVarying;

PROCEDURE Compare(left: Text; leftLength: INTEGER; right: Text; rightLength: INTEGER; pad: CHAR): INTEGER;
VAR i: INTEGER; a, b: CHAR;
BEGIN
  i := 0;
  WHILE (i < leftLength) OR (i < rightLength) DO
    IF i < leftLength THEN a := left^[i] ELSE a := pad END;
    IF i < rightLength THEN b := right^[i] ELSE b := pad END;
    IF a < b THEN RETURN -1 ELSIF a > b THEN RETURN 1 END;
    INC(i)
  END;
  RETURN 0
END Compare;

PROCEDURE Copy(text: Text; length: INTEGER): Text;
VAR result: Text;
BEGIN
  result := Take(length);
  Move(result, text, length);
  RETURN result
END Copy;

PROCEDURE Join(left: Text; leftLength: INTEGER; right: Text; rightLength: INTEGER): Text;
VAR result: Text;
BEGIN
  (* In a || b || c the first result is on top, and can grow where it is. *)
  IF (ADDADR(left, leftLength) = top) AND Extend(rightLength) THEN
    result := left
  ELSE
    result := Take(VAL(LONGINT, leftLength) + VAL(LONGINT, rightLength));
    Move(result, left, leftLength)
  END;
  Move(ADDADR(result, leftLength), right, rightLength);
  RETURN result
END Join;

PROCEDURE Place(text: Text; length, size, offset: INTEGER; pad: CHAR): Text;
VAR result: Text; i: INTEGER;
BEGIN
  result := Take(size);
  FOR i := 0 TO size - 1 DO
    IF (i >= offset) AND (i - offset < length) THEN result^[i] := text^[i - offset] ELSE result^[i] := pad END
  END;
  RETURN result
END Place;

PROCEDURE Repeat(text: Text; length, count: INTEGER): Text;
VAR result: Text; i: INTEGER;
BEGIN
  result := Take(VAL(LONGINT, length) * VAL(LONGINT, count));
  FOR i := 0 TO length * count - 1 DO result^[i] := text^[i MOD length] END;
  RETURN result
END Repeat;

PROCEDURE Reverse(text: Text; length: INTEGER): Text;
VAR result: Text; i: INTEGER;
BEGIN
  result := Take(length);
  FOR i := 0 TO length - 1 DO result^[i] := text^[length - 1 - i] END;
  RETURN result
END Reverse;

PROCEDURE ChangeCase(text: Text; length: INTEGER; toUpper: BOOLEAN): Text;
VAR result: Text; i: INTEGER; ch: CHAR;
BEGIN
  result := Take(length);
  FOR i := 0 TO length - 1 DO
    ch := text^[i];
    IF toUpper THEN ch := CAP(ch) ELSIF (ch >= "A") AND (ch <= "Z") THEN INC(ch, ORD("a") - ORD("A")) END;
    result^[i] := ch
  END;
  RETURN result
END ChangeCase;

(* The offset of a character, or -1. *)
PROCEDURE Find(ch: CHAR; set: Text; length: INTEGER): INTEGER;
VAR i: INTEGER;
BEGIN
  FOR i := 0 TO length - 1 DO
    IF set^[i] = ch THEN RETURN i END
  END;
  RETURN -1
END Find;

PROCEDURE Translate(text: Text; length: INTEGER; to: Text; toLength: INTEGER; from: Text; fromLength: INTEGER): Text;
VAR result: Text; i, at: INTEGER;
BEGIN
  result := Take(length);
  FOR i := 0 TO length - 1 DO
    at := Find(text^[i], from, fromLength);
    IF at < 0 THEN result^[i] := text^[i] ELSIF at < toLength THEN result^[i] := to^[at] ELSE result^[i] := " " END
  END;
  RETURN result
END Translate;

PROCEDURE Index(text: Text; length: INTEGER; part: Text; partLength, start: INTEGER): INTEGER;
VAR i, same: INTEGER;
BEGIN
  IF partLength = 0 THEN RETURN 0 END;
  FOR i := start - 1 TO length - partLength DO
    same := 0;
    WHILE (same < partLength) AND (text^[i + same] = part^[same]) DO INC(same) END;
    IF same = partLength THEN RETURN i + 1 END
  END;
  RETURN 0
END Index;

PROCEDURE Tally(text: Text; length: INTEGER; part: Text; partLength: INTEGER): INTEGER;
VAR count, at: INTEGER;
BEGIN
  count := -1;
  at := 0;
  REPEAT INC(count); at := Index(text, length, part, partLength, at + 1) UNTIL at = 0;
  RETURN count
END Tally;

PROCEDURE Search(text: Text; length: INTEGER; set: Text; setLength, start: INTEGER; isIn: BOOLEAN): INTEGER;
VAR i: INTEGER;
BEGIN
  FOR i := start TO length DO
    IF (Find(text^[i - 1], set, setLength) >= 0) = isIn THEN RETURN i END
  END;
  RETURN 0
END Search;

PROCEDURE IndexBack(text: Text; length: INTEGER; part: Text; partLength, start: INTEGER): INTEGER;
VAR i: INTEGER;
BEGIN
  FOR i := start - partLength TO 0 BY -1 DO
    IF Index(ADDADR(text, i), partLength, part, partLength, 1) = 1 THEN RETURN i + 1 END
  END;
  RETURN 0
END IndexBack;

PROCEDURE SearchBack(text: Text; length: INTEGER; set: Text; setLength, start: INTEGER; isIn: BOOLEAN): INTEGER;
BEGIN
  WHILE (start > 0) AND ((Find(text^[start - 1], set, setLength) >= 0) # isIn) DO DEC(start) END;
  RETURN start
END SearchBack;

PROCEDURE WithoutLeading(text: Text; length: INTEGER; set: Text; setLength: INTEGER): INTEGER;
VAR first: INTEGER;
BEGIN
  first := Search(text, length, set, setLength, 1, FALSE);
  IF first = 0 THEN RETURN 0 END;
  RETURN length - first + 1
END WithoutLeading;

PROCEDURE WithoutTrailing(text: Text; length: INTEGER; set: Text; setLength: INTEGER): INTEGER;
BEGIN
  RETURN SearchBack(text, length, set, setLength, length, FALSE)
END WithoutTrailing;

PROCEDURE Quote(text: Text; length: INTEGER; VAR quotedLength: INTEGER): Text;
VAR result: Text; i, last: INTEGER;
BEGIN
  result := Take(2 * length + 2);
  result^[0] := "'";
  last := 1;
  FOR i := 0 TO length - 1 DO
    IF text^[i] = "'" THEN result^[last] := "'"; INC(last) END;
    result^[last] := text^[i];
    INC(last)
  END;
  result^[last] := "'";
  quotedLength := last + 1;
  RETURN result
END Quote;

PROCEDURE Combine(left: Text; leftLength: INTEGER; right: Text; rightLength: INTEGER; table: CARDINAL): Text;
VAR result: Text; i, length: INTEGER; pair: CARDINAL;
BEGIN
  IF leftLength > rightLength THEN length := leftLength ELSE length := rightLength END;
  result := Take(length);
  FOR i := 0 TO length - 1 DO
    pair := 0;
    IF i < leftLength THEN pair := 2 * ORD(left^[i]) END;
    IF i < rightLength THEN INC(pair, ORD(right^[i])) END;
    result^[i] := CHR((table SHR pair) MOD 2)
  END;
  RETURN result
END Combine;

PROCEDURE HasOne(bits: Text; length: INTEGER): BOOLEAN;
BEGIN
  RETURN Find(1C, bits, length) >= 0
END HasOne;

PROCEDURE BitsToCharacters(bits: Text; length: INTEGER): Text;
VAR result: Text; i: INTEGER;
BEGIN
  result := Take(length);
  FOR i := 0 TO length - 1 DO result^[i] := CHR(ORD("0") + ORD(bits^[i])) END;
  RETURN result
END BitsToCharacters;

PROCEDURE CharactersToBits(text: Text; length: INTEGER): Text;
VAR result: Text; i: INTEGER;
BEGIN
  i := 0;
  WHILE i < length DO
    IF (text^[i] = "0") OR (text^[i] = "1") THEN INC(i)
    ELSE Refuse(text, length, i, NotBits, "a string of bits"); i := 0
    END
  END;
  result := Take(length);
  FOR i := 0 TO length - 1 DO result^[i] := CHR(ORD(text^[i]) - ORD("0")) END;
  RETURN result
END CharactersToBits;

PROCEDURE BitsToWhole(bits: Text; length: INTEGER): LONGINT;
VAR value: LONGINT; i: INTEGER;
BEGIN
  value := 0;
  FOR i := 0 TO length - 1 DO
    IF value > MAX(LONGINT) DIV 2 THEN Runtime.Blame(Runtime.range, "SIZE: the bits are too many for a number") END;
    value := 2 * value + VAL(LONGINT, ORD(bits^[i]))
  END;
  RETURN value
END BitsToWhole;

PROCEDURE WholeToBits(value: LONGINT; length: INTEGER): Text;
VAR result: Text; i: INTEGER;
BEGIN
  result := Take(length);
  FOR i := length - 1 TO 0 BY -1 DO result^[i] := CHR(ORD(ODD(value))); value := value / 2 END;
  IF value # 0 THEN Runtime.Blame(Runtime.range, "SIZE: the number has more bits than its precision allows") END;
  RETURN result
END WholeToBits;

PROCEDURE Unpack(bytes: Text; size: INTEGER): Text;
VAR result: Text; i: INTEGER;
BEGIN
  result := Take(8 * size);
  FOR i := 0 TO 8 * size - 1 DO result^[i] := CHR((ORD(bytes^[i DIV 8]) SHR VAL(CARDINAL, 7 - i MOD 8)) MOD 2) END;
  RETURN result
END Unpack;

PROCEDURE Pack(bytes: Text; size: INTEGER; bits: Text; length: INTEGER);
VAR i: INTEGER;
BEGIN
  bits := Place(bits, length, 8 * size, 0, 0C);
  FOR i := 0 TO size - 1 DO bytes^[i] := CHR(BitsToWhole(ADDADR(bits, 8 * i), 8)) END
END Pack;

PROCEDURE Hexadecimal(bytes: Text; size: INTEGER): Text;
VAR result: Text; digits: ARRAY [0..15] OF CHAR; i: INTEGER;
BEGIN
  digits := "0123456789ABCDEF";
  result := Take(2 * size);
  FOR i := 0 TO size - 1 DO
    result^[2 * i] := digits[ORD(bytes^[i]) DIV 16];
    result^[2 * i + 1] := digits[ORD(bytes^[i]) MOD 16]
  END;
  RETURN result
END Hexadecimal;

PROCEDURE Refuse(VAR text: Text; length, wrongAt, code: INTEGER; CONST wanted: ARRAY OF CHAR);
CONST Shown = 40;
VAR buffer: ARRAY [0..99] OF CHAR; stream: Stream; message: Channel; i: INTEGER;
BEGIN
  IF (ADDRESS(mend) # NIL) AND mend(text, length, wrongAt, code) THEN RETURN END;
  message := BeginString(stream, buffer);
  PutString(message, "CONVERSION: '");
  i := 0;
  WHILE (i < length) AND (i < Shown) DO
    IF text^[i] < " " THEN Put(message, "?") ELSE Put(message, text^[i]) END;
    INC(i)
  END;
  IF i < length THEN PutString(message, "...") END;
  PutString(message, "' is not "); PutString(message, wanted);
  EndString(message);
  Runtime.Blame(Runtime.conversion, buffer)
END Refuse;

END PliStrings.
