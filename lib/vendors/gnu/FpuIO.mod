IMPLEMENTATION MODULE FpuIO;

FROM Channels IMPORT Channel, Stream, input, output, BeginString, EndString, OverString;
FROM ChannelText IMPORT SkipBlanks, SkipLine;
FROM WholeText IMPORT Outcome, PutInteger, GetLongInt;
FROM RealText IMPORT PutFixed, GetReal;

PROCEDURE WriteReal(x: REAL; width, decimals: CARDINAL);
BEGIN
  PutFixed(output, x, decimals, width)
END WriteReal;

PROCEDURE RealToStr(x: REAL; width, decimals: CARDINAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutFixed(target, x, decimals, width);
  EndString(target)
END RealToStr;

PROCEDURE GetRealLine(channel: Channel; VAR x: REAL);
BEGIN
  SkipBlanks(channel);
  IF GetReal(channel, x) # valid THEN x := 0.0 END;
  SkipLine(channel)
END GetRealLine;

PROCEDURE ReadReal(VAR x: REAL);
BEGIN
  GetRealLine(input, x)
END ReadReal;

PROCEDURE StrToReal(CONST text: ARRAY OF CHAR; VAR x: REAL);
VAR stream: Stream;
BEGIN
  GetRealLine(OverString(stream, text), x)
END StrToReal;

PROCEDURE WriteLongInt(value: LONGINT; width: CARDINAL);
BEGIN
  PutInteger(output, value, width)
END WriteLongInt;

PROCEDURE LongIntToStr(value: LONGINT; width: CARDINAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutInteger(target, value, width);
  EndString(target)
END LongIntToStr;

PROCEDURE GetLongIntLine(channel: Channel; VAR value: LONGINT);
BEGIN
  SkipBlanks(channel);
  IF GetLongInt(channel, value) # valid THEN value := 0 END;
  SkipLine(channel)
END GetLongIntLine;

PROCEDURE ReadLongInt(VAR value: LONGINT);
BEGIN
  GetLongIntLine(input, value)
END ReadLongInt;

PROCEDURE StrToLongInt(CONST text: ARRAY OF CHAR; VAR value: LONGINT);
VAR stream: Stream;
BEGIN
  GetLongIntLine(OverString(stream, text), value)
END StrToLongInt;

END FpuIO.
