IMPLEMENTATION MODULE libc;

FROM SYSTEM IMPORT ADDRESS;
FROM Channels IMPORT output, errors, Put, PutString, PutLine, PutBytes, Get, AtEnd, input;
FROM FormatFields IMPORT LengthAt;
IMPORT Primitives, PrintfFormat, Random, Runtime, Storage, WallClock;

PROCEDURE exit(status: INTEGER);
BEGIN
  Runtime.Stop(status)
END exit;

PROCEDURE printf(CONST format: ARRAY OF CHAR; ...): [INTEGER];
BEGIN
  RETURN PrintfFormat.PutFormatted(output, format, arguments)
END printf;

PROCEDURE puts(CONST text: ARRAY OF CHAR): [INTEGER];
BEGIN
  PutString(output, text);
  PutLine(output);
  RETURN LENGTH(text) + 1
END puts;

PROCEDURE putchar(code: INTEGER): [INTEGER];
BEGIN
  Put(output, CHR(code MOD 256));
  RETURN code
END putchar;

PROCEDURE getchar(): [INTEGER];
BEGIN
  IF AtEnd(input) THEN RETURN -1 END;
  RETURN ORD(Get(input))
END getchar;

PROCEDURE write(descriptor: INTEGER; bytes: ADDRESS; count: CARDINAL): [INTEGER];
BEGIN
  CASE descriptor OF
    Primitives.StandardOutput: PutBytes(output, bytes, count)
  | Primitives.StandardError: PutBytes(errors, bytes, count)
  ELSE
    RETURN -1
  END;
  RETURN count
END write;

PROCEDURE strlen(text: ADDRESS): CARDINAL;
BEGIN
  RETURN LengthAt(text, MAX(CARDINAL))
END strlen;

PROCEDURE memset(target: ADDRESS; value: INTEGER; count: CARDINAL): [ADDRESS];
BEGIN
  Primitives.Fill(target, CHR(value MOD 256), count);
  RETURN target
END memset;

PROCEDURE memcpy(target, source: ADDRESS; count: CARDINAL): [ADDRESS];
BEGIN
  Primitives.Move(target, source, count);
  RETURN target
END memcpy;

PROCEDURE malloc(size: CARDINAL): ADDRESS;
VAR block: ADDRESS;
BEGIN
  IF NOT Storage.Available(size) THEN RETURN NIL END;
  Storage.ALLOCATE(block, size);
  RETURN block
END malloc;

PROCEDURE free(block: ADDRESS);
BEGIN
  Storage.DEALLOCATE(block, 0)
END free;

PROCEDURE rand(): INTEGER;
BEGIN
  RETURN Random.RandomInt(MAX(INTEGER))
END rand;

PROCEDURE srand(seed: LONGINT);
BEGIN
  Random.RandomInit(CARDINAL(VAL(INTEGER, seed)))
END srand;

PROCEDURE time(place: ADDRESS): [LONGINT];
VAR seconds: LONGINT; copy: POINTER TO LONGINT;
BEGIN
  seconds := WallClock.Milliseconds() DIV 1000;
  copy := place;
  IF copy # NIL THEN copy^ := seconds END;
  RETURN seconds
END time;

END libc.
