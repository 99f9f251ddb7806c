IMPLEMENTATION MODULE RealStr;

FROM Channels IMPORT Channel, Stream, BeginString, EndString;
FROM NumberStrings IMPORT AtNumber, Verdict;
FROM RealText IMPORT PutToPlace, PutFloat, PutEngineering, PutShort, GetReal;

PROCEDURE RealToFixed(x: REAL; place: INTEGER; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutToPlace(target, x, place, 0);
  EndString(target)
END RealToFixed;

PROCEDURE RealToFloat(x: REAL; figures: CARDINAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutFloat(target, x, figures, 0);
  EndString(target)
END RealToFloat;

PROCEDURE RealToEng(x: REAL; figures: CARDINAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutEngineering(target, x, figures, 0);
  EndString(target)
END RealToEng;

PROCEDURE RealToStr(x: REAL; VAR text: ARRAY OF CHAR);
VAR stream: Stream; target: Channel;
BEGIN
  target := BeginString(stream, text);
  PutShort(target, x, HIGH(text) + 1);
  EndString(target)
END RealToStr;

PROCEDURE StrToReal(CONST text: ARRAY OF CHAR; VAR x: REAL; VAR result: ConvResults);
VAR stream: Stream; number: REAL;
BEGIN
  result := Verdict(stream, GetReal(AtNumber(stream, text), number));
  IF result = ConvTypes.strAllRight THEN x := number END
END StrToReal;

END RealStr.
