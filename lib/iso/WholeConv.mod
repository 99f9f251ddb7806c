IMPLEMENTATION MODULE WholeConv;

FROM Conversions IMPORT LongToStr;
FROM NumberStrings IMPORT Demand;
FROM WholeStr IMPORT StrToInt, StrToCard;

PROCEDURE FormatInt(CONST text: ARRAY OF CHAR): ConvResults;
VAR value: INTEGER; result: ConvResults;
BEGIN
  StrToInt(text, value, result);
  RETURN result
END FormatInt;

PROCEDURE FormatCard(CONST text: ARRAY OF CHAR): ConvResults;
VAR value: CARDINAL; result: ConvResults;
BEGIN
  StrToCard(text, value, result);
  RETURN result
END FormatCard;

PROCEDURE ValueInt(CONST text: ARRAY OF CHAR): INTEGER;
VAR value: INTEGER; result: ConvResults;
BEGIN
  StrToInt(text, value, result);
  Demand(result);
  RETURN value
END ValueInt;

PROCEDURE ValueCard(CONST text: ARRAY OF CHAR): CARDINAL;
VAR value: CARDINAL; result: ConvResults;
BEGIN
  StrToCard(text, value, result);
  Demand(result);
  RETURN value
END ValueCard;

PROCEDURE LengthOf(value: LONGINT): CARDINAL;
VAR text: ARRAY [0..11] OF CHAR;
BEGIN
  LongToStr(value, text);
  RETURN LENGTH(text)
END LengthOf;

PROCEDURE LengthInt(value: INTEGER): CARDINAL;
BEGIN
  RETURN LengthOf(value)
END LengthInt;

PROCEDURE LengthCard(value: CARDINAL): CARDINAL;
BEGIN
  RETURN LengthOf(value)
END LengthCard;

END WholeConv.
