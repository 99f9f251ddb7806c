IMPLEMENTATION MODULE MathLib0;

FROM MathErrors IMPORT TooLarge;

PROCEDURE entier(x: REAL): INTEGER;
VAR whole: INTEGER;
BEGIN
  IF NOT ((x >= FLOAT(MIN(INTEGER))) AND (x < FLOAT(MAX(INTEGER)) + 1.0)) THEN TooLarge("entier", x) END;
  whole := VAL(INTEGER, x);
  RETURN whole - ORD(FLOAT(whole) > x)
END entier;

PROCEDURE real(whole: INTEGER): REAL;
BEGIN
  RETURN FLOAT(whole)
END real;

END MathLib0.
