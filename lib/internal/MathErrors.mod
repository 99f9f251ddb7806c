IMPLEMENTATION MODULE MathErrors;

FROM Channels IMPORT Channel, Stream, Put, PutString, BeginString, EndString;
FROM RealText IMPORT PutShort;
IMPORT Runtime;

PROCEDURE Refuse(CONST name: ARRAY OF CHAR; x, y: REAL; CONST verdict: ARRAY OF CHAR);
VAR text: ARRAY [0..79] OF CHAR; stream: Stream; message: Channel;
BEGIN
  message := BeginString(stream, text);
  PutString(message, name); Put(message, "("); PutShort(message, x, HIGH(text));
  IF y # 0.0 THEN PutString(message, ", "); PutShort(message, y, HIGH(text)) END;
  PutString(message, verdict);
  EndString(message);
  Runtime.Blame(Runtime.misuse, text)
END Refuse;

PROCEDURE Undefined(CONST name: ARRAY OF CHAR; x: REAL; [y: REAL = 0.0]);
BEGIN
  Refuse(name, x, y, ") is not defined")
END Undefined;

PROCEDURE TooLarge(CONST name: ARRAY OF CHAR; x: REAL; [y: REAL = 0.0]);
BEGIN
  Refuse(name, x, y, ") is too large")
END TooLarge;

END MathErrors.
