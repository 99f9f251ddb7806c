IMPLEMENTATION MODULE Decimals;
(* A real is a whole number times a power of two, and doubling or halving a decimal is exact. So the general method
   is long multiplication and division of the digits. Usual values take a short cut through one real operation. *)

FROM SYSTEM IMPORT ADR;
FROM RealBits IMPORT Exponent, Scale;
IMPORT Primitives;

CONST
  (* So many bits are shifted at a time: ten times their largest value still fits a LONGCARD. *)
  Stride = 8 * SIZE(LONGCARD) - 4;

  (* A whole number of so many digits fits both a REAL and a LONGCARD. *)
  SafeDigits = 3 + 3 * SIZE(LONGCARD) DIV 2;

  LastExactPower = 22;
  TwoToThe52 = 4503599627370496.0;

TYPE Powers = ARRAY [0..LastExactPower] OF REAL;

CONST
  Ten = Powers{1.0E0, 1.0E1, 1.0E2, 1.0E3, 1.0E4, 1.0E5, 1.0E6, 1.0E7, 1.0E8, 1.0E9, 1.0E10, 1.0E11, 1.0E12,
               1.0E13, 1.0E14, 1.0E15, 1.0E16, 1.0E17, 1.0E18, 1.0E19, 1.0E20, 1.0E21, 1.0E22};

PROCEDURE DigitAt(VAR number: Decimal; i: INTEGER): LONGCARD;
BEGIN
  IF i > number.count THEN RETURN 0 END;
  RETURN ORD(number.digits[i]) - ORD("0")
END DigitAt;

PROCEDURE Trim(VAR number: Decimal);
BEGIN
  WITH number DO
    WHILE (count > 0) AND (digits[count] = "0") DO DEC(count) END;
    IF count = 0 THEN point := 0 END
  END
END Trim;

(* Puts the digits of a whole number before the others, none of which change their worth. *)
PROCEDURE Prepend(VAR number: Decimal; whole: LONGCARD);
VAR extra, i: INTEGER; rest: LONGCARD;
BEGIN
  extra := 0;
  rest := whole;
  WHILE rest > 0 DO rest := rest DIV 10; INC(extra) END;
  WITH number DO
    WHILE count + extra > Capacity DO
      IF digits[count] # "0" THEN inexact := TRUE END;
      DEC(count)
    END;
    IF count > 0 THEN Primitives.Move(ADR(digits[extra + 1]), ADR(digits), count) END;
    FOR i := extra TO 1 BY -1 DO
      rest := whole DIV 10;
      digits[i] := CHR(whole - 10 * rest + ORD("0"));
      whole := rest
    END;
    INC(count, extra);
    INC(point, extra)
  END
END Prepend;

(* number := number * 2^bits + carry, where carry counts units of the last digit and is below 2^bits. *)
PROCEDURE Double(VAR number: Decimal; bits: CARDINAL; carry: LONGCARD);
VAR i: INTEGER; sum: LONGCARD;
BEGIN
  FOR i := number.count TO 1 BY -1 DO
    sum := DigitAt(number, i) SHL bits + carry;
    carry := sum DIV 10;
    number.digits[i] := CHR(sum - 10 * carry + ORD("0"))
  END;
  Prepend(number, carry)
END Double;

(* number := number / 2^bits, for a number other than zero. *)
PROCEDURE Halve(VAR number: Decimal; bits: CARDINAL);
VAR taken, made: INTEGER; rest, mask: LONGCARD;
BEGIN
  mask := VAL(LONGCARD, 1) SHL bits - 1;
  taken := 0;
  rest := 0;
  REPEAT INC(taken); rest := 10 * rest + DigitAt(number, taken) UNTIL rest > mask;
  DEC(number.point, taken - 1);
  made := 0;
  REPEAT
    INC(made);
    number.digits[made] := CHR(rest SHR bits + ORD("0"));
    INC(taken);
    rest := 10 * (rest BAND mask) + DigitAt(number, taken)
  UNTIL (made = Capacity) OR ((rest = 0) AND (taken >= number.count));
  IF rest # 0 THEN number.inexact := TRUE END;
  number.count := made
END Halve;

(* number := number * 2^bits *)
PROCEDURE Shift(VAR number: Decimal; bits: INTEGER);
VAR step: INTEGER;
BEGIN
  WHILE bits # 0 DO
    step := ABS(bits);
    IF step > Stride THEN step := Stride END;
    IF bits > 0 THEN Double(number, step, 0); DEC(bits, step) ELSE Halve(number, step); INC(bits, step) END;
    Trim(number)
  END
END Shift;

PROCEDURE Clear(VAR number: Decimal);
BEGIN
  number.count := 0; number.point := 0; number.inexact := FALSE
END Clear;

(* All the digits of x. *)
PROCEDURE Expand(x: REAL; VAR number: Decimal);
CONST Bits = 27; Factor = 134217728.0;
VAR exponent: INTEGER; piece: LONGINT;
BEGIN
  Clear(number);
  IF x = 0.0 THEN RETURN END;
  exponent := Exponent(x) + 1;
  x := Scale(x, -exponent);
  REPEAT
    x := x * Factor;
    piece := VAL(LONGINT, x);
    x := x - FLOAT(piece);
    Double(number, Bits, piece);
    DEC(exponent, Bits)
  UNTIL x = 0.0;
  Trim(number);
  Shift(number, exponent)
