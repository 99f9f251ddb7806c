IMPLEMENTATION MODULE RealConv;

FROM NumberStrings IMPORT Demand;
FROM RealStr IMPORT StrToReal;

PROCEDURE FormatReal(CONST text: ARRAY OF CHAR): ConvResults;
VAR x: REAL; result: ConvResults;
BEGIN
  StrToReal(text, x, result);
  RETURN result
END FormatReal;

PROCEDURE ValueReal(CONST text: ARRAY OF CHAR): REAL;
VAR x: REAL; result: ConvResults;
BEGIN
  StrToReal(text, x, result);
  Demand(result);
  RETURN x
END ValueReal;

END RealConv.
