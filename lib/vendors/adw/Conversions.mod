IMPLEMENTATION MODULE Conversions;

FROM Channels IMPORT Channel, Stream, BeginString, EndString;
FROM ConvTypes IMPORT ConvResults;
FROM NumberStrings IMPORT AtNumber, Verdict, FromBase;
FROM WholeText IMPORT PutInteger, PutInBase, GetLongInt;

PROCEDURE ToDecimal(value: LONGINT; width: CARDINAL; VAR text: ARRAY OF CHAR): [BOOLEAN];
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutInteger(target, value, width);
  EndString(target);
  RETURN NOT stream.cut
END ToDecimal;

PROCEDURE IntToStr(value: INTEGER; VAR text: ARRAY OF CHAR): [BOOLEAN];
BEGIN
  RETURN ToDecimal(value, 0, text)
END IntToStr;

PROCEDURE CardToStr(value: CARDINAL; VAR text: ARRAY OF CHAR): [BOOLEAN];
BEGIN
  RETURN ToDecimal(value, 0, text)
END CardToStr;

PROCEDURE LongToStr(value: LONGINT; VAR text: ARRAY OF CHAR): [BOOLEAN];
BEGIN
  RETURN ToDecimal(value, 0, text)
END LongToStr;

PROCEDURE CardBaseToStr(value, base: CARDINAL; VAR text: ARRAY OF CHAR): [BOOLEAN];
BEGIN
  RETURN LongBaseToStr(value, base, text)
END CardBaseToStr;

PROCEDURE LongBaseToStr(value: LONGCARD; base: CARDINAL; VAR text: ARRAY OF CHAR): [BOOLEAN];
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  IF (base >= 2) AND (base <= 36) THEN PutInBase(target, value, base, 0, " ", "A") END;
  EndString(target);
  RETURN (stream.written > 0) AND NOT stream.cut
END LongBaseToStr;

PROCEDURE StrToInt(CONST text: ARRAY OF CHAR; VAR value: INTEGER): [BOOLEAN];
VAR long: LONGINT;
BEGIN
  IF NOT StrToLong(text, long) OR (long < MIN(INTEGER)) OR (long > MAX(INTEGER)) THEN RETURN FALSE END;
  value := long;
  RETURN TRUE
END StrToInt;

PROCEDURE StrToCard(CONST text: ARRAY OF CHAR; VAR value: CARDINAL): [BOOLEAN];
BEGIN
  RETURN StrBaseToCard(text, 10, value)
END StrToCard;

PROCEDURE StrToLong(CONST text: ARRAY OF CHAR; VAR value: LONGINT): [BOOLEAN];
VAR stream: Stream; number: LONGINT;
BEGIN
  IF Verdict(stream, GetLongInt(AtNumber(stream, text), number)) # strAllRight THEN RETURN FALSE END;
  value := number;
  RETURN TRUE
END StrToLong;

PROCEDURE StrBaseToCard(CONST text: ARRAY OF CHAR; base: CARDINAL; VAR value: CARDINAL): [BOOLEAN];
VAR long: LONGCARD;
BEGIN
  IF NOT FromBase(text, base, MAX(CARDINAL), long) THEN RETURN FALSE END;
  value := long;
  RETURN TRUE
END StrBaseToCard;

PROCEDURE StrBaseToLong(CONST text: ARRAY OF CHAR; base: CARDINAL; VAR value: LONGCARD): [BOOLEAN];
BEGIN
  RETURN FromBase(text, base, MAX(LONGCARD), value)
END StrBaseToLong;

PROCEDURE ConvertInteger(value: INTEGER; width: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  ToDecimal(value, width, text)
END ConvertInteger;

PROCEDURE ConvertCardinal(value, width: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  ToDecimal(value, width, text)
END ConvertCardinal;

END Conversions.
