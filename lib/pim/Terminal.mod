IMPLEMENTATION MODULE Terminal;

FROM Channels IMPORT LineFeed, input, output, Put, PutString, PutLine, Get, Unget;
FROM ChannelText IMPORT GetLine;

VAR last: CHAR; (* 0C if there is nothing to put back *)

PROCEDURE Write(ch: CHAR);
BEGIN
  Put(output, ch)
END Write;

PROCEDURE WriteString(CONST text: ARRAY OF CHAR);
BEGIN
  PutString(output, text)
END WriteString;

PROCEDURE WriteLn;
BEGIN
  PutLine(output)
END WriteLn;

PROCEDURE ReadChar(): [CHAR];
BEGIN
  last := Get(input);
  RETURN last
END ReadChar;

PROCEDURE Read(VAR ch: CHAR);
BEGIN
  ch := ReadChar()
END Read;

PROCEDURE ReadString(VAR line: ARRAY OF CHAR);
BEGIN
  IF GetLine(input, line) THEN last := LineFeed ELSE last := 0C END
END ReadString;

PROCEDURE ReadAgain;
BEGIN
  IF last # 0C THEN Unget(input, last) END;
  last := 0C
END ReadAgain;

END Terminal.
