IMPLEMENTATION MODULE FIO;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT LineFeed, Put, PutString, PutLine, PutBytes, Flush, Peek, Get, AtEnd, Unget, GetBytes;
FROM ChannelText IMPORT GetLine;
FROM IsoChannels IMPORT Reader, Writer;
IMPORT FileChannels, Primitives;

PROCEDURE Exists(CONST name: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN FileChannels.Exists(name)
END Exists;

PROCEDURE Open(CONST name: ARRAY OF CHAR; mode: CARDINAL): File;
VAR file: File;
BEGIN
  IF FileChannels.Open(file, name, mode) < 0 THEN RETURN NIL END;
  file^.readable := NOT file^.writable;
  RETURN file
END Open;

PROCEDURE OpenToRead(CONST name: ARRAY OF CHAR): File;
BEGIN
  RETURN Open(name, Primitives.ReadOnly)
END OpenToRead;

PROCEDURE OpenToWrite(CONST name: ARRAY OF CHAR): File;
BEGIN
  RETURN Open(name, Primitives.Replace)
END OpenToWrite;

PROCEDURE IsNoError(file: File): BOOLEAN;
BEGIN
  RETURN (file # NIL) AND file^.external
END IsNoError;

PROCEDURE Close(file: File);
BEGIN
  IF file # NIL THEN FileChannels.Close(file) END
END Close;

PROCEDURE EOF(file: File): BOOLEAN;
BEGIN
  RETURN NOT IsNoError(file) OR file^.metEnd
END EOF;

PROCEDURE EOLN(file: File): BOOLEAN;
BEGIN
  RETURN Peek(Reader(file)) = LineFeed
END EOLN;

PROCEDURE ReadChar(file: File): CHAR;
BEGIN
  Reader(file);
  file^.metEnd := AtEnd(file);
  RETURN Get(file)
END ReadChar;

PROCEDURE UnReadChar(file: File; ch: CHAR);
BEGIN
  Reader(file);
  IF NOT file^.metEnd OR (ch # 0C) THEN Unget(file, ch) END; (* the 0C of the end was never there *)
  file^.metEnd := FALSE
END UnReadChar;

PROCEDURE ReadString(file: File; VAR line: ARRAY OF CHAR);
BEGIN
  Reader(file);
  file^.metEnd := NOT GetLine(file, line)
END ReadString;

PROCEDURE WriteChar(file: File; ch: CHAR);
BEGIN
  Put(Writer(file), ch)
END WriteChar;

PROCEDURE WriteString(file: File; CONST text: ARRAY OF CHAR);
BEGIN
  PutString(Writer(file), text)
END WriteString;

PROCEDURE WriteLine(file: File);
BEGIN
  PutLine(Writer(file))
END WriteLine;

PROCEDURE FlushBuffer(file: File);
BEGIN
  IF file # NIL THEN Flush(file) END
END FlushBuffer;

PROCEDURE ReadNBytes(file: File; count: CARDINAL; bytes: ADDRESS): [CARDINAL];
VAR taken: CARDINAL;
BEGIN
  taken := GetBytes(Reader(file), bytes, count);
  file^.metEnd := taken < count;
  RETURN taken
END ReadNBytes;

PROCEDURE WriteNBytes(file: File; count: CARDINAL; bytes: ADDRESS): [CARDINAL];
BEGIN
  PutBytes(Writer(file), bytes, count);
  RETURN count
END WriteNBytes;

PROCEDURE ReadCardinal(file: File): CARDINAL;
VAR value: CARDINAL;
BEGIN
  value := 0;
  ReadNBytes(file, SIZE(value), ADR(value));
  RETURN value
END ReadCardinal;

PROCEDURE WriteCardinal(file: File; value: CARDINAL);
BEGIN
  WriteNBytes(file, SIZE(value), ADR(value))
END WriteCardinal;

BEGIN
  StdIn := Channels.input;
  StdOut := Channels.output;
  StdErr := Channels.errors
END FIO.
