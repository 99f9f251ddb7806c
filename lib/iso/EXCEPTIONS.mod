IMPLEMENTATION MODULE EXCEPTIONS;

FROM SYSTEM IMPORT ADDRESS;
FROM Runtime IMPORT HandlerPointer, Handling;
IMPORT Runtime, Strings;

TYPE ExceptionSource = ADDRESS; (* only ever compared *)

VAR sources: CARDINAL;

PROCEDURE AllocateSource(VAR source: ExceptionSource);
BEGIN
  INC(sources);
  source := ADDRESS(sources)
END AllocateSource;

PROCEDURE RAISE(source: ExceptionSource; number: ExceptionNumber; CONST message: ARRAY OF CHAR);
BEGIN
  Runtime.Raise(source, number, message)
END RAISE;

PROCEDURE IsExceptionalExecution(): BOOLEAN;
BEGIN
  RETURN Handling() # NIL
END IsExceptionalExecution;

PROCEDURE IsCurrentSource(source: ExceptionSource): BOOLEAN;
VAR handler: HandlerPointer;
BEGIN
  handler := Handling();
  RETURN (handler # NIL) AND (handler^.caught.kind = Runtime.raised) AND (handler^.caught.source = source)
END IsCurrentSource;

PROCEDURE CurrentNumber(source: ExceptionSource): ExceptionNumber;
VAR handler: HandlerPointer;
BEGIN
  IF NOT IsCurrentSource(source) THEN
    Runtime.Blame(Runtime.misuse, "no exception from this source is being handled")
  END;
  handler := Handling();
  RETURN handler^.caught.number
END CurrentNumber;

PROCEDURE GetMessage(VAR text: ARRAY OF CHAR);
VAR handler: HandlerPointer;
BEGIN
  handler := Handling();
  IF handler = NIL THEN text[0] := 0C ELSE Strings.Assign(handler^.caught.message, text) END
END GetMessage;

END EXCEPTIONS.
