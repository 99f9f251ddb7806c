IMPLEMENTATION MODULE PliOutput;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT Channel;
FROM PliScratch IMPORT Text;
IMPORT Channels, Runtime;

CONST TabSize = 24;

PROCEDURE Attach(VAR stream: Stream; channel: Channel);
BEGIN
  stream.channel := channel;
  WITH stream DO
    filled := 0; owesBlank := FALSE; hasBegun := FALSE; isPrint := TRUE; ending := system;
    lineSize := UsualLineSize; pageSize := 0; line := 1; page := 1; isPastPage := FALSE
  END
END Attach;

PROCEDURE OpenString(VAR stream: Stream; target: Text; capacity: INTEGER);
BEGIN
  Attach(stream, NIL);
  stream.isPrint := FALSE;
  stream.lineSize := MAX(INTEGER);
  stream.target := target;
  stream.capacity := capacity
END OpenString;

PROCEDURE LengthOf(VAR stream: Stream): INTEGER;
BEGIN
  RETURN stream.filled
END LengthOf;

PROCEDURE EndLine(VAR stream: Stream);
VAR lineEnd: CHAR;
BEGIN
  WITH stream DO
    IF ending = system THEN
      Channels.PutLine(channel)
    ELSIF ending = padding THEN
      Channels.Pad(channel, " ", filled, lineSize)
    ELSE
      IF ending = returnAndLineFeed THEN Channels.Put(channel, Channels.Return) END;
      lineEnd := Channels.LineFeed;
      Channels.PutBytes(channel, ADR(lineEnd), 1)
    END;
    filled := 0; owesBlank := FALSE;
    IF line < MAX(INTEGER) THEN INC(line) END;
    IF channel = Channels.output THEN Runtime.lineIsOpen := FALSE END
  END
END EndLine;

PROCEDURE Finish(VAR stream: Stream);
BEGIN
  IF stream.filled > 0 THEN EndLine(stream) END
END Finish;

PROCEDURE NewPage(VAR stream: Stream);
BEGIN
  Finish(stream);
  WITH stream DO
    IF hasBegun THEN Channels.Put(channel, Channels.FormFeed); INC(page) END;
    line := 1; owesBlank := FALSE; hasBegun := TRUE; isPastPage := FALSE
  END
END NewPage;

PROCEDURE EndPage(VAR stream: Stream);
BEGIN
  stream.isPastPage := TRUE;
  IF NOT stream.endPage(stream.file) THEN NewPage(stream) END
END EndPage;

(* Tells whether that has raised ENDPAGE. *)
PROCEDURE NewLine(VAR stream: Stream): [BOOLEAN];
BEGIN
  EndLine(stream);
  IF (stream.pageSize = 0) OR (stream.line <= stream.pageSize) OR stream.isPastPage THEN RETURN FALSE END;
  EndPage(stream);
  RETURN TRUE
END NewLine;

PROCEDURE Put(VAR stream: Stream; ch: CHAR);
BEGIN
  IF stream.channel # NIL THEN
    (* A line is not broken inside a character of UTF-8. *)
    IF (stream.filled >= stream.lineSize) AND ((ch < 200C) OR (ch >= 300C)) THEN NewLine(stream) END;
    Channels.Put(stream.channel, ch);
    INC(stream.filled)
  ELSIF stream.filled < stream.capacity THEN
    stream.target^[stream.filled] := ch;
    INC(stream.filled)
  END
END Put;

PROCEDURE NoteOpenLine(VAR stream: Stream);
BEGIN
  stream.hasBegun := TRUE;
  IF (stream.channel = Channels.output) AND (stream.filled > 0) THEN Runtime.lineIsOpen := TRUE END
END NoteOpenLine;

PROCEDURE PutField(VAR stream: Stream; text: Text; length, width: INTEGER);
VAR i: INTEGER;
BEGIN
  stream.hasBegun := TRUE;
  IF stream.owesBlank AND (stream.filled < stream.lineSize) THEN Put(stream, " ") END;
  stream.owesBlank := FALSE;
  FOR i := 0 TO width - 1 DO
    IF i < length THEN Put(stream, text^[i]) ELSE Put(stream, " ") END
  END;
  NoteOpenLine(stream)
END PutField;

