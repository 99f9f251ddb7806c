IMPLEMENTATION MODULE StdError;

FROM Channels IMPORT errors, Put, PutString, PutLine;

PROCEDURE Write(ch: CHAR);
BEGIN
  Put(errors, ch)
END Write;

PROCEDURE WriteString(CONST text: ARRAY OF CHAR);
BEGIN
  PutString(errors, text)
END WriteString;

PROCEDURE WriteLn;
BEGIN
  PutLine(errors)
END WriteLn;

END StdError.
