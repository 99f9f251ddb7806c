IMPLEMENTATION MODULE ProgramArgs;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT Stream;
FROM FormatFields IMPORT LengthAt;
IMPORT Primitives;

VAR
  current: CARDINAL;
  stream: Stream;

PROCEDURE ArgChan(): ChanId;
BEGIN
  RETURN ADR(stream)
END ArgChan;

PROCEDURE IsArgPresent(): BOOLEAN;
BEGIN
  RETURN stream.buffer # NIL
END IsArgPresent;

PROCEDURE NextArg;
BEGIN
  IF (current > 0) AND NOT IsArgPresent() THEN RETURN END;
  INC(current);
  WITH stream DO
    buffer := Primitives.Argument(current);
    next := 0;
    IF buffer = NIL THEN filled := 0 ELSE filled := LengthAt(buffer, MAX(CARDINAL)) END;
    lastLineEnded := buffer = NIL;
    readable := TRUE
  END
END NextArg;

BEGIN
  NextArg
END ProgramArgs.
