IMPLEMENTATION MODULE PliMath;

FROM Primitives IMPORT SquareRoot;
FROM RealBits IMPORT IsFinite, Exponent, Scale;
FROM Trigonometry IMPORT Pi, Sine, Cosine, Tangent, Angle;
IMPORT Exponentials, Runtime;

CONST
  Ln2 = 0.69314718055994530942;
  Ln10 = 2.30258509299404568402;
  AllWhole = 4503599627370496.0; (* 2^52: no larger real has a fraction *)
  Modulus = 2147483647;

VAR state: LONGINT;

PROCEDURE Require(holds: BOOLEAN; CONST message: ARRAY OF CHAR);
BEGIN
  IF NOT holds THEN Runtime.Blame(Runtime.misuse, message) END
END Require;

PROCEDURE Finite(x: REAL): REAL;
BEGIN
  IF NOT IsFinite(x) THEN Runtime.Blame(Runtime.realOverflow, "OVERFLOW: the value is too large for FLOAT") END;
  RETURN x
END Finite;

PROCEDURE EXP(x: REAL): REAL;
BEGIN
  RETURN Finite(Exponentials.Exponential(Finite(x), 0.0))
END EXP;

PROCEDURE LOG(x: REAL): REAL;
BEGIN
  Require(Finite(x) > 0.0, "ERROR: a logarithm needs an argument above 0");
  RETURN Exponentials.Logarithm(x)
END LOG;

(* The logarithm of a power of the base must come out whole, or FLOOR(LOG10(1000)) would be 2. *)
PROCEDURE Logarithm(x, base, lnBase: REAL): REAL;
VAR y, nearest: REAL;
BEGIN
  y := LOG(x) / lnBase;
  nearest := Whole(y + 0.5, -1);
  IF (ABS(y - nearest) < 1.0E-12) AND (Exponentials.Power(base, nearest) = x) THEN RETURN nearest END;
  RETURN y
END Logarithm;

PROCEDURE LOG2(x: REAL): REAL;
BEGIN
  RETURN Logarithm(x, 2.0, Ln2)
END LOG2;

PROCEDURE LOG10(x: REAL): REAL;
BEGIN
  RETURN Logarithm(x, 10.0, Ln10)
END LOG10;

PROCEDURE SIN(x: REAL): REAL;
BEGIN
  RETURN Sine(Finite(x))
END SIN;

PROCEDURE COS(x: REAL): REAL;
BEGIN
  RETURN Cosine(Finite(x))
END COS;

PROCEDURE TAN(x: REAL): REAL;
BEGIN
  RETURN Tangent(Finite(x))
END TAN;

(* Degrees are reduced exactly, so that right angles give exactly 0 and 1. *)
PROCEDURE SIND(x: REAL): REAL;
BEGIN
  x := Remainder(x, 360.0);
  IF x > 180.0 THEN x := x - 360.0 ELSIF x < -180.0 THEN x := x + 360.0 END;
  IF x > 90.0 THEN x := 180.0 - x ELSIF x < -90.0 THEN x := -180.0 - x END;
  RETURN Sine(x * (Pi / 180.0))
END SIND;

PROCEDURE COSD(x: REAL): REAL;
BEGIN
  RETURN SIND(90.0 - Remainder(ABS(x), 360.0))
END COSD;

PROCEDURE TAND(x: REAL): REAL;
BEGIN
  RETURN Finite(SIND(x) / COSD(x))
END TAND;

PROCEDURE OtherSide(x: REAL): REAL;
BEGIN
  Require(ABS(x) <= 1.0, "ERROR: ASIN and ACOS need an argument from -1 to 1");
  RETURN SquareRoot((1.0 - x) * (1.0 + x))
END OtherSide;

PROCEDURE ASIN(x: REAL): REAL;
BEGIN
  RETURN Angle(x, OtherSide(x))
END ASIN;

PROCEDURE ACOS(x: REAL): REAL;
BEGIN
  RETURN Angle(OtherSide(x), x)
END ACOS;

