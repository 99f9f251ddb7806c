IMPLEMENTATION MODULE Channels;

FROM SYSTEM IMPORT ADDRESS, ADR, ADDADR;
IMPORT Primitives, Utf16;

CONST
  ControlZ = 32C;

VAR
  inputStream, outputStream, errorStream: Stream;
  inputBuffer, outputBuffer, errorBuffer: Buffer;

(* Going on would lose output silently, and for ever in a program that writes without end. *)
PROCEDURE GiveUp;
CONST Message = "runtime error: the output cannot be written" + LineFeed;
BEGIN
  FlushAll;
  IF Primitives.Write(Primitives.StandardError, ADR(Message), LENGTH(Message)) < 0 THEN (* no one to tell *) END;
  Primitives.Exit(3)
END GiveUp;

PROCEDURE Flush(channel: Channel);
VAR sent, count: CARDINAL; step: INTEGER;
BEGIN
  count := channel^.written;
  IF (count = 0) OR NOT channel^.external THEN RETURN END;
  IF channel = output THEN Flush(errors) END; (* what waits there is older *)
  channel^.written := 0;
  sent := 0;
  REPEAT
    step := Primitives.Write(channel^.handle, ADR(channel^.buffer^[sent]), count - sent);
    IF step <= 0 THEN
      IF channel # errors THEN GiveUp END;
      RETURN
    END;
    INC(sent, step)
  UNTIL sent >= count
END Flush;

PROCEDURE FlushAll;
VAR file: Channel;
BEGIN
  Flush(errors);
  Flush(output);
  file := files;
  WHILE file # NIL DO Flush(file); file := file^.link END
END FlushAll;

PROCEDURE Unread(channel: Channel): CARDINAL;
BEGIN
  IF channel^.encoding # bytewise THEN RETURN Utf16.Unread(channel) END;
  RETURN channel^.filled - channel^.next
END Unread;

(* Makes room for at least one byte, or gives FALSE for a string that is full. *)
PROCEDURE MakeRoom(channel: Channel): BOOLEAN;
BEGIN
  WITH channel^ DO
    IF NOT external THEN cut := TRUE; RETURN FALSE END;
    IF channel = errors THEN
      (* Its room stays 0, so that every byte comes here and keeps its place among those of the output. *)
      Flush(output)
    ELSE
      IF (next < filled) AND (Primitives.Seek(handle, -VAL(LONGINT, filled - next), Primitives.FromHere) < 0) THEN
        GiveUp
      END;
      next := 0; filled := 0; drained := FALSE;
      room := BufferSize
    END;
    IF written = BufferSize THEN Flush(channel) END
  END;
  RETURN TRUE
END MakeRoom;

PROCEDURE PutByte(channel: Channel; byte: CHAR);
BEGIN
  IF (channel^.written < channel^.room) OR MakeRoom(channel) THEN
    channel^.buffer^[channel^.written] := byte;
    INC(channel^.written)
  END
END PutByte;

PROCEDURE PutLine(channel: Channel);
BEGIN
  IF Primitives.EndsLinesWithCrLf() AND channel^.external THEN PutByte(channel, Return) END;
  PutByte(channel, LineFeed);
  IF channel^.watched THEN Flush(channel) END
END PutLine;

PROCEDURE PutSlowly(channel: Channel; ch: CHAR);
BEGIN
  IF ch = LineFeed THEN PutLine(channel) ELSE PutByte(channel, ch) END
END PutSlowly;

