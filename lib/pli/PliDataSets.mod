IMPLEMENTATION MODULE PliDataSets;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT GetBytes, PutBytes, LineFeed;
FROM PliConditions IMPORT None;
FROM PliFiles IMPORT File, Raise;
FROM PliScratch IMPORT Text;
FROM PliStrings IMPORT Compare;
FROM PliTitles IMPORT Format;
FROM Storage IMPORT ALLOCATE, DEALLOCATE;
IMPORT FileChannels, PliInput, PliOutput, Primitives;

CONST
  PlainMark = "minic plain "; KeyedMark = "minic keyed "; Version = "1" + LineFeed;
  LongRecord = 65535; LargestRecord = 40000000H; SmallestBuffer = 16384;
  Unreadable = 42; (* IBM's code for an error in the input *)

PROCEDURE Reserve(VAR buffer: Buffer; size: INTEGER);
BEGIN
  IF (size <= buffer.room) AND (buffer.bytes # NIL) THEN RETURN END;
  IF size < SmallestBuffer THEN size := SmallestBuffer END;
  DEALLOCATE(buffer.bytes, 0);
  ALLOCATE(buffer.bytes, size);
  buffer.room := size
END Reserve;

PROCEDURE Take(file: File; count: INTEGER; VAR buffer: Buffer): [BOOLEAN];
BEGIN
  Reserve(buffer, count);
  buffer.length := GetBytes(file^.channel, buffer.bytes, count);
  RETURN buffer.length > 0
END Take;

PROCEDURE FetchPrefixed(file: File; VAR buffer: Buffer): BOOLEAN;
VAR length, got: CARDINAL;
BEGIN
  length := 0;
  got := GetBytes(file^.channel, ADR(length), 2);
  IF got = 0 THEN RETURN FALSE END;
  IF length = LongRecord THEN got := GetBytes(file^.channel, ADR(length), 4) - 2 END;
  IF (got = 2) AND (length <= LargestRecord) THEN Take(file, length, buffer) END;
  IF (got # 2) OR (VAL(CARDINAL, buffer.length) # length) THEN
    Raise(file, None, Unreadable, "ERROR: % ends inside a record; was it written with another TYPE?", NIL, 0)
  END;
  RETURN TRUE
END FetchPrefixed;

PROCEDURE Fetch(file: File; wanted: INTEGER; VAR buffer: Buffer): BOOLEAN;
BEGIN
  WITH file^ DO
    CASE options.format OF
      prefixed: RETURN FetchPrefixed(file, buffer)
    | fixedLength: RETURN Take(file, options.recordSize, buffer)
    | unformatted: RETURN Take(file, wanted, buffer)
    ELSE
      IF source^.next > 0 THEN source^.hasLine := FALSE END;
      IF NOT PliInput.FindLine(source^) THEN RETURN FALSE END;
      source^.hasLine := FALSE;
      Reserve(buffer, source^.length);
      Primitives.Move(buffer.bytes, source^.line, source^.length);
      buffer.length := source^.length;
      RETURN TRUE
    END
  END
END Fetch;

PROCEDURE Emit(file: File; bytes: Text; length: INTEGER);
VAR escape: CARDINAL;
BEGIN
  WITH file^ DO
    IF options.format = lines THEN PliOutput.PutRecord(sink^, bytes, length); RETURN END;
    IF (options.format = prefixed) AND (length < LongRecord) THEN
      PutBytes(channel, ADR(length), 2)
    ELSIF options.format = prefixed THEN
      escape := LongRecord;
      PutBytes(channel, ADR(escape), 2);
      PutBytes(channel, ADR(length), 4)
    END;
    PutBytes(channel, bytes, length)
  END
END Emit;

PROCEDURE TakeHeading(file: File): Heading;
VAR mark: ARRAY [1..LENGTH(PlainMark)] OF CHAR; version: ARRAY [1..LENGTH(Version)] OF CHAR; count: INTEGER;
  heading: Heading;
BEGIN
  IF NOT FileChannels.IsOpen(file^.channel) OR (FileChannels.Seek(file^.channel, 0, Primitives.FromStart) < 0) THEN
    RETURN noHeading (* a pipe cannot be read twice *)
  END;
  count := GetBytes(file^.channel, ADR(mark), SIZE(mark));
  IF Compare(ADR(mark), count, ADR(PlainMark), SIZE(mark), 0C) = 0 THEN
    heading := plain
  ELSIF Compare(ADR(mark), count, ADR(KeyedMark), SIZE(mark), 0C) = 0 THEN
    heading := withKeys
  ELSE
    FileChannels.Seek(file^.channel, 0, Primitives.FromStart);
    RETURN noHeading
  END;
  count := GetBytes(file^.channel, ADR(version), SIZE(version));
  IF Compare(ADR(version), count, ADR(Version), SIZE(version), 0C) # 0 THEN
    Raise(file, None, Unreadable, "ERROR: % was written by a later version of minic", NIL, 0)
  END;
  RETURN heading
END TakeHeading;

PROCEDURE EmitHeading(file: File; heading: Heading);
BEGIN
  CASE heading OF
    plain: PutBytes(file^.channel, ADR(PlainMark), LENGTH(PlainMark))
  | withKeys: PutBytes(file^.channel, ADR(KeyedMark), LENGTH(KeyedMark))
  | noHeading: RETURN
  END;
  PutBytes(file^.channel, ADR(Version), LENGTH(Version))
END EmitHeading;

END PliDataSets.
