IMPLEMENTATION MODULE Terminal2;

FROM Channels IMPORT input, output, Peek, AtEnd;
FROM ChannelText IMPORT SkipBlanks, SkipLine, GetLine;
FROM WholeText IMPORT Outcome, PutInteger, PutCardinal, PutInBase, GetInteger, GetCardinal;
FROM RealText IMPORT PutFixed, GetReal;

PROCEDURE WriteInt(value: INTEGER; width: CARDINAL);
BEGIN
  PutInteger(output, value, width)
END WriteInt;

PROCEDURE WriteCard(value, width: CARDINAL);
BEGIN
  PutCardinal(output, value, width)
END WriteCard;

PROCEDURE WriteOct(value, width: CARDINAL);
BEGIN
  PutInBase(output, value, 8, width, " ", "A")
END WriteOct;

PROCEDURE WriteHex(value, width: CARDINAL);
BEGIN
  PutInBase(output, value, 16, width, " ", "A")
END WriteHex;

PROCEDURE WriteReal(x: REAL; width: CARDINAL);
BEGIN
  PutFixed(output, x, 6, width)
END WriteReal;

PROCEDURE ReadChar(VAR ch: CHAR);
BEGIN
  Done := NOT AtEnd(input);
  ch := Peek(input);
  SkipLine(input)
END ReadChar;

PROCEDURE ReadString(VAR line: ARRAY OF CHAR);
BEGIN
  Done := NOT AtEnd(input);
  GetLine(input, line)
END ReadString;

PROCEDURE EndLine(outcome: Outcome);
BEGIN
  Done := outcome = valid;
  SkipLine(input)
END EndLine;

PROCEDURE ReadInt(VAR value: INTEGER);
BEGIN
  value := 0;
  SkipBlanks(input);
  EndLine(GetInteger(input, value))
END ReadInt;

PROCEDURE ReadCard(VAR value: CARDINAL);
BEGIN
  value := 0;
  SkipBlanks(input);
  EndLine(GetCardinal(input, value))
END ReadCard;

PROCEDURE ReadReal(VAR x: REAL);
BEGIN
  x := 0.0;
  SkipBlanks(input);
  EndLine(GetReal(input, x))
END ReadReal;

END Terminal2.
