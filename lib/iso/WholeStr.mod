IMPLEMENTATION MODULE WholeStr;

FROM Channels IMPORT Stream;
FROM NumberStrings IMPORT AtNumber, Verdict;
FROM WholeText IMPORT GetInteger, GetCardinal;
IMPORT Conversions;

PROCEDURE IntToStr(value: INTEGER; VAR text: ARRAY OF CHAR);
BEGIN
  Conversions.IntToStr(value, text)
END IntToStr;

PROCEDURE CardToStr(value: CARDINAL; VAR text: ARRAY OF CHAR);
BEGIN
  Conversions.CardToStr(value, text)
END CardToStr;

PROCEDURE StrToInt(CONST text: ARRAY OF CHAR; VAR value: INTEGER; VAR result: ConvResults);
VAR stream: Stream; number: INTEGER;
BEGIN
  result := Verdict(stream, GetInteger(AtNumber(stream, text), number));
  IF result = ConvTypes.strAllRight THEN value := number END
END StrToInt;

PROCEDURE StrToCard(CONST text: ARRAY OF CHAR; VAR value: CARDINAL; VAR result: ConvResults);
VAR stream: Stream; number: CARDINAL;
BEGIN
  result := Verdict(stream, GetCardinal(AtNumber(stream, text), number));
  IF result = ConvTypes.strAllRight THEN value := number END
END StrToCard;

END WholeStr.
