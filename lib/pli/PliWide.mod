IMPLEMENTATION MODULE PliWide;
(* The arithmetic of school, with limbs in the place of digits. *)

FROM Decimals IMPORT ToPlaces;
FROM PliNumbers IMPORT Number;
FROM PliScratch IMPORT Text;
IMPORT PliNumbers, Runtime;

CONST
  Base = 1000000000; LimbDigits = 9;
  MostDigits = 31;
  Room = 24; (* for a Wide that is shifted by the largest scale and 31 more *)

TYPE
  (* A number while it is worked on. The highest limb in use is not 0, so zero has none. *)
  Big = RECORD negative: BOOLEAN; count: INTEGER; limbs: ARRAY [0..Room - 1] OF LONGINT END;

PROCEDURE PowerOfTen(exponent: INTEGER): LONGINT;
VAR power: LONGINT;
BEGIN
  power := 1;
  WHILE exponent > 0 DO power := 10 * power; DEC(exponent) END;
  RETURN power
END PowerOfTen;

PROCEDURE Clear(VAR a: Big; negative: BOOLEAN);
BEGIN
  a.negative := negative;
  a.count := 0
END Clear;

PROCEDURE DropZeros(VAR a: Big);
BEGIN
  WHILE (a.count > 0) AND (a.limbs[a.count - 1] = 0) DO DEC(a.count) END
END DropZeros;

PROCEDURE LimbAt(VAR a: Big; i: INTEGER): LONGINT;
BEGIN
  IF i < a.count THEN RETURN a.limbs[i] END;
  RETURN 0
END LimbAt;

PROCEDURE DigitAt(VAR a: Big; place: INTEGER): LONGINT;
BEGIN
  RETURN LimbAt(a, place DIV LimbDigits) DIV PowerOfTen(place MOD LimbDigits) MOD 10
END DigitAt;

PROCEDURE DigitCount(VAR a: Big): INTEGER;
VAR digits: INTEGER; rest: LONGINT;
BEGIN
  IF a.count = 0 THEN RETURN 0 END;
  digits := LimbDigits * (a.count - 1);
  rest := a.limbs[a.count - 1];
  WHILE rest > 0 DO INC(digits); rest := rest DIV 10 END;
  RETURN digits
END DigitCount;

(* From here to Divide, the procedures work on magnitudes and leave the signs alone. *)

PROCEDURE MultiplyAndAdd(VAR a: Big; factor, carry: LONGINT);
VAR i: INTEGER;
BEGIN
  FOR i := 0 TO a.count - 1 DO
    carry := carry + a.limbs[i] * factor;
    a.limbs[i] := carry MOD Base;
    carry := carry DIV Base
  END;
  IF carry > 0 THEN a.limbs[a.count] := carry; INC(a.count) END
END MultiplyAndAdd;

(* Gives the remainder. *)
PROCEDURE DivideByLimb(VAR a: Big; divisor: LONGINT): LONGINT;
VAR i: INTEGER; rest: LONGINT;
BEGIN
  rest := 0;
  FOR i := a.count - 1 TO 0 BY -1 DO
    rest := rest * Base + a.limbs[i];
    a.limbs[i] := rest DIV divisor;
    rest := rest MOD divisor
  END;
  DropZeros(a);
  RETURN rest
END DivideByLimb;

PROCEDURE Order(VAR a, b: Big): INTEGER;
VAR i: INTEGER;
BEGIN
  IF a.count # b.count THEN RETURN a.count - b.count END;
  FOR i := a.count - 1 TO 0 BY -1 DO
    IF a.limbs[i] < b.limbs[i] THEN RETURN -1 ELSIF a.limbs[i] > b.limbs[i] THEN RETURN 1 END
  END;
  RETURN 0
END Order;