PROCEDURE ATAN(y, x: REAL): REAL;
BEGIN
  Require((Finite(x) # 0.0) OR (Finite(y) # 0.0), "ERROR: the point (0, 0) has no angle");
  RETURN Angle(y, x)
END ATAN;

PROCEDURE ATAND(y, x: REAL): REAL;
BEGIN
  RETURN ATAN(y, x) * (180.0 / Pi)
END ATAND;

PROCEDURE SINH(x: REAL): REAL;
VAR sum: REAL; n: INTEGER;
BEGIN
  IF ABS(x) >= 1.0 THEN RETURN (EXP(x) - EXP(-x)) / 2.0 END;
  sum := 1.0; (* near 0 that difference would cancel, so the Taylor series is summed *)
  FOR n := 18 TO 2 BY -2 DO sum := 1.0 + sum * x * x / VAL(REAL, n * (n + 1)) END;
  RETURN x * sum
END SINH;

PROCEDURE COSH(x: REAL): REAL;
BEGIN
  RETURN (EXP(x) + EXP(-x)) / 2.0
END COSH;

PROCEDURE TANH(x: REAL): REAL;
BEGIN
  IF ABS(x) > 20.0 THEN RETURN Finite(x) / ABS(x) END;
  RETURN SINH(x) / COSH(x)
END TANH;

(* Stirling's series, after x has been moved up to where it converges well. *)
PROCEDURE GAMMA(x: REAL): REAL;
VAR product, s, tail, root: REAL;
BEGIN
  Require(Finite(x) > 0.0, "ERROR: GAMMA needs an argument above 0");
  product := 1.0;
  WHILE x < 20.0 DO product := product * x; x := x + 1.0 END;
  s := 1.0 / (x * x);
  tail := (1.0 / 12.0 - s * (1.0 / 360.0 - s * (1.0 / 1260.0 - s * (1.0 / 1680.0 - s / 1188.0)))) / x;
  root := Power(x, x / 2.0 - 0.25);
  RETURN Finite(root * EXP(-x) * root * EXP(tail) * SquareRoot(2.0 * Pi) / product)
END GAMMA;

PROCEDURE Whole(x: REAL; direction: INTEGER): REAL;
VAR cut: REAL;
BEGIN
  IF NOT (ABS(x) < AllWhole) THEN RETURN x END;
  cut := VAL(REAL, VAL(LONGINT, x));
  IF (direction < 0) AND (cut > x) THEN RETURN cut - 1.0 END;
  IF (direction > 0) AND (cut < x) THEN RETURN cut + 1.0 END;
  RETURN cut
END Whole;

(* Binary long division, in which every subtraction is exact. *)
PROCEDURE Remainder(x, y: REAL): REAL;
VAR rest, step: REAL;
BEGIN
  rest := ABS(Finite(x));
  y := ABS(y);
  WHILE (rest >= y) AND (y > 0.0) DO
    step := Scale(y, Exponent(rest) - Exponent(y));
    IF step > rest THEN step := step / 2.0 END;
    rest := rest - step
  END;
  IF x < 0.0 THEN RETURN -rest END;
  RETURN rest
END Remainder;

PROCEDURE Modulo(x, y: REAL): REAL;
BEGIN
  x := Remainder(x, y);
  IF x < 0.0 THEN RETURN x + ABS(y) END;
  RETURN x
END Modulo;

PROCEDURE Power(x, y: REAL): REAL;
BEGIN
  Require(Finite(x) >= 0.0, "ERROR: a negative number needs a FIXED whole exponent");
  Require((x > 0.0) OR (y > 0.0), "ERROR: 0 needs an exponent above 0");
  IF x = 0.0 THEN RETURN 0.0 END;
  RETURN Finite(Exponentials.Power(x, Finite(y)))
END Power;

PROCEDURE WholePower(x: REAL; n: LONGINT): REAL;
VAR result: REAL; rest: LONGINT;
BEGIN
  Require((x # 0.0) OR (n > 0), "ERROR: 0 needs an exponent above 0");
  result := 1.0;
  rest := n;
  WHILE rest # 0 DO
    IF ODD(rest) THEN result := result * x END;
    x := x * x;
    rest := rest / 2
  END;
  IF n < 0 THEN result := 1.0 / result END;
  RETURN Finite(result)
END WholePower;

PROCEDURE Seed(value: LONGINT);
BEGIN
  Require((value > 0) AND (value < Modulus - 1), "ERROR: the seed of RANDOM must be from 1 to 2147483645");
  state := value
END Seed;

PROCEDURE Random(): REAL;
BEGIN
  IF state = 0 THEN state := 1 END;
  state := 950706376 * state MOD Modulus;
  RETURN VAL(REAL, state) / VAL(REAL, Modulus)
END Random;

END PliMath.
