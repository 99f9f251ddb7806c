IMPLEMENTATION MODULE FileSystem;

FROM SYSTEM IMPORT ADDRESS, ADR;
IMPORT FileChannels, Primitives;

CONST LowBits = 8 * SIZE(CARDINAL);

PROCEDURE Respond(VAR file: File; failure: INTEGER);
BEGIN
  IF failure = 0 THEN
    file.res := done
  ELSIF failure = Primitives.NoSuchFile THEN
    file.res := unknownfile
  ELSE
    file.res := notdone
  END
END Respond;

PROCEDURE IsOpen(VAR file: File): [BOOLEAN];
BEGIN
  IF (file.channel # NIL) AND file.channel^.external THEN file.res := done ELSE file.res := callerror END;
  RETURN file.res = done
END IsOpen;

PROCEDURE Lookup(VAR file: File; CONST name: ARRAY OF CHAR; create: BOOLEAN);
VAR failure: INTEGER;
BEGIN
  file.channel := NIL;
  failure := FileChannels.Open(file.channel, name, Primitives.ReadWrite);
  IF (failure = Primitives.NoSuchFile) AND create THEN
    failure := FileChannels.Open(file.channel, name, Primitives.Create)
  ELSIF failure = Primitives.NoPermission THEN
    failure := FileChannels.Open(file.channel, name, Primitives.ReadOnly)
  END;
  file.eof := failure # 0;
  Respond(file, failure)
END Lookup;

PROCEDURE Close(VAR file: File);
BEGIN
  IF IsOpen(file) THEN FileChannels.Close(file.channel) END;
  file.channel := NIL
END Close;

PROCEDURE Delete(CONST name: ARRAY OF CHAR; VAR file: File);
BEGIN
  Respond(file, FileChannels.Remove(name))
END Delete;

PROCEDURE Reset(VAR file: File);
BEGIN
  SetPos(file, 0, 0)
END Reset;

PROCEDURE SetRead(VAR file: File);
BEGIN
  IsOpen(file)
END SetRead;

PROCEDURE SetWrite(VAR file: File);
BEGIN
  IF IsOpen(file) AND NOT file.channel^.writable THEN file.res := callerror END
END SetWrite;

PROCEDURE ReadBytes(VAR file: File; bytes: ADDRESS; count: CARDINAL);
BEGIN
  file.eof := NOT IsOpen(file) OR (Channels.GetBytes(file.channel, bytes, count) < count);
  IF file.eof THEN Primitives.Fill(bytes, 0C, count) END
END ReadBytes;

PROCEDURE ReadChar(VAR file: File; VAR ch: CHAR);
BEGIN
  ReadBytes(file, ADR(ch), SIZE(ch))
END ReadChar;

PROCEDURE ReadWord(VAR file: File; VAR word: WORD);
BEGIN
  ReadBytes(file, ADR(word), SIZE(word))
END ReadWord;

PROCEDURE ReadByte(VAR file: File; VAR byte: BYTE);
BEGIN
  ReadBytes(file, ADR(byte), SIZE(byte))
END ReadByte;

PROCEDURE WriteBytes(VAR file: File; bytes: ADDRESS; count: CARDINAL);
BEGIN
  SetWrite(file);
  IF file.res = done THEN Channels.PutBytes(file.channel, bytes, count) END
END WriteBytes;

PROCEDURE WriteChar(VAR file: File; ch: CHAR);
BEGIN
  WriteBytes(file, ADR(ch), SIZE(ch))
END WriteChar;

PROCEDURE WriteWord(VAR file: File; word: WORD);
BEGIN
  WriteBytes(file, ADR(word), SIZE(word))
END WriteWord;

PROCEDURE WriteByte(VAR file: File; byte: BYTE);
BEGIN
  WriteBytes(file, ADR(byte), SIZE(byte))
END WriteByte;

PROCEDURE SetPos(VAR file: File; high, low: CARDINAL);
VAR position: LONGINT;
BEGIN
  IF NOT IsOpen(file) THEN RETURN END;
  position := LONGINT(VAL(LONGCARD, high) SHL LowBits + low);
  IF FileChannels.Seek(file.channel, position, Primitives.FromStart) < 0 THEN file.res := notdone END;
  file.eof := FALSE
END SetPos;

PROCEDURE Split(position: LONGINT; VAR high, low: CARDINAL);
BEGIN
  high := CARDINAL(position SHR LowBits);
  low := CARDINAL(position)
END Split;

PROCEDURE GetPos(VAR file: File; VAR high, low: CARDINAL);
BEGIN
  IF IsOpen(file) THEN Split(FileChannels.Position(file.channel), high, low) ELSE Split(0, high, low) END
END GetPos;

PROCEDURE Length(VAR file: File; VAR high, low: CARDINAL);
BEGIN
  IF IsOpen(file) THEN Split(FileChannels.Size(file.channel), high, low) ELSE Split(0, high, low) END
END Length;

END FileSystem.