(* Where it is not for print, an item stays whole, so that GET can read it back. *)
PROCEDURE PutPlainItem(VAR stream: Stream; text: Text; length: INTEGER; isQuoted: BOOLEAN);
VAR i, lineSize: INTEGER;
BEGIN
  lineSize := stream.lineSize;
  stream.owesBlank := stream.owesBlank OR (stream.channel # NIL) AND (stream.filled > 0);
  IF (stream.filled > 0) AND (length + 2 * VAL(INTEGER, ORD(isQuoted)) >= lineSize - stream.filled) THEN
    NewLine(stream)
  END;
  IF stream.ending # padding THEN stream.lineSize := MAX(INTEGER) END;
  IF isQuoted THEN
    PutField(stream, NIL, 0, 0);
    Put(stream, "'");
    FOR i := 0 TO length - 1 DO
      IF text^[i] = "'" THEN Put(stream, "'") END;
      Put(stream, text^[i])
    END;
    Put(stream, "'");
    NoteOpenLine(stream)
  ELSE
    PutField(stream, text, length, length)
  END;
  stream.lineSize := lineSize;
  stream.owesBlank := TRUE
END PutPlainItem;

PROCEDURE PutItem(VAR stream: Stream; text: Text; length: INTEGER);
VAR stop: INTEGER;
BEGIN
  IF NOT stream.isPrint THEN PutPlainItem(stream, text, length, FALSE); RETURN END;
  IF (stream.filled > 0) OR stream.owesBlank THEN
    stream.owesBlank := FALSE;
    stop := (stream.filled DIV TabSize + 1) * TabSize;
    IF (stop >= stream.lineSize) OR (stop + length > stream.lineSize) THEN
      NewLine(stream)
    ELSE
      PutField(stream, NIL, 0, stop - stream.filled)
    END
  END;
  PutField(stream, text, length, length);
  stream.owesBlank := TRUE
END PutItem;

PROCEDURE PutCharacters(VAR stream: Stream; text: Text; length: INTEGER);
BEGIN
  IF stream.isPrint THEN PutItem(stream, text, length) ELSE PutPlainItem(stream, text, length, TRUE) END
END PutCharacters;

PROCEDURE EndData(VAR stream: Stream);
BEGIN
  Put(stream, ";");
  NoteOpenLine(stream)
END EndData;

PROCEDURE RequireFile(VAR stream: Stream);
BEGIN
  IF stream.channel = NIL THEN Runtime.Blame(Runtime.misuse, "ERROR: a string has no lines or columns") END
END RequireFile;

PROCEDURE Skip(VAR stream: Stream; lines: INTEGER);
BEGIN
  RequireFile(stream);
  IF lines < 1 THEN lines := 1 END;
  IF NOT stream.hasBegun THEN DEC(lines) END;
  stream.hasBegun := TRUE;
  WHILE (lines > 0) AND NOT NewLine(stream) DO DEC(lines) END
END Skip;

PROCEDURE MoveTo(VAR stream: Stream; column: INTEGER);
BEGIN
  RequireFile(stream);
  IF (column < 1) OR (column > stream.lineSize) THEN column := 1 END;
  IF stream.filled + VAL(INTEGER, ORD(stream.owesBlank)) >= column THEN NewLine(stream) END;
  stream.owesBlank := FALSE;
  IF stream.filled < column - 1 THEN PutField(stream, NIL, 0, column - 1 - stream.filled) END
END MoveTo;

(* A line that has been passed, or that the page does not have, ends the page. *)
PROCEDURE Line(VAR stream: Stream; number: INTEGER);
BEGIN
  RequireFile(stream);
  IF number < 1 THEN number := 1 END;
  WITH stream DO
    IF (number >= line + VAL(INTEGER, ORD(filled > 0))) AND ((number <= pageSize) OR (pageSize = 0)) THEN
      WHILE line < number DO EndLine(stream) END
    ELSIF pageSize = 0 THEN
      Finish(stream)
    ELSIF isPastPage THEN
      NewPage(stream)
    ELSE
      Finish(stream); line := pageSize + 1; EndPage(stream)
    END;
    hasBegun := TRUE
  END
END Line;

PROCEDURE Page(VAR stream: Stream; isAlone: BOOLEAN);
BEGIN
  RequireFile(stream);
  WITH stream DO
    IF pageSize > 0 THEN NewPage(stream); RETURN END;
    IF hasBegun THEN INC(page); line := 0 END;
    IF isAlone THEN Skip(stream, 1) END
  END
END Page;

PROCEDURE PutRecord(VAR stream: Stream; text: Text; length: INTEGER);
BEGIN
  Finish(stream);
  Channels.PutBytes(stream.channel, text, length);
  stream.filled := length;
  EndLine(stream);
  stream.hasBegun := FALSE (* the line is ended already, so the next SKIP need not end it *)
END PutRecord;

PROCEDURE Display(text: Text; length: INTEGER);
BEGIN
  IF print.channel = Channels.output THEN
    PutRecord(print, text, length)
  ELSE
    Channels.PutBytes(Channels.output, text, length);
    Channels.PutLine(Channels.output)
  END
END Display;

BEGIN
  Attach(print, Channels.output)
END PliOutput.