(* a := a + sign * b, which must not be negative. *)
PROCEDURE Accumulate(VAR a, b: Big; sign: LONGINT);
VAR i: INTEGER; carry: LONGINT;
BEGIN
  carry := 0;
  i := 0;
  WHILE (i < b.count) OR (carry # 0) DO
    carry := carry + LimbAt(a, i) + sign * LimbAt(b, i);
    a.limbs[i] := carry MOD Base;
    carry := carry DIV Base;
    INC(i)
  END;
  IF i > a.count THEN a.count := i END;
  DropZeros(a)
END Accumulate;

PROCEDURE Multiply(VAR a, b, product: Big);
VAR i: INTEGER; row: Big;
BEGIN
  FOR i := b.count - 1 TO 0 BY -1 DO
    MultiplyAndAdd(product, Base, 0);
    row := a;
    MultiplyAndAdd(row, b.limbs[i], 0);
    Accumulate(product, row, 1)
  END
END Multiply;

(* quotient and rest start as zero. *)
PROCEDURE Divide(VAR a, b, quotient, rest: Big);
VAR place: INTEGER; digit: LONGINT;
BEGIN
  IF b.count = 0 THEN Runtime.Blame(Runtime.zeroDivisor, "ZERODIVIDE: division by zero") END;
  IF b.count = 1 THEN
    Accumulate(quotient, a, 1);
    MultiplyAndAdd(rest, 1, DivideByLimb(quotient, b.limbs[0]));
    RETURN
  END;
  FOR place := DigitCount(a) - 1 TO 0 BY -1 DO
    MultiplyAndAdd(rest, 10, DigitAt(a, place));
    digit := 0;
    WHILE Order(rest, b) >= 0 DO Accumulate(rest, b, -1); INC(digit) END;
    MultiplyAndAdd(quotient, 10, digit)
  END
END Divide;

PROCEDURE Add(VAR a, b, sum: Big);
VAR sign: LONGINT;
BEGIN
  IF a.negative = b.negative THEN sign := 1 ELSE sign := -1 END;
  IF Order(a, b) >= 0 THEN sum := a; Accumulate(sum, b, sign) ELSE sum := b; Accumulate(sum, a, sign) END
END Add;

PROCEDURE Shift(VAR a: Big; shift: INTEGER; rounding: Rounding);
VAR i: INTEGER; dropped: LONGINT; isCut: BOOLEAN;
BEGIN
  WHILE shift > LimbDigits DO MultiplyAndAdd(a, Base, 0); DEC(shift, LimbDigits) END;
  IF shift > 0 THEN MultiplyAndAdd(a, PowerOfTen(shift), 0) END;
  dropped := 0;
  isCut := FALSE;
  FOR i := shift TO -1 DO dropped := DivideByLimb(a, 10); isCut := isCut OR (dropped # 0) END;
  IF (rounding = nearest) AND (dropped >= 5)
    OR isCut AND ((rounding = down) AND a.negative OR (rounding = up) AND NOT a.negative)
  THEN
    MultiplyAndAdd(a, 1, 1)
  END
END Shift;

PROCEDURE Load(VAR a: Big; VAR x: Wide; shift: INTEGER; rounding: Rounding);
VAR i: INTEGER;
BEGIN
  a.negative := FALSE;
  FOR i := 0 TO 3 DO
    a.limbs[i] := ABS(VAL(LONGINT, x[i]));
    a.negative := a.negative OR (x[i] < 0)
  END;
  a.count := 4;
  DropZeros(a);
  IF shift # 0 THEN Shift(a, shift, rounding) END
END Load;

PROCEDURE TooLarge;
BEGIN
  Runtime.Blame(Runtime.range, "SIZE: the value has too many digits for its target")
END TooLarge;

PROCEDURE Store(VAR result: Wide; digits: INTEGER; VAR a: Big);
VAR i: INTEGER;
BEGIN
  IF DigitCount(a) > digits THEN TooLarge END;
  FOR i := 0 TO 3 DO
    result[i] := VAL(INTEGER, LimbAt(a, i));
    IF a.negative THEN result[i] := -result[i] END
  END
END Store;

PROCEDURE Operate(
  VAR result: Wide; shift: INTEGER; operation: Operation; VAR x: Wide; xShift: INTEGER; VAR y: Wide; yShift: INTEGER);
VAR a, b, outcome, rest: Big;
BEGIN
  Load(a, x, xShift, towardZero);
  Load(b, y, yShift, towardZero);
  Clear(outcome, a.negative # b.negative);
  Clear(rest, a.negative);
  CASE operation OF
    add: Add(a, b, outcome)
  | subtract: b.negative := NOT b.negative; Add(a, b, outcome)
  | multiply: Multiply(a, b, outcome)
  | divide: Divide(a, b, outcome, rest)
  | remainder, modulo:
      Divide(a, b, outcome, rest);
      b.negative := FALSE;
      IF (operation = modulo) AND rest.negative AND (rest.count > 0) THEN Add(rest, b, outcome) ELSE outcome := rest END
  END;
  IF shift # 0 THEN Shift(outcome, shift, towardZero) END;
  IF DigitCount(outcome) > MostDigits THEN
    Runtime.Blame(Runtime.overflow, "FIXEDOVERFLOW: the result has more than 31 digits")
  END;
  Store(result, MostDigits, outcome)
END Operate;

PROCEDURE Compare(VAR x: Wide; xShift: INTEGER; VAR y: Wide; yShift: INTEGER): INTEGER;
VAR a, b: Big;
BEGIN
  Load(a, x, xShift, towardZero);
  Load(b, y, yShift, towardZero);
  IF a.negative AND b.negative THEN RETURN Order(b, a) END;
  IF a.negative THEN RETURN -1 ELSIF b.negative THEN RETURN 1 END;
  RETURN Order(a, b)
END Compare;

PROCEDURE Fit(VAR result: Wide; digits: INTEGER; VAR x: Wide; shift: INTEGER; rounding: Rounding);
VAR a: Big;
BEGIN
  Load(a, x, shift, rounding);
  Store(result, digits, a)
END Fit;

PROCEDURE FromNumber(VAR result: Wide; digits: INTEGER; VAR number: Number; scale: INTEGER);
VAR a: Big; i: INTEGER;
BEGIN
  Clear(a, number.negative);
  IF (number.size.count > 0) AND (number.size.point + scale > digits) THEN TooLarge END;
  FOR i := 1 TO number.size.point + scale DO
    MultiplyAndAdd(a, 10, ORD(PliNumbers.DigitAt(number.size, i)) - ORD("0"))
  END;
  Store(result, digits, a)
END FromNumber;

PROCEDURE FromText(VAR result: Wide; digits: INTEGER; text: Text; length, scale: INTEGER);
VAR number: Number;
BEGIN
  PliNumbers.FromText(text, length, number);
  FromNumber(result, digits, number, scale)
END FromText;

(* A large whole part keeps all its digits, so that 2**64 comes out exact. *)
PROCEDURE FromFloat(VAR result: Wide; digits: INTEGER; x: REAL; scale: INTEGER);
VAR number: Number;
BEGIN
  PliNumbers.FromFloat(x, number);
  IF ABS(x) >= 1.0E15 THEN ToPlaces(ABS(x), 0, number.size) END;
  FromNumber(result, digits, number, scale)
END FromFloat;

PROCEDURE FromWhole(VAR result: Wide; whole: LONGINT);
VAR i: INTEGER;
BEGIN
  FOR i := 0 TO 3 DO result[i] := VAL(INTEGER, whole REM Base); whole := whole / Base END
END FromWhole;

PROCEDURE ToWhole(VAR x: Wide; shift: INTEGER): LONGINT;
VAR a: Big; whole: LONGINT; i: INTEGER;
BEGIN
  Load(a, x, shift, towardZero);
  whole := 0;
  FOR i := a.count - 1 TO 0 BY -1 DO
    IF whole > (MAX(LONGINT) - a.limbs[i]) DIV Base THEN TooLarge END;
    whole := whole * Base + a.limbs[i]
  END;
  IF a.negative THEN RETURN -whole END;
  RETURN whole
END ToWhole;

PROCEDURE ToNumber(VAR x: Wide; scale: INTEGER; VAR number: Number);
VAR a: Big; i: INTEGER;
BEGIN
  Load(a, x, 0, towardZero);
  number.negative := a.negative;
  number.float := 0.0;
  WITH number.size DO
    count := DigitCount(a);
    point := count - scale;
    inexact := FALSE;
    FOR i := count TO 1 BY -1 DO digits[i] := CHR(ORD("0") + VAL(CARDINAL, DivideByLimb(a, 10))) END
  END;
  PliNumbers.DropZeros(number.size)
END ToNumber;

PROCEDURE ToFloat(VAR x: Wide; scale: INTEGER): REAL;
VAR number: Number;
BEGIN
  ToNumber(x, scale, number);
  RETURN PliNumbers.ToFloat(number)
END ToFloat;

PROCEDURE ToText(VAR x: Wide; scale, width: INTEGER): Text;
VAR number: Number;
BEGIN
  ToNumber(x, scale, number);
  RETURN PliNumbers.ToPlainText(number, scale, width)
END ToText;

PROCEDURE Width(VAR x: Wide; scale, least: INTEGER): INTEGER;
VAR number: Number;
BEGIN
  ToNumber(x, scale, number);
  RETURN PliNumbers.WidthOf(number, scale, least)
END Width;

END PliWide.
