IMPLEMENTATION MODULE RealMath;

FROM Exponentials IMPORT Exponential, Logarithm, Power;
FROM MathErrors IMPORT Undefined, TooLarge;
FROM Primitives IMPORT SquareRoot;
FROM RealBits IMPORT IsFinite;
FROM Trigonometry IMPORT Sine, Cosine, Tangent, Angle;

CONST LargestExponent = 709.782712893384; (* ln MAX(REAL) *)

PROCEDURE sqrt(x: REAL): REAL;
BEGIN
  IF x < 0.0 THEN Undefined("sqrt", x) END;
  RETURN SquareRoot(x)
END sqrt;

PROCEDURE exp(x: REAL): REAL;
BEGIN
  IF x > LargestExponent THEN TooLarge("exp", x) END;
  RETURN Exponential(x, 0.0)
END exp;

PROCEDURE ln(x: REAL): REAL;
BEGIN
  IF (x <= 0.0) OR NOT IsFinite(x) THEN Undefined("ln", x) END;
  RETURN Logarithm(x)
END ln;

PROCEDURE sin(x: REAL): REAL;
BEGIN
  IF NOT IsFinite(x) THEN Undefined("sin", x) END;
  RETURN Sine(x)
END sin;

PROCEDURE cos(x: REAL): REAL;
BEGIN
  IF NOT IsFinite(x) THEN Undefined("cos", x) END;
  RETURN Cosine(x)
END cos;

PROCEDURE tan(x: REAL): REAL;
BEGIN
  IF NOT IsFinite(x) THEN Undefined("tan", x) END;
  RETURN Tangent(x)
END tan;

(* The other short side of a right triangle whose long side is 1. *)
PROCEDURE OtherSide(x: REAL): REAL;
BEGIN
  RETURN SquareRoot((1.0 - x) * (1.0 + x))
END OtherSide;

PROCEDURE arcsin(x: REAL): REAL;
BEGIN
  IF ABS(x) > 1.0 THEN Undefined("arcsin", x) END;
  RETURN Angle(x, OtherSide(x))
END arcsin;

PROCEDURE arccos(x: REAL): REAL;
BEGIN
  IF ABS(x) > 1.0 THEN Undefined("arccos", x) END;
  RETURN Angle(OtherSide(x), x)
END arccos;

PROCEDURE arctan(x: REAL): REAL;
BEGIN
  RETURN Angle(x, 1.0)
END arctan;

(* x MOD 2 for x >= 0. Taken in two steps, as LONGINT may have only 32 bits. *)
PROCEDURE Parity(x: REAL): REAL;
CONST Step = 1073741824.0; AllEven = 1.0E16;
BEGIN
  IF x > AllEven THEN RETURN 0.0 END;
  x := x - Step * FLOAT(VAL(LONGINT, x / Step));
  RETURN x - 2.0 * FLOAT(VAL(LONGINT, x / 2.0))
END Parity;

PROCEDURE power(base, exponent: REAL): REAL;
VAR result, parity: REAL;
BEGIN
  parity := 0.0;
  IF base < 0.0 THEN parity := Parity(ABS(exponent)) END;
  IF NOT IsFinite(base) OR ((parity # 0.0) AND (parity # 1.0)) OR ((base = 0.0) AND (exponent < 0.0)) THEN
    Undefined("power", base, exponent)
  END;
  IF base = 0.0 THEN RETURN FLOAT(ORD(exponent = 0.0)) END;
  result := Power(ABS(base), exponent);
  IF NOT IsFinite(result) THEN TooLarge("power", base, exponent) END;
  IF parity = 1.0 THEN RETURN -result END;
  RETURN result
END power;

PROCEDURE round(x: REAL): INTEGER;
VAR whole: INTEGER;
BEGIN
  IF NOT ((x > FLOAT(MIN(INTEGER)) - 0.5) AND (x < FLOAT(MAX(INTEGER)) + 0.5)) THEN TooLarge("round", x) END;
  whole := VAL(INTEGER, x);
  x := x - FLOAT(whole);
  RETURN whole + ORD(x >= 0.5) - ORD(x <= -0.5)
END round;

END RealMath.
