IMPLEMENTATION MODULE M2RTS;

FROM Channels IMPORT errors, Put, PutString, PutLine;
FROM WholeText IMPORT PutCardinal;
IMPORT Runtime;

PROCEDURE Length(CONST text: ARRAY OF CHAR): CARDINAL;
BEGIN
  RETURN LENGTH(text)
END Length;

PROCEDURE Halt(CONST file: ARRAY OF CHAR; line: CARDINAL; CONST procedure, message: ARRAY OF CHAR);
BEGIN
  PutString(errors, file); Put(errors, ":"); PutCardinal(errors, line, 0); PutString(errors, ": ");
  PutString(errors, procedure); PutString(errors, ": "); PutString(errors, message); PutLine(errors);
  Runtime.Halt
END Halt;

PROCEDURE ExitOnHalt(status: INTEGER);
BEGIN
  Runtime.haltStatusLessOne := status - 1
END ExitOnHalt;

PROCEDURE InstallTerminationProcedure(finalizer: PROC): [BOOLEAN];
BEGIN
  Runtime.AtEnd(finalizer);
  RETURN TRUE
END InstallTerminationProcedure;

END M2RTS.
