IMPLEMENTATION MODULE PliOutput;

FROM PliScratch IMPORT Text;
IMPORT Channels, Runtime;

CONST TabSize = 24;

VAR hasBegun: BOOLEAN;

PROCEDURE OpenString(VAR stream: Stream; target: Text; capacity: INTEGER);
BEGIN
  stream.target := target;
  stream.capacity := capacity;
  stream.filled := 0;
  stream.owesBlank := FALSE
END OpenString;

PROCEDURE LengthOf(VAR stream: Stream): INTEGER;
BEGIN
  RETURN stream.filled
END LengthOf;

PROCEDURE EndLine;
BEGIN
  Channels.PutLine(Channels.output);
  print.filled := 0;
  print.owesBlank := FALSE;
  Runtime.lineIsOpen := FALSE
END EndLine;

PROCEDURE Put(VAR stream: Stream; ch: CHAR);
BEGIN
  IF stream.target = NIL THEN
    (* A line is not broken inside a character of UTF-8. *)
    IF (stream.filled >= lineSize) AND ((ch < 200C) OR (ch >= 300C)) THEN EndLine END;
    Channels.Put(Channels.output, ch);
    INC(stream.filled);
    Runtime.lineIsOpen := TRUE
  ELSIF stream.filled < stream.capacity THEN
    stream.target^[stream.filled] := ch;
    INC(stream.filled)
  END
END Put;

PROCEDURE PutField(VAR stream: Stream; text: Text; length, width: INTEGER);
VAR i: INTEGER;
BEGIN
  IF stream.target = NIL THEN hasBegun := TRUE END;
  IF stream.owesBlank AND ((stream.filled < lineSize) OR (stream.target # NIL)) THEN Put(stream, " ") END;
  stream.owesBlank := FALSE;
  FOR i := 0 TO width - 1 DO
    IF i < length THEN Put(stream, text^[i]) ELSE Put(stream, " ") END
  END
END PutField;

PROCEDURE PutItem(VAR stream: Stream; text: Text; length: INTEGER);
VAR stop: INTEGER;
BEGIN
  IF (stream.target = NIL) AND ((stream.filled > 0) OR stream.owesBlank) THEN
    stream.owesBlank := FALSE;
    stop := (stream.filled DIV TabSize + 1) * TabSize;
    IF (stop >= lineSize) OR (stop + length > lineSize) THEN
      EndLine
    ELSE
      PutField(stream, NIL, 0, stop - stream.filled)
    END
  END;
  PutField(stream, text, length, length);
  stream.owesBlank := TRUE
END PutItem;

PROCEDURE EndData(VAR stream: Stream);
BEGIN
  Put(stream, ";")
END EndData;

PROCEDURE RequireFile(VAR stream: Stream);
BEGIN
  IF stream.target # NIL THEN Runtime.Blame(Runtime.misuse, "ERROR: a string has no lines or columns") END
END RequireFile;

PROCEDURE Skip(VAR stream: Stream; lines: INTEGER);
BEGIN
  RequireFile(stream);
  IF lines < 1 THEN lines := 1 END;
  IF NOT hasBegun THEN DEC(lines) END;
  hasBegun := TRUE;
  WHILE lines > 0 DO EndLine; DEC(lines) END
END Skip;

PROCEDURE MoveTo(VAR stream: Stream; column: INTEGER);
BEGIN
  RequireFile(stream);
  IF (column < 1) OR (column > lineSize) THEN column := 1 END;
  IF stream.filled + VAL(INTEGER, ORD(stream.owesBlank)) >= column THEN EndLine END;
  stream.owesBlank := FALSE;
  IF stream.filled < column - 1 THEN PutField(stream, NIL, 0, column - 1 - stream.filled) END
END MoveTo;

PROCEDURE Display(text: Text; length: INTEGER);
BEGIN
  IF print.filled > 0 THEN EndLine END;
  Channels.PutBytes(Channels.output, text, length);
  EndLine;
  hasBegun := FALSE (* the line is ended already, so the next SKIP need not end it *)
END Display;

BEGIN
  lineSize := 120
END PliOutput.
