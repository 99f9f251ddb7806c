IMPLEMENTATION MODULE M2EXCEPTION;

FROM Runtime IMPORT Kind, HandlerPointer, Handling, Blame;

PROCEDURE IsM2Exception(): BOOLEAN;
VAR handler: HandlerPointer;
BEGIN
  handler := Handling();
  RETURN (handler # NIL) AND (handler^.caught.kind < misuse)
END IsM2Exception;

PROCEDURE M2Exception(): M2Exceptions;
VAR handler: HandlerPointer;
BEGIN
  IF NOT IsM2Exception() THEN Blame(misuse, "no failed check is being handled") END;
  handler := Handling();
  CASE handler^.caught.kind OF
    index: RETURN indexException
  | range: RETURN rangeException
  | caseLabel: RETURN caseSelectException
  | nilPointer, badAddress: RETURN invalidLocation
  | missingReturn: RETURN functionException
  | overflow: RETURN wholeValueException
  | zeroDivisor: RETURN wholeDivException
  | realZeroDivisor: RETURN realDivException
  ELSE
    RETURN sysException
  END
END M2Exception;

END M2EXCEPTION.
