IMPLEMENTATION MODULE PliComplex;

FROM SYSTEM IMPORT ADDADR;
FROM PliScratch IMPORT Text;
FROM PliStrings IMPORT Place;
FROM Primitives IMPORT Move, SquareRoot;
IMPORT PliMath;

CONST MostFactors = 1024.0; (* of a power that is multiplied out, and so exact where it can be *)

PROCEDURE Set(VAR z: Complex; re, im: REAL);
BEGIN
  z.re := re;
  z.im := im
END Set;

PROCEDURE Multiply(VAR z: Complex; w: Complex);
BEGIN
  Set(z, z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re)
END Multiply;

(* The parts are scaled down first, since their squares might overflow. *)
PROCEDURE Modulus(VAR z: Complex): REAL;
VAR larger, ratio: REAL;
BEGIN
  IF ABS(z.re) > ABS(z.im) THEN larger := ABS(z.re); ratio := z.im ELSE larger := ABS(z.im); ratio := z.re END;
  IF larger < 1.0E150 THEN RETURN SquareRoot(z.re * z.re + z.im * z.im) END;
  ratio := ratio / larger;
  RETURN larger * SquareRoot(1.0 + ratio * ratio)
END Modulus;

PROCEDURE SQRT(VAR z: Complex);
VAR root: REAL;
BEGIN
  root := SquareRoot((Modulus(z) + ABS(z.re)) / 2.0);
  IF root = 0.0 THEN Set(z, 0.0, 0.0)
  ELSIF z.re >= 0.0 THEN Set(z, root, z.im / (2.0 * root))
  ELSIF z.im >= 0.0 THEN Set(z, z.im / (2.0 * root), root)
  ELSE Set(z, -z.im / (2.0 * root), -root)
  END
END SQRT;

PROCEDURE EXP(VAR z: Complex);
BEGIN
  Set(z, PliMath.EXP(z.re) * PliMath.COS(z.im), PliMath.EXP(z.re) * PliMath.SIN(z.im))
END EXP;

PROCEDURE LOG(VAR z: Complex);
BEGIN
  Set(z, PliMath.LOG(Modulus(z)), PliMath.ATAN(z.im, z.re))
END LOG;

PROCEDURE SIN(VAR z: Complex);
BEGIN
  Set(z, PliMath.SIN(z.re) * PliMath.COSH(z.im), PliMath.COS(z.re) * PliMath.SINH(z.im))
END SIN;

PROCEDURE COS(VAR z: Complex);
BEGIN
  Set(z, PliMath.COS(z.re) * PliMath.COSH(z.im), -PliMath.SIN(z.re) * PliMath.SINH(z.im))
END COS;

PROCEDURE Power(VAR z, exponent: Complex);
VAR factor: Complex; n: REAL; i: INTEGER;
BEGIN
  n := exponent.re;
  IF (z.re = 0.0) AND (z.im = 0.0) THEN
    z.re := PliMath.Power(0.0, n)
  ELSIF (exponent.im = 0.0) AND (n >= 0.0) AND (n <= MostFactors) AND (n = PliMath.Whole(n, 0)) THEN
    factor := z;
    Set(z, 1.0, 0.0);
    FOR i := 1 TO VAL(INTEGER, n) DO Multiply(z, factor) END
  ELSE
    LOG(z); Multiply(z, exponent); EXP(z)
  END
END Power;

PROCEDURE ToText(re: Text; reLength: INTEGER; im: Text; imLength: INTEGER): Text;
VAR text: Text; blanks, length: INTEGER; sign: CHAR;
BEGIN
  blanks := 0;
  WHILE im^[blanks] = " " DO INC(blanks) END;
  IF im^[blanks] = "-" THEN sign := "-" ELSE sign := "+"; DEC(blanks) END;
  length := reLength + imLength + 1;
  text := Place(re, reLength, length, blanks, " ");
  Move(ADDADR(text, blanks + reLength), ADDADR(im, blanks), imLength - blanks);
  text^[blanks + reLength] := sign;
  text^[length - 1] := "I";
  RETURN text
END ToText;

PROCEDURE ImaginaryPart(text: Text; length: INTEGER): INTEGER;
VAR i: INTEGER;
BEGIN
  IF (length < 2) OR (CAP(text^[length - 1]) # "I") THEN RETURN length END;
  FOR i := length - 1 TO 1 BY -1 DO
    (* A sign after a letter is that of an exponent. *)
    IF ((text^[i] = "+") OR (text^[i] = "-")) AND (text^[i - 1] < "A") THEN RETURN i END
  END;
  RETURN 0
END ImaginaryPart;

END PliComplex.
