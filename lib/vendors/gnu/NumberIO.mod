IMPLEMENTATION MODULE NumberIO;

FROM Channels IMPORT Channel, Stream, input, output, BeginString, EndString, OverString;
FROM ChannelText IMPORT SkipBlanks, SkipLine;
FROM WholeText IMPORT Outcome, PutInteger, PutCardinal, PutInBase, GetDigits, GetInteger;

PROCEDURE PutNumber(channel: Channel; value, base, width: CARDINAL);
BEGIN
  IF base = 16 THEN
    PutInBase(channel, value, base, width, "0", "A")
  ELSE
    PutInBase(channel, value, base, width, " ", "A")
  END
END PutNumber;

PROCEDURE WriteInt(value: INTEGER; width: CARDINAL);
BEGIN
  PutInteger(output, value, width)
END WriteInt;

PROCEDURE WriteCard(value, width: CARDINAL);
BEGIN
  PutCardinal(output, value, width)
END WriteCard;

PROCEDURE WriteHex(value, width: CARDINAL);
BEGIN
  PutNumber(output, value, 16, width)
END WriteHex;

PROCEDURE WriteOct(value, width: CARDINAL);
BEGIN
  PutNumber(output, value, 8, width)
END WriteOct;

PROCEDURE WriteBin(value, width: CARDINAL);
BEGIN
  PutNumber(output, value, 2, width)
END WriteBin;

PROCEDURE IntToStr(value: INTEGER; width: CARDINAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutInteger(target, value, width);
  EndString(target)
END IntToStr;

PROCEDURE ToString(value, base, width: CARDINAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutNumber(target, value, base, width);
  EndString(target)
END ToString;

PROCEDURE CardToStr(value, width: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  ToString(value, 10, width, text)
END CardToStr;

PROCEDURE HexToStr(value, width: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  ToString(value, 16, width, text)
END HexToStr;

PROCEDURE OctToStr(value, width: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  ToString(value, 8, width, text)
END OctToStr;

PROCEDURE BinToStr(value, width: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  ToString(value, 2, width, text)
END BinToStr;

PROCEDURE IntegerOfLine(channel: Channel): INTEGER;
VAR value: INTEGER;
BEGIN
  SkipBlanks(channel);
  IF GetInteger(channel, value) # valid THEN value := 0 END;
  SkipLine(channel);
  RETURN value
END IntegerOfLine;

PROCEDURE CardinalOfLine(channel: Channel; base: CARDINAL): CARDINAL;
VAR value: LONGCARD;
BEGIN
  SkipBlanks(channel);
  IF GetDigits(channel, base, MAX(CARDINAL), value) # valid THEN value := 0 END;
  SkipLine(channel);
  RETURN value
END CardinalOfLine;

PROCEDURE StrToInt(CONST text: ARRAY OF CHAR; VAR value: INTEGER);
VAR stream: Stream;
BEGIN
  value := IntegerOfLine(OverString(stream, text))
END StrToInt;

PROCEDURE StrToCard(CONST text: ARRAY OF CHAR; VAR value: CARDINAL);
VAR stream: Stream;
BEGIN
  value := CardinalOfLine(OverString(stream, text), 10)
END StrToCard;

PROCEDURE StrToHex(CONST text: ARRAY OF CHAR; VAR value: CARDINAL);
VAR stream: Stream;
BEGIN
  value := CardinalOfLine(OverString(stream, text), 16)
END StrToHex;

PROCEDURE StrToOct(CONST text: ARRAY OF CHAR; VAR value: CARDINAL);
VAR stream: Stream;
BEGIN
  value := CardinalOfLine(OverString(stream, text), 8)
END StrToOct;

PROCEDURE StrToBin(CONST text: ARRAY OF CHAR; VAR value: CARDINAL);
VAR stream: Stream;
BEGIN
  value := CardinalOfLine(OverString(stream, text), 2)
END StrToBin;

PROCEDURE ReadInt(VAR value: INTEGER);
BEGIN
  value := IntegerOfLine(input)
END ReadInt;

PROCEDURE ReadCard(VAR value: CARDINAL);
BEGIN
  value := CardinalOfLine(input, 10)
END ReadCard;

PROCEDURE ReadHex(VAR value: CARDINAL);
BEGIN
  value := CardinalOfLine(input, 16)
END ReadHex;

PROCEDURE ReadBin(VAR value: CARDINAL);
BEGIN
  value := CardinalOfLine(input, 2)
END ReadBin;

END NumberIO.
