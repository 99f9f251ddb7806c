IMPLEMENTATION MODULE IO;

FROM Channels IMPORT output, PutString, Pad;
IMPORT Conversions, InOut, RealStr;

TYPE Numeral = ARRAY [0..63] OF CHAR;

PROCEDURE WrStrAdj(CONST text: ARRAY OF CHAR; width: INTEGER);
BEGIN
  IF width > 0 THEN Pad(output, " ", LENGTH(text), width) END;
  PutString(output, text);
  IF width < 0 THEN Pad(output, " ", LENGTH(text), -width) END
END WrStrAdj;

PROCEDURE WrCharRep(ch: CHAR; count: CARDINAL);
BEGIN
  Pad(output, ch, 0, count)
END WrCharRep;

PROCEDURE WrBool(value: BOOLEAN; width: INTEGER);
BEGIN
  IF value THEN WrStrAdj("TRUE", width) ELSE WrStrAdj("FALSE", width) END
END WrBool;

PROCEDURE WrLngInt(value: LONGINT; width: INTEGER);
VAR text: Numeral;
BEGIN
  Conversions.LongToStr(value, text);
  WrStrAdj(text, width)
END WrLngInt;

PROCEDURE WrInBase(value: LONGCARD; base: CARDINAL; width: INTEGER);
VAR text: Numeral;
BEGIN
  Conversions.LongBaseToStr(value, base, text);
  WrStrAdj(text, width)
END WrInBase;

PROCEDURE WrLngCard(value: LONGCARD; width: INTEGER);
BEGIN
  WrInBase(value, 10, width)
END WrLngCard;

PROCEDURE WrLngHex(value: LONGCARD; width: INTEGER);
BEGIN
  WrInBase(value, 16, width)
END WrLngHex;

PROCEDURE WrReal(x: REAL; figures: CARDINAL; width: INTEGER);
CONST MostFigures = SIZE(Numeral) - 8; (* leaves room for the sign, the point and the exponent *)
VAR text: Numeral;
BEGIN
  IF figures > MostFigures THEN figures := MostFigures END;
  RealStr.RealToFloat(x, figures, text);
  WrStrAdj(text, width)
END WrReal;

PROCEDURE RdItem(VAR word: ARRAY OF CHAR);
BEGIN
  InOut.ReadString(word)
END RdItem;

PROCEDURE RdInt(): INTEGER;
VAR value: INTEGER;
BEGIN
  value := 0; InOut.ReadInt(value); OK := InOut.Done;
  RETURN value
END RdInt;

PROCEDURE RdCard(): CARDINAL;
VAR value: CARDINAL;
BEGIN
  value := 0; InOut.ReadCard(value); OK := InOut.Done;
  RETURN value
END RdCard;

PROCEDURE RdLngInt(): LONGINT;
VAR value: LONGINT;
BEGIN
  value := 0; InOut.ReadLongInt(value); OK := InOut.Done;
  RETURN value
END RdLngInt;

PROCEDURE RdLngCard(): LONGCARD;
VAR value: LONGCARD;
BEGIN
  value := 0; InOut.ReadLongCard(value); OK := InOut.Done;
  RETURN value
END RdLngCard;

PROCEDURE RdReal(): REAL;
VAR x: REAL;
BEGIN
  x := 0.0; InOut.ReadReal(x); OK := InOut.Done;
  RETURN x
END RdReal;

PROCEDURE RdLn;
BEGIN
  InOut.ReadLn
END RdLn;

END IO.