PROCEDURE Put(channel: Channel; ch: CHAR);
VAR written: CARDINAL;
BEGIN
  written := channel^.written;
  IF (ch # LineFeed) AND (written < channel^.room) THEN
    channel^.buffer^[written] := ch;
    channel^.written := written + 1
  ELSE
    PutSlowly(channel, ch)
  END
END Put;

PROCEDURE PutString(channel: Channel; CONST text: ARRAY OF CHAR);
VAR i, written: CARDINAL; ch: CHAR;
BEGIN
  written := channel^.written;
  FOR i := 0 TO HIGH(text) DO
    ch := text[i];
    IF (ch > LineFeed) AND (written < channel^.room) THEN
      channel^.buffer^[written] := ch;
      INC(written)
    ELSE
      channel^.written := written;
      IF ch = 0C THEN RETURN END;
      PutSlowly(channel, ch);
      written := channel^.written
    END
  END;
  channel^.written := written
END PutString;

PROCEDURE Pad(channel: Channel; ch: CHAR; length, width: CARDINAL);
BEGIN
  WHILE length < width DO Put(channel, ch); INC(length) END
END Pad;

PROCEDURE PutBytes(channel: Channel; bytes: ADDRESS; count: CARDINAL);
VAR step: CARDINAL;
BEGIN
  WITH channel^ DO
    WHILE (count > 0) AND ((written < room) OR MakeRoom(channel)) DO
      IF external THEN step := BufferSize - written ELSE step := room - written END;
      IF step > count THEN step := count END;
      Primitives.Move(ADR(buffer^[written]), bytes, step);
      INC(written, step);
      bytes := ADDADR(bytes, step);
      DEC(count, step)
    END;
    IF watched THEN Flush(channel) END
  END
END PutBytes;

PROCEDURE Receive(channel: Channel; start, most: CARDINAL): CARDINAL;
VAR count: INTEGER;
BEGIN
  count := Primitives.Read(channel^.handle, ADR(channel^.buffer^[start]), most);
  IF count > 0 THEN RETURN count END;
  channel^.drained := TRUE;
  RETURN 0
END Receive;

(* Reads more, after the byte last taken and the few that are unread. Gives FALSE if there is no more. *)
PROCEDURE Refill(channel: Channel): BOOLEAN;
VAR count: CARDINAL;
BEGIN
  WITH channel^ DO
    IF drained OR NOT external THEN RETURN FALSE END;
    IF channel = input THEN Flush(errors); Flush(output) ELSE Flush(channel) END;
    room := 0;
    IF next > 1 THEN
      filled := filled - next + 1;
      Primitives.Move(buffer, ADR(buffer^[next - 1]), filled);
      next := 1
    END;
    IF encoding # bytewise THEN
      count := Receive(channel, Utf16.Waiting, Utf16.Portion);
      Utf16.Decode(channel, count)
    ELSE
      (* The first bytes may yet turn out to be UTF-16. *)
      IF next = 0 THEN count := Utf16.Portion ELSE count := BufferSize END;
      count := Receive(channel, filled, count - filled);
      INC(filled, count)
    END;
    RETURN count > 0
  END
END Refill;

(* Reads no further than it must to tell, since a person may be typing. *)
PROCEDURE StartsWith(channel: Channel; CONST mark: ARRAY OF CHAR): BOOLEAN;
VAR i: CARDINAL;
BEGIN
  FOR i := 0 TO LENGTH(mark) - 1 DO
    IF ((i = channel^.filled) AND NOT Refill(channel)) OR (channel^.buffer^[i] # mark[i]) THEN RETURN FALSE END
  END;
  RETURN TRUE
END StartsWith;

(* Windows editors begin a file with a few bytes that tell its encoding, and are no part of its text. *)
PROCEDURE ReadByteOrderMark(channel: Channel);
VAR count: CARDINAL;
BEGIN
  WITH channel^ DO
    IF (StartsWith(channel, 377C + 376C) OR StartsWith(channel, 376C + 377C))
      AND ((channel = input) OR (Primitives.Seek(handle, 0, Primitives.FromHere) <= VAL(LONGINT, filled)))
    THEN
      IF buffer^[0] = 377C THEN encoding := littleEndian ELSE encoding := bigEndian END;
      count := filled;
      filled := 0;
      Primitives.Move(ADR(buffer^[Utf16.Waiting]), buffer, count);
      Utf16.Decode(channel, count)
    END;
    IF StartsWith(channel, 357C + 273C + 277C) THEN next := 3 END
  END
END ReadByteOrderMark;

PROCEDURE PeekSlowly(channel: Channel): CHAR;
BEGIN
  WITH channel^ DO
    IF filled = 0 THEN ReadByteOrderMark(channel) END;
    IF ((next = filled) AND NOT Refill(channel)) OR (buffer^[next] = ControlZ) THEN RETURN 0C END;
    IF buffer^[next] # Return THEN RETURN buffer^[next] END;
    IF ((next + 1 < filled) OR Refill(channel)) AND (buffer^[next + 1] = LineFeed) THEN INC(next) END;
    RETURN LineFeed
  END
END PeekSlowly;

PROCEDURE Peek(channel: Channel): CHAR;
VAR ch: CHAR;
BEGIN
  IF channel^.next < channel^.filled THEN
    ch := channel^.buffer^[channel^.next];
    IF ch > ControlZ THEN RETURN ch END
  END;
  RETURN PeekSlowly(channel)
END Peek;

PROCEDURE AtEnd(channel: Channel): BOOLEAN;
BEGIN
  RETURN (Peek(channel) = 0C) AND ((channel^.next = channel^.filled) OR (channel^.buffer^[channel^.next] # 0C))
END AtEnd;

PROCEDURE Skip(channel: Channel);
BEGIN
  INC(channel^.next)
END Skip;

PROCEDURE Get(channel: Channel): CHAR;
VAR ch: CHAR;
BEGIN
  ch := Peek(channel);
  IF (ch # 0C) OR NOT AtEnd(channel) THEN INC(channel^.next) END;
  RETURN ch
END Get;

PROCEDURE Unget(channel: Channel; ch: CHAR);
BEGIN
  WITH channel^ DO
    IF next > 0 THEN
      DEC(next);
      buffer^[next] := ch
    ELSIF external AND (room = 0) AND (filled < BufferSize) THEN
      Primitives.Move(ADR(buffer^[1]), buffer, filled);
      INC(filled);
      buffer^[0] := ch
    END
  END
END Unget;

PROCEDURE GetBytes(channel: Channel; bytes: ADDRESS; count: CARDINAL): CARDINAL;
VAR done, step: CARDINAL;
BEGIN
  done := 0;
  WITH channel^ DO
    WHILE (done < count) AND ((next < filled) OR Refill(channel)) DO
      step := filled - next;
      IF step > count - done THEN step := count - done END;
      Primitives.Move(ADDADR(bytes, done), ADR(buffer^[next]), step);
      INC(next, step);
      INC(done, step)
    END
  END;
  RETURN done
END GetBytes;

PROCEDURE Attach(VAR stream: Stream; text: ADDRESS): Channel;
BEGIN
  WITH stream DO
    buffer := text;
    written := 0; room := 0; next := 0; filled := 0;
    external := FALSE; cut := FALSE; watched := FALSE
  END;
  RETURN ADR(stream)
END Attach;

PROCEDURE BeginString(VAR stream: Stream; VAR target: ARRAY OF CHAR): Channel;
VAR channel: Channel;
BEGIN
  channel := Attach(stream, ADR(target));
  stream.room := HIGH(target) + 1;
  RETURN channel
END BeginString;

PROCEDURE EndString(channel: Channel);
BEGIN
  IF channel^.written < channel^.room THEN channel^.buffer^[channel^.written] := 0C END
END EndString;

PROCEDURE OverString(VAR stream: Stream; CONST source: ARRAY OF CHAR): Channel;
VAR channel: Channel;
BEGIN
  channel := Attach(stream, ADR(source));
  stream.filled := LENGTH(source);
  RETURN channel
END OverString;

BEGIN
  input := ADR(inputStream);
  inputStream.buffer := ADR(inputBuffer);
  inputStream.external := TRUE;
  inputStream.readable := TRUE;

  output := ADR(outputStream);
  outputStream.buffer := ADR(outputBuffer);
  outputStream.handle := Primitives.StandardOutput;
  outputStream.external := TRUE;
  outputStream.writable := TRUE;
  outputStream.watched := Primitives.IsTerminal(Primitives.StandardOutput);

  errors := ADR(errorStream);
  errorStream.buffer := ADR(errorBuffer);
  errorStream.handle := Primitives.StandardError;
  errorStream.external := TRUE;
  errorStream.writable := TRUE;
  errorStream.watched := TRUE
END Channels.
