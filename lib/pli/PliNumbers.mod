IMPLEMENTATION MODULE PliNumbers;

FROM Decimals IMPORT Decimal, Capacity, ToFigures, ToReal;
FROM PliScratch IMPORT Text, Take;
FROM PliStrings IMPORT Refuse, NotANumber;
FROM RealBits IMPORT IsFinite;
IMPORT Runtime;

CONST
  Figures = 15;
  ManyFigures = 12;
  Tenth = MAX(LONGINT) DIV 10;

PROCEDURE DigitAt(VAR size: Decimal; place: INTEGER): CHAR;
BEGIN
  IF (place < 1) OR (place > size.count) THEN RETURN "0" END;
  RETURN size.digits[place]
END DigitAt;

PROCEDURE DropZeros(VAR size: Decimal);
BEGIN
  WHILE (size.count > 0) AND (size.digits[size.count] = "0") DO DEC(size.count) END;
  IF size.count = 0 THEN size.point := 0 END
END DropZeros;

PROCEDURE RoundDigits(VAR size: Decimal; kept: INTEGER);
VAR up: BOOLEAN;
BEGIN
  IF kept >= size.count THEN RETURN END;
  up := DigitAt(size, kept + 1) >= "5";
  IF kept < 0 THEN size.count := 0 ELSE size.count := kept END;
  IF up THEN
    WHILE DigitAt(size, size.count) = "9" DO DEC(size.count) END;
    IF size.count > 0 THEN
      INC(size.digits[size.count])
    ELSE
      size.count := 1; size.digits[1] := "1"; INC(size.point)
    END
  END;
  DropZeros(size)
END RoundDigits;

(* The 15 digits of a FLOAT hide the noise of binary fractions, so that 2.675 becomes 2.68.
   Where many are kept, a final 5 is too often no noise but the work of that first rounding. *)
