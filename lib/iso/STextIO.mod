IMPLEMENTATION MODULE STextIO;

FROM Channels IMPORT Put, PutString, PutLine;
FROM IsoChannels IMPORT defaultInput, defaultOutput;
IMPORT TextIO;

PROCEDURE ReadChar(VAR ch: CHAR);
BEGIN
  TextIO.ReadChar(defaultInput, ch)
END ReadChar;

PROCEDURE ReadString(VAR text: ARRAY OF CHAR);
BEGIN
  TextIO.ReadString(defaultInput, text)
END ReadString;

PROCEDURE ReadRestLine(VAR text: ARRAY OF CHAR);
BEGIN
  TextIO.ReadRestLine(defaultInput, text)
END ReadRestLine;

PROCEDURE ReadToken(VAR word: ARRAY OF CHAR);
BEGIN
  TextIO.ReadToken(defaultInput, word)
END ReadToken;

PROCEDURE SkipLine;
BEGIN
  TextIO.SkipLine(defaultInput)
END SkipLine;

PROCEDURE WriteChar(ch: CHAR);
BEGIN
  Put(defaultOutput, ch)
END WriteChar;

PROCEDURE WriteString(CONST text: ARRAY OF CHAR);
BEGIN
  PutString(defaultOutput, text)
END WriteString;

PROCEDURE WriteLn;
BEGIN
  PutLine(defaultOutput)
END WriteLn;

END STextIO.