END Expand;

(* Keeps so many digits, rounding halves upward. *)
PROCEDURE Round(VAR number: Decimal; kept: INTEGER);
BEGIN
  WITH number DO
    IF kept >= count THEN RETURN END;
    IF kept < 0 THEN
      count := 0
    ELSIF digits[kept + 1] < "5" THEN
      count := kept
    ELSE
      count := kept;
      WHILE (count > 0) AND (digits[count] = "9") DO DEC(count) END;
      IF count > 0 THEN INC(digits[count]) ELSE count := 1; digits[1] := "1"; INC(point) END
    END
  END;
  Trim(number)
END Round;

(* The product x * 10^places is rounded, but never across a half: halves of its size are reals themselves. So it
   decides the result unless it lands on one. *)
PROCEDURE RoundedQuickly(x: REAL; places: INTEGER; VAR number: Decimal): BOOLEAN;
VAR whole: LONGINT;
BEGIN
  IF (places < 0) OR (places > LastExactPower) OR (x >= Ten[SafeDigits]) THEN RETURN FALSE END;
  x := x * Ten[places];
  IF x >= Ten[SafeDigits] THEN RETURN FALSE END;
  whole := VAL(LONGINT, x);
  x := x - FLOAT(whole);
  IF x = 0.5 THEN RETURN FALSE END;
  Clear(number);
  Prepend(number, whole + ORD(x > 0.5));
  DEC(number.point, places);
  Trim(number);
  RETURN TRUE
END RoundedQuickly;

PROCEDURE ToPlaces(x: REAL; places: INTEGER; VAR number: Decimal);
BEGIN
  IF RoundedQuickly(x, places, number) THEN RETURN END;
  Expand(x, number);
  IF places < 2 * Capacity THEN Round(number, number.point + places) END
END ToPlaces;

PROCEDURE ToFigures(x: REAL; figures: INTEGER; VAR number: Decimal);
VAR wholeDigits: INTEGER;
BEGIN
  IF x >= 1.0 THEN
    wholeDigits := 1;
    WHILE (wholeDigits <= SafeDigits) AND (x >= Ten[wholeDigits]) DO INC(wholeDigits) END;
    IF RoundedQuickly(x, figures - wholeDigits, number) THEN RETURN END
  END;
  Expand(x, number);
  Round(number, figures)
END ToFigures;

(* The digits before the point, which must make less than 2^53. *)
PROCEDURE WholePart(VAR number: Decimal; digits: INTEGER): REAL;
VAR sum: REAL; i: INTEGER;
BEGIN
  sum := 0.0;
  FOR i := 1 TO digits DO sum := 10.0 * sum + FLOAT(VAL(INTEGER, DigitAt(number, i))) END;
  RETURN sum
END WholePart;

(* Tells whether the nearest whole number lies above; of two as near, the even one counts. *)
PROCEDURE RoundsUp(VAR number: Decimal): BOOLEAN;
BEGIN
  WITH number DO
    IF (point < 0) OR (point >= count) THEN RETURN FALSE END;
    IF (digits[point + 1] # "5") OR (point + 1 < count) OR inexact THEN RETURN digits[point + 1] >= "5" END;
    RETURN (point > 0) AND ODD(DigitAt(number, point))
  END
END RoundsUp;

(* Brings a number into [1/2, 1), and gives the power of two that has been taken out of it. *)
PROCEDURE Normalize(VAR number: Decimal): INTEGER;
VAR exponent, bits: INTEGER;
BEGIN
  exponent := 0;
  WHILE number.point > 0 DO
    bits := 3 * number.point;
    Shift(number, -bits);
    INC(exponent, bits)
  END;
  WHILE (number.point < 0) OR (number.digits[1] < "5") DO
    IF number.point = 0 THEN bits := 1 ELSE bits := -3 * number.point END;
    Shift(number, bits);
    DEC(exponent, bits)
  END;
  RETURN exponent
END Normalize;

PROCEDURE ToReal(VAR number: Decimal; VAR x: REAL): BOOLEAN;
VAR exponent, bits: INTEGER; whole: REAL;
BEGIN
  Trim(number);
  IF number.point > 309 THEN RETURN FALSE END;
  IF (number.count = 0) OR (number.point < -324) THEN x := 0.0; RETURN TRUE END;

  exponent := number.point - number.count;
  IF (number.count <= 15) AND (ABS(exponent) <= LastExactPower) AND NOT number.inexact THEN
    (* Both operands are exact, so the one operation rounds as it should. *)
    whole := WholePart(number, number.count);
    IF exponent < 0 THEN x := whole / Ten[-exponent] ELSE x := whole * Ten[exponent] END;
    RETURN TRUE
  END;

  exponent := Normalize(number);
  bits := 53;
  IF exponent - bits < -1074 THEN bits := exponent + 1074 END; (* the smallest reals have fewer bits *)
  Shift(number, bits);
  whole := WholePart(number, number.point);
  IF RoundsUp(number) THEN whole := whole + 1.0 END;
  IF (exponent > 1024) OR ((exponent = 1024) AND (whole = 2.0 * TwoToThe52)) THEN RETURN FALSE END;
  x := Scale(whole, exponent - bits);
  RETURN TRUE
END ToReal;

END Decimals.
