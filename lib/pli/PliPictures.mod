IMPLEMENTATION MODULE PliPictures;

FROM SYSTEM IMPORT ADDADR;
FROM PliNumbers IMPORT Number, DigitAt, DropZeros, FromFixed, FromFloat, Round, ToFixed, ToFloat;
FROM PliScratch IMPORT Text, Take;
FROM PliStrings IMPORT Assign, Compare, Place, Refuse, NotForPicture;
FROM PliWide IMPORT Wide;
IMPORT PliWide, Runtime;

CONST
  ShiftBias = 128; MostDigits = 31;
  Digits = "0123456789"; PlusPunched = "{ABCDEFGHI"; MinusPunched = "}JKLMNOPQR";

TYPE
  (* The digits of a number, or its exponent. *)
  Field = RECORD
    picture: Text; length: INTEGER;
    size: INTEGER;           (* the characters that it makes *)
    digits, places: INTEGER; (* all of them, and those after V *)
    drifting: CHAR;          (* 0C if nothing drifts *)
    hasNine: BOOLEAN         (* some digit is never suppressed *)
  END;

  Layout = RECORD
    mantissa, exponent: Field; (* the second is empty in a FIXED picture *)
    letters: INTEGER;          (* between the two: 1 for E, else 0 *)
    shift: INTEGER
  END;

PROCEDURE IsSign(ch: CHAR): BOOLEAN;
BEGIN
  RETURN (ch = "S") OR (ch = "+") OR (ch = "-") OR (ch = "$")
END IsSign;

PROCEDURE IsPunched(ch: CHAR): BOOLEAN;
BEGIN
  RETURN (ch = "T") OR (ch = "I") OR (ch = "R")
END IsPunched;

PROCEDURE IsOfCharacters(picture: Text; length: INTEGER): BOOLEAN;
VAR i: INTEGER;
BEGIN
  FOR i := 0 TO length - 1 DO
    IF picture^[i] = "F" THEN RETURN FALSE ELSIF (picture^[i] = "A") OR (picture^[i] = "X") THEN RETURN TRUE END
  END;
  RETURN FALSE
END IsOfCharacters;

