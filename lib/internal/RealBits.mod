IMPLEMENTATION MODULE RealBits;

PROCEDURE BiasedExponent(x: REAL): INTEGER;
VAR bits: Bits;
BEGIN
  bits.value := x;
  RETURN (bits.words[Top] SHR ExponentShift) BAND 7FFH
END BiasedExponent;

PROCEDURE IsFinite(x: REAL): BOOLEAN;
BEGIN
  RETURN BiasedExponent(x) # 7FFH
END IsFinite;

PROCEDURE IsNaN(x: REAL): BOOLEAN;
VAR bits: Bits;
BEGIN
  bits.value := x;
  RETURN NOT IsFinite(x) AND (bits.words[Top] SHL 12 # 0) (* arithmetic sets the first bit of the fraction *)
END IsNaN;

PROCEDURE PowerOfTwo(n: INTEGER): REAL;
VAR bits: Bits;
BEGIN
  IF Top > 0 THEN bits.words[0] := 0 END;
  bits.words[Top] := VAL(LONGCARD, n + Bias) SHL ExponentShift;
  RETURN bits.value
END PowerOfTwo;

PROCEDURE Exponent(x: REAL): INTEGER;
BEGIN
  IF BiasedExponent(x) = 0 THEN RETURN BiasedExponent(x * PowerOfTwo(64)) - Bias - 64 END;
  RETURN BiasedExponent(x) - Bias
END Exponent;

PROCEDURE Scale(x: REAL; n: INTEGER): REAL;
BEGIN
  RETURN x * PowerOfTwo(n DIV 2) * PowerOfTwo(n - n DIV 2)
END Scale;

END RealBits.