PROCEDURE Round(VAR number: Number; kept: INTEGER);
BEGIN
  IF (number.float # 0.0) AND (kept >= ManyFigures) AND (kept < number.size.count) THEN
    ToFigures(number.float, kept, number.size);
    DropZeros(number.size)
  ELSE
    RoundDigits(number.size, kept)
  END
END Round;

PROCEDURE FromFixed(whole: LONGINT; scale: INTEGER; VAR number: Number);
VAR rest: LONGINT; i: INTEGER;
BEGIN
  number.negative := whole < 0;
  number.float := 0.0;
  WITH number.size DO
    count := 0;
    rest := whole;
    WHILE rest # 0 DO INC(count); rest := rest / 10 END;
    FOR i := count TO 1 BY -1 DO
      digits[i] := CHR(ORD("0") + VAL(CARDINAL, ABS(whole REM 10)));
      whole := whole / 10
    END;
    point := count - scale;
    inexact := FALSE
  END;
  DropZeros(number.size)
END FromFixed;

PROCEDURE TooLargeForFloat;
BEGIN
  Runtime.Blame(Runtime.realOverflow, "OVERFLOW: the value is too large for FLOAT")
END TooLargeForFloat;

PROCEDURE FromFloat(x: REAL; VAR number: Number);
BEGIN
  IF NOT IsFinite(x) THEN TooLargeForFloat END;
  number.negative := x < 0.0;
  number.float := ABS(x);
  ToFigures(number.float, Figures, number.size);
  DropZeros(number.size)
END FromFloat;

(* Gives the offset of the first character that cannot be part of a number, or length if all can. *)
PROCEDURE Scan(text: Text; length: INTEGER; VAR number: Number): INTEGER;
VAR next, exponent: INTEGER; ch: CHAR; hasDigit, isBelowOne: BOOLEAN;

  PROCEDURE Advance;
  BEGIN
    IF next < length THEN ch := CAP(text^[next]) ELSE ch := " " END;
    INC(next)
  END Advance;

  PROCEDURE SkipBlanks;
  BEGIN
    WHILE (next <= length) AND (ch = " ") DO Advance END
  END SkipBlanks;

  PROCEDURE IsMinus(): BOOLEAN;
  VAR sign: CHAR;
  BEGIN
    sign := ch;
    IF (ch = "+") OR (ch = "-") THEN Advance END;
    RETURN sign = "-"
  END IsMinus;

  PROCEDURE TakeDigits(areWhole: BOOLEAN);
  BEGIN
    WITH number.size DO
      WHILE (ch >= "0") AND (ch <= "9") DO
        IF (count = 0) AND (ch = "0") THEN
          IF NOT areWhole THEN DEC(point) END
        ELSE
          IF count < Capacity THEN INC(count); digits[count] := ch ELSIF ch # "0" THEN inexact := TRUE END;
          IF areWhole THEN INC(point) END
        END;
        hasDigit := TRUE;
        Advance
      END
    END
  END TakeDigits;

BEGIN
  FromFixed(0, 0, number);
  next := 0;
  Advance;
  SkipBlanks;
  IF next > length THEN RETURN length END;
  number.negative := IsMinus();
  hasDigit := FALSE;
  TakeDigits(TRUE);
  IF ch = "." THEN Advance; TakeDigits(FALSE) END;
  IF hasDigit AND ((ch = "E") OR (ch = "S") OR (ch = "D") OR (ch = "Q")) THEN
    Advance;
    isBelowOne := IsMinus();
    hasDigit := FALSE;
    exponent := 0;
    WHILE (ch >= "0") AND (ch <= "9") DO
      IF exponent < 100000 THEN exponent := 10 * exponent + VAL(INTEGER, ORD(ch) - ORD("0")) END;
      hasDigit := TRUE;
      Advance
    END;
    IF isBelowOne THEN DEC(number.size.point, exponent) ELSE INC(number.size.point, exponent) END
  END;
  IF hasDigit THEN SkipBlanks END;
  DropZeros(number.size);
  IF next <= length THEN RETURN next - 1 ELSIF hasDigit THEN RETURN length END;
  RETURN length - 1
END Scan;

PROCEDURE Read(VAR text: Text; length: INTEGER; VAR number: Number);
VAR wrongAt: INTEGER;
BEGIN
  LOOP
    wrongAt := Scan(text, length, number);
    IF wrongAt = length THEN RETURN END;
    Refuse(text, length, wrongAt, NotANumber, "a number")
  END
END Read;

PROCEDURE FromText(text: Text; length: INTEGER; VAR number: Number);
BEGIN
  Read(text, length, number)
END FromText;

PROCEDURE ToFixed(VAR number: Number; scale: INTEGER): LONGINT;
VAR whole, digit: LONGINT; i: INTEGER;
BEGIN
  whole := 0;
  FOR i := 1 TO number.size.point + scale DO
    digit := ORD(DigitAt(number.size, i)) - ORD("0");
    IF (whole > Tenth) OR (10 * whole > MAX(LONGINT) - digit) THEN
      Runtime.Blame(Runtime.range, "SIZE: the value is too large for a FIXED number")
    END;
    whole := 10 * whole + digit
  END;
  IF number.negative THEN RETURN -whole END;
  RETURN whole
END ToFixed;

PROCEDURE ToFloat(VAR number: Number): REAL;
VAR x: REAL;
BEGIN
  IF number.size.count = 0 THEN RETURN 0.0 END;
  IF NOT ToReal(number.size, x) THEN TooLargeForFloat END;
  IF number.negative THEN RETURN -x END;
  RETURN x
END ToFloat;

(* Writes the digits, with the point after the given one, so that they end some way before the end of the field. *)
PROCEDURE Lay(VAR number: Number; point, places, width, spare: INTEGER): Text;
VAR text: Text; at, place: INTEGER;

  PROCEDURE Prepend(ch: CHAR);
  BEGIN
    IF at <= 0 THEN Runtime.Blame(Runtime.range, "SIZE: the number does not fit the width of its field") END;
    DEC(at);
    text^[at] := ch
  END Prepend;

BEGIN
  text := Take(width);
  at := width - spare;
  FOR place := point + places TO point + 1 BY -1 DO Prepend(DigitAt(number.size, place)) END;
  IF places > 0 THEN Prepend(".") END;
  place := point;
  REPEAT Prepend(DigitAt(number.size, place)); DEC(place) UNTIL place < 1;
  IF number.negative AND (number.size.count > 0) THEN Prepend("-") END;
  WHILE at > 0 DO Prepend(" ") END;
  RETURN text
END Lay;

PROCEDURE ToPlainText(VAR number: Number; places, width: INTEGER): Text;
BEGIN
  Round(number, number.size.point + places);
  RETURN Lay(number, number.size.point, places, width, 0)
END ToPlainText;

PROCEDURE ToExponentText(VAR number: Number; places, exponentDigits, width: INTEGER): Text;
VAR text: Text; exponent, i: INTEGER;
BEGIN
  Round(number, places + 1);
  IF number.size.count = 0 THEN exponent := 0 ELSE exponent := number.size.point - 1 END;
  IF (ABS(exponent) > 99) AND (exponentDigits < 3) THEN exponentDigits := 3 END;
  IF places > 0 THEN
    text := Lay(number, 1, places, width, exponentDigits + 2)
  ELSE
    text := Lay(number, 1, 0, width, exponentDigits + 3);
    text^[width - exponentDigits - 3] := "."
  END;
  text^[width - exponentDigits - 2] := "E";
  IF exponent < 0 THEN text^[width - exponentDigits - 1] := "-" ELSE text^[width - exponentDigits - 1] := "+" END;
  FOR i := 1 TO exponentDigits DO
    text^[width - i] := CHR(ORD("0") + VAL(CARDINAL, ABS(exponent REM 10)));
    exponent := exponent / 10
  END;
  RETURN text
END ToExponentText;

PROCEDURE WidthOf(VAR number: Number; places, least: INTEGER): INTEGER;
VAR width: INTEGER;
BEGIN
  width := number.size.point + places + VAL(INTEGER, ORD(places > 0) + ORD(number.negative));
  IF width < least THEN RETURN least END;
  RETURN width
END WidthOf;

PROCEDURE Width(whole: LONGINT; scale, least: INTEGER): INTEGER;
VAR number: Number;
BEGIN
  FromFixed(whole, scale, number);
  RETURN WidthOf(number, scale, least)
END Width;

PROCEDURE FixedToText(whole: LONGINT; scale, width: INTEGER): Text;
VAR number: Number;
BEGIN
  FromFixed(whole, scale, number);
  RETURN ToPlainText(number, scale, width)
END FixedToText;

PROCEDURE FloatToText(x: REAL; figures: INTEGER): Text;
VAR number: Number;
BEGIN
  FromFloat(x, number);
  RETURN ToExponentText(number, figures - 1, 4, figures + 8)
END FloatToText;

PROCEDURE TextToFixed(text: Text; length, scale: INTEGER): LONGINT;
VAR number: Number;
BEGIN
  FromText(text, length, number);
  RETURN ToFixed(number, scale)
END TextToFixed;

PROCEDURE TextToFloat(text: Text; length: INTEGER): REAL;
VAR number: Number;
BEGIN
  FromText(text, length, number);
  RETURN ToFloat(number)
END TextToFloat;

PROCEDURE FloatToFixed(x: REAL; scale: INTEGER): LONGINT;
VAR number: Number;
BEGIN
  FromFloat(x, number);
  RETURN ToFixed(number, scale)
END FloatToFixed;

PROCEDURE RoundFloat(x: REAL; places: INTEGER): REAL;
VAR number: Number;
BEGIN
  FromFloat(x, number);
  Round(number, number.size.point + places);
  RETURN ToFloat(number)
END RoundFloat;

(* Long division, a decimal digit at a time. Ten additions stand in for a product that might not fit. *)
PROCEDURE Quotient(dividend, divisor: LONGINT; shift: INTEGER): LONGINT;
VAR quotient, rest, sum, size: LONGCARD; i, j: INTEGER;
BEGIN
  size := LONGCARD(ABS(divisor));
  quotient := LONGCARD(ABS(dividend)) DIV size;
  rest := LONGCARD(ABS(dividend)) MOD size;
  FOR i := 1 TO shift DO
    IF quotient >= Tenth THEN Runtime.Blame(Runtime.overflow, "FIXEDOVERFLOW: the quotient has too many digits") END;
    quotient := 10 * quotient;
    sum := 0;
    FOR j := 1 TO 10 DO
      INC(sum, rest);
      IF sum >= size THEN DEC(sum, size); INC(quotient) END
    END;
    rest := sum
  END;
  IF (dividend < 0) # (divisor < 0) THEN RETURN -LONGINT(quotient) END;
  RETURN LONGINT(quotient)
END Quotient;

PROCEDURE Compare(left, right: LONGINT; shift: INTEGER): INTEGER;
BEGIN
  WHILE shift > 0 DO
    IF left > Tenth THEN RETURN 1 ELSIF left < -Tenth THEN RETURN -1 END;
    left := 10 * left;
    DEC(shift)
  END;
  IF left < right THEN RETURN -1 ELSIF left > right THEN RETURN 1 END;
  RETURN 0
END Compare;

END PliNumbers.