(* Takes the picture up to its E, K or F. *)
PROCEDURE Measure(VAR field: Field; start: Text; most: INTEGER);
VAR ch, sign: CHAR; hasCurrency, isAfterPoint, isDigit: BOOLEAN;
BEGIN
  WITH field DO
    picture := start; length := 0; size := 0; digits := 0; places := 0; drifting := 0C; hasNine := FALSE;
    sign := 0C; hasCurrency := FALSE; isAfterPoint := FALSE;
    WHILE (length < most) AND (start^[length] # "E") AND (start^[length] # "K") AND (start^[length] # "F") DO
      ch := start^[length];
      INC(length); INC(size);
      isDigit := FALSE;
      CASE ch OF
        "9", "Y", "T", "I", "R": isDigit := TRUE; hasNine := TRUE
      | "Z", "*": isDigit := TRUE
      | "$": isDigit := hasCurrency; hasCurrency := TRUE
      | "S", "+", "-": isDigit := sign = ch; sign := ch
      | "V": isAfterPoint := TRUE; DEC(size)
      | "C", "D": INC(size)
      ELSE
      END;
      IF isDigit THEN
        INC(digits);
        IF isAfterPoint THEN INC(places) END;
        IF IsSign(ch) THEN drifting := ch END
      END
    END
  END
END Measure;

PROCEDURE Lay(VAR layout: Layout; picture: Text; length: INTEGER);
VAR next: INTEGER;
BEGIN
  WITH layout DO
    Measure(mantissa, picture, length);
    next := mantissa.length; letters := 0; shift := 0;
    IF (next < length) AND (picture^[next] = "F") THEN
      shift := VAL(INTEGER, ORD(picture^[next + 1])) - ShiftBias; next := length
    ELSIF next < length THEN
      letters := VAL(INTEGER, ORD(picture^[next] = "E")); INC(next)
    END;
    Measure(exponent, ADDADR(picture, next), length - next)
  END
END Lay;

PROCEDURE SizeOf(picture: Text; length: INTEGER): INTEGER;
VAR layout: Layout;
BEGIN
  Lay(layout, picture, length);
  RETURN layout.mantissa.size + layout.letters + layout.exponent.size
END SizeOf;

(* Writes the digits of the number up to the one at the place last. *)
PROCEDURE EditField(target: Text; VAR field: Field; VAR number: Number; last: INTEGER);
VAR
  i, filled, place: INTEGER; ch, digit, fill: CHAR; punches: ARRAY [0..9] OF CHAR;
  isZero, isNegative, isDrifting, suppresses, isSignificant: BOOLEAN;

  PROCEDURE Put(ch: CHAR);
  BEGIN
    target^[filled] := ch;
    INC(filled)
  END Put;

  PROCEDURE Shown(sign: CHAR): CHAR;
  BEGIN
    IF sign = "$" THEN RETURN sign END;
    IF isNegative AND (sign # "+") THEN RETURN "-" ELSIF NOT isNegative AND (sign # "-") THEN RETURN "+" END;
    RETURN " "
  END Shown;

  PROCEDURE EndSuppression;
  BEGIN
    IF NOT isSignificant AND isDrifting THEN target^[filled - 1] := Shown(field.drifting) END;
    isSignificant := TRUE
  END EndSuppression;

BEGIN
  isZero := (number.size.count = 0) OR (last < 1);
  IF NOT isZero AND (last > field.digits) THEN
    Runtime.Blame(Runtime.range, "SIZE: the number does not fit its picture")
  END;
  isNegative := number.negative AND NOT isZero;
  IF isNegative THEN punches := MinusPunched ELSE punches := PlusPunched END;
  place := last - field.digits;
  filled := 0; fill := " "; isDrifting := FALSE; suppresses := FALSE; isSignificant := FALSE;
  FOR i := 0 TO field.length - 1 DO
    ch := field.picture^[i];
    IF ch = "V" THEN
      IF field.hasNine OR NOT isZero THEN EndSuppression END
    ELSIF (ch = ".") OR (ch = ",") OR (ch = "/") THEN
      IF suppresses AND NOT isSignificant THEN Put(fill) ELSE Put(ch) END
    ELSIF ch = "B" THEN
      Put(" ")
    ELSIF (ch = "C") OR (ch = "D") THEN
      IF NOT isNegative THEN Put(" "); Put(" ") ELSIF ch = "C" THEN Put("C"); Put("R") ELSE Put("D"); Put("B") END
    ELSIF IsSign(ch) AND (ch # field.drifting) THEN
      IF (ch = "$") AND isZero AND NOT field.hasNine THEN Put(" ") ELSE Put(Shown(ch)) END
    ELSIF IsSign(ch) AND NOT isDrifting THEN
      isDrifting := TRUE; suppresses := TRUE; Put(" ")
    ELSE
      INC(place);
      digit := DigitAt(number.size, place);
      suppresses := TRUE;
      IF ch = "*" THEN fill := ch END;
      IF (ch = "9") OR (ch = "Y") OR IsPunched(ch) OR (digit # "0") THEN EndSuppression END;
      IF NOT isSignificant OR (ch = "Y") AND (digit = "0") THEN Put(fill)
      ELSIF (ch = "T") OR (ch = "I") AND NOT isNegative OR (ch = "R") AND isNegative THEN
        Put(punches[ORD(digit) - ORD("0")])
      ELSE Put(digit)
      END
    END
  END
END EditField;

PROCEDURE Edit(target: Text; VAR number: Number; picture: Text; length: INTEGER);
VAR layout: Layout; power: INTEGER;
BEGIN
  Lay(layout, picture, length);
  WITH layout DO
    IF exponent.digits = 0 THEN
      EditField(target, mantissa, number, number.size.point + mantissa.places - shift); RETURN
    END;
    Round(number, mantissa.digits);
    EditField(target, mantissa, number, mantissa.digits);
    IF letters > 0 THEN target^[mantissa.size] := "E" END;
    IF number.size.count = 0 THEN power := 0 ELSE power := number.size.point - mantissa.digits + mantissa.places END;
    FromFixed(power, 0, number);
    EditField(ADDADR(target, mantissa.size + letters), exponent, number, number.size.point)
  END
END Edit;

(* The digit that a character is in a row of ten, or -1. *)
PROCEDURE DigitIn(CONST row: ARRAY OF CHAR; ch: CHAR): INTEGER;
VAR digit: INTEGER;
BEGIN
  digit := 9;
  WHILE (digit >= 0) AND (row[digit] # ch) DO DEC(digit) END;
  RETURN digit
END DigitIn;

(* Gathers the digits as a whole number. Gives the offset of a letter in the place of one, or else -1. *)
PROCEDURE ReadField(text: Text; VAR field: Field; VAR number: Number): INTEGER;
VAR i, at, digit: INTEGER; ch, found: CHAR; needsPlus, hasPlus: BOOLEAN;
BEGIN
  FromFixed(0, 0, number);
  at := 0; needsPlus := FALSE; hasPlus := FALSE;
  FOR i := 0 TO field.length - 1 DO
    ch := field.picture^[i];
    IF (ch = "C") OR (ch = "D") THEN
      number.negative := number.negative OR (text^[at] = ch);
      INC(at, 2)
    ELSIF ch # "V" THEN
      found := text^[at];
      IF (found >= "0") AND (found <= "9") THEN
        digit := VAL(INTEGER, ORD(found) - ORD("0"))
      ELSIF IsPunched(ch) AND (DigitIn(PlusPunched, found) >= 0) THEN
        digit := DigitIn(PlusPunched, found); hasPlus := TRUE
      ELSIF IsPunched(ch) AND (DigitIn(MinusPunched, found) >= 0) THEN
        digit := DigitIn(MinusPunched, found); number.negative := TRUE
      ELSIF (CAP(found) >= "A") AND (CAP(found) <= "Z") THEN
        RETURN at
      ELSIF ch = "Y" THEN
        digit := 0
      ELSE
        digit := -1; hasPlus := hasPlus OR (found = "+"); number.negative := number.negative OR (found = "-")
      END;
      needsPlus := needsPlus OR (ch = "+") OR (ch = "I");
      WITH number.size DO
        IF (digit > 0) OR (digit = 0) AND (count > 0) THEN
          INC(count); INC(point); digits[count] := CHR(ORD("0") + VAL(CARDINAL, digit))
        END
      END;
      INC(at)
    END
  END;
  number.negative := number.negative OR needsPlus AND NOT hasPlus;
  DropZeros(number.size);
  RETURN -1
END ReadField;

(* As ReadField, for the whole picture. *)
PROCEDURE Scan(text, picture: Text; length: INTEGER; VAR number: Number): INTEGER;
VAR layout: Layout; wrongAt, start: INTEGER;
BEGIN
  Lay(layout, picture, length);
  WITH layout DO
    IF exponent.digits > 0 THEN
      start := mantissa.size + letters;
      wrongAt := ReadField(ADDADR(text, start), exponent, number);
      IF wrongAt >= 0 THEN RETURN start + wrongAt END;
      shift := VAL(INTEGER, ToFixed(number, 0))
    END;
    wrongAt := ReadField(text, mantissa, number);
    IF number.size.count > 0 THEN INC(number.size.point, shift - mantissa.places) END
  END;
  RETURN wrongAt
END Scan;

PROCEDURE Read(text, picture: Text; length: INTEGER; VAR number: Number);
VAR wrongAt: INTEGER;
BEGIN
  LOOP
    wrongAt := Scan(text, picture, length, number);
    IF wrongAt < 0 THEN RETURN END;
    Refuse(text, SizeOf(picture, length), wrongAt, NotForPicture, "a number in the form of its picture")
  END
END Read;

PROCEDURE EditWhole(target: Text; whole: LONGINT; scale: INTEGER; picture: Text; length: INTEGER);
VAR number: Number;
BEGIN
  FromFixed(whole, scale, number);
  Edit(target, number, picture, length)
END EditWhole;

PROCEDURE EditWide(target: Text; VAR x: Wide; scale: INTEGER; picture: Text; length: INTEGER);
VAR number: Number;
BEGIN
  PliWide.ToNumber(x, scale, number);
  Edit(target, number, picture, length)
END EditWide;

PROCEDURE EditFloat(target: Text; x: REAL; picture: Text; length: INTEGER);
VAR number: Number;
BEGIN
  FromFloat(x, number);
  Edit(target, number, picture, length)
END EditFloat;

(* The offset of the first character that a picture of characters does not take, or -1. *)
PROCEDURE Misfit(text, picture: Text; length: INTEGER): INTEGER;
VAR i: INTEGER; ch: CHAR;
BEGIN
  FOR i := 0 TO length - 1 DO
    ch := CAP(text^[i]);
    IF (ch # " ") AND ((picture^[i] = "9") AND (DigitIn(Digits, ch) < 0)
      OR (picture^[i] = "A") AND ((ch < "@") OR (ch > "Z")) AND (ch # "#") AND (ch # "$"))
    THEN
      RETURN i
    END
  END;
  RETURN -1
END Misfit;

PROCEDURE EditCharacters(target, text: Text; textLength: INTEGER; picture: Text; length: INTEGER);
BEGIN
  text := Place(text, textLength, length, 0, " ");
  WHILE Misfit(text, picture, length) >= 0 DO
    Refuse(text, length, Misfit(text, picture, length), NotForPicture, "in the form of its picture")
  END;
  Assign(target, length, text, length, " ")
END EditCharacters;

PROCEDURE WholeOf(text, picture: Text; length, scale: INTEGER): LONGINT;
VAR number: Number;
BEGIN
  Read(text, picture, length, number);
  RETURN ToFixed(number, scale)
END WholeOf;

PROCEDURE WideOf(VAR result: Wide; text, picture: Text; length, scale: INTEGER);
VAR number: Number;
BEGIN
  Read(text, picture, length, number);
  PliWide.FromNumber(result, MostDigits, number, scale)
END WideOf;

PROCEDURE FloatOf(text, picture: Text; length: INTEGER): REAL;
VAR number: Number;
BEGIN
  Read(text, picture, length, number);
  RETURN ToFloat(number)
END FloatOf;

PROCEDURE IsValid(text, picture: Text; length: INTEGER): BOOLEAN;
VAR number: Number; layout: Layout; again: Text; size: INTEGER;
BEGIN
  IF IsOfCharacters(picture, length) THEN RETURN Misfit(text, picture, length) < 0 END;
  IF Scan(text, picture, length, number) >= 0 THEN RETURN FALSE END;
  Lay(layout, picture, length);
  WITH layout DO
    IF (exponent.digits = 0) AND (number.size.point + mantissa.places - shift > mantissa.digits) THEN RETURN FALSE END
  END;
  size := SizeOf(picture, length);
  again := Take(size);
  Edit(again, number, picture, length);
  RETURN Compare(text, size, again, size, " ") = 0
END IsValid;

END PliPictures.
