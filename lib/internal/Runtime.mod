IMPLEMENTATION MODULE Runtime;

FROM SYSTEM IMPORT ADDRESS, ADR, ADDADR;
FROM Channels IMPORT Channel, Stream, output, errors, Put, PutString, PutLine, FlushAll, BeginString, EndString;
FROM WholeText IMPORT PutInteger, PutCardinal, PutInBase;
IMPORT Primitives;

CONST
  ErrorStatus = 3;
  CallsShown = 16;

TYPE
  Text = POINTER TO ARRAY [0..9999] OF CHAR;
  Finalizer = POINTER TO FinalizerNode;
  FinalizerNode = RECORD run: PROC; earlier: Finalizer END;

VAR
  (* These are not locals because there is little stack left after an overflow. *)
  composer: Stream;
  calls: ARRAY [0..CallsShown - 1] OF Site;

  finalizers: Finalizer;

PROCEDURE TextAt(site: Site; distance: INTEGER): Text;
BEGIN
  RETURN ADDADR(site, distance)
END TextAt;

PROCEDURE PutPlace(site: Site);
VAR file: Text;
BEGIN
  file := TextAt(site, site^.file);
  PutString(errors, file^); Put(errors, ":"); PutCardinal(errors, site^.line, 0)
END PutPlace;

PROCEDURE PutActiveCalls;
VAR count, i: CARDINAL; name: Text;
BEGIN
  count := Primitives.ActiveCalls(ADR(calls), CallsShown);
  i := 0;
  WHILE (i < count) AND (i < CallsShown) DO
    name := TextAt(calls[i], calls[i]^.text + 1);
    PutString(errors, "  in "); PutString(errors, name^);
    PutString(errors, " at "); PutPlace(calls[i]); PutLine(errors);
    INC(i)
  END;
  IF count > i THEN
    PutString(errors, "  ... and "); PutCardinal(errors, count - i, 0); PutString(errors, " more"); PutLine(errors)
  END
END PutActiveCalls;

PROCEDURE EndOpenLine;
BEGIN
  IF lineIsOpen THEN lineIsOpen := FALSE; PutLine(output) END
END EndOpenLine;

PROCEDURE Report(site: Site; kind: Kind; CONST message: ARRAY OF CHAR);
BEGIN
  EndOpenLine;
  IF site # NIL THEN
    PutPlace(site); Put(errors, ":"); PutCardinal(errors, site^.column, 0); PutString(errors, ": ")
  END;
  PutString(errors, "runtime error: ");
  IF kind = raised THEN PutString(errors, "unhandled exception: ") END;
  PutString(errors, message); PutLine(errors);
  PutActiveCalls
END Report;

(* Hands the pending exception to a handler, or ends the program with it. *)
PROCEDURE Throw;
BEGIN
  WHILE (handlers # NIL) AND handlers^.handling DO handlers := handlers^.outer END;
  IF (handlers # NIL) AND (pending.kind # limit) THEN
    handlers^.handling := TRUE;
    handlers^.caught := pending;
    Primitives.Resume(ADR(handlers^.mark))
  END;
  IF (ADDRESS(intercept) # NIL) AND (pending.site # NIL) AND (pending.kind # limit)
    AND (pending.kind # stackOverflow)
  THEN
    intercept
  END;
  Report(pending.site, pending.kind, pending.message);
  IF (pending.kind = limit) OR (pending.kind = stackOverflow) THEN finalizers := NIL END;
  Stop(ErrorStatus)
END Throw;

PROCEDURE PutValue(message: Channel; letter: CHAR; value: LONGINT);
BEGIN
  IF letter = "d" THEN
    PutInteger(message, value, 0)
  ELSIF letter = "u" THEN
    PutCardinal(message, LONGCARD(value), 0)
  ELSIF letter = "c" THEN
    IF (value >= ORD(" ")) AND (value <= ORD("~")) THEN
      Put(message, '"'); Put(message, CHR(value)); Put(message, '"')
    ELSE
      PutInBase(message, LONGCARD(value), 8, 0, " ", "A"); Put(message, "C")
    END
  END
END PutValue;

PROCEDURE Fail(site: Site; a, b, c: LONGINT);
VAR message: Channel; pattern: Text; i: CARDINAL;
BEGIN
  message := BeginString(composer, pending.message);
  IF site = NIL THEN
    pending.kind := VAL(Kind, a);
    IF pending.kind = stackOverflow THEN
      PutString(message, "stack overflow: the recursion is too deep, or does not end")
    ELSIF (pending.kind = zeroDivisor) OR (pending.kind = overflow) THEN
      PutString(message, "division by zero, or a quotient that is too large")
    ELSE
      PutString(message, "a pointer is NIL or does not point to a variable")
    END
  ELSE
    pattern := TextAt(site, site^.text);
    pending.kind := VAL(Kind, ORD(pattern^[0]));
    i := 1;
    WHILE pattern^[i] # 0C DO
      IF pattern^[i] # "%" THEN
        Put(message, pattern^[i])
      ELSE
        INC(i);
        IF pattern^[i] = "%" THEN Put(message, "%") ELSE PutValue(message, pattern^[i], a); a := b; b := c END
      END;
      INC(i)
    END
  END;
  EndString(message);
  pending.site := site;
  Throw
END Fail;

PROCEDURE Blame(kind: Kind; CONST message: ARRAY OF CHAR);
VAR copy: Channel;
BEGIN
  copy := BeginString(composer, pending.message);
  PutString(copy, message);
  EndString(copy);
  pending.kind := kind;
  pending.site := caller;
  Throw
END Blame;

PROCEDURE Raise(source: ADDRESS; number: CARDINAL; CONST message: ARRAY OF CHAR);
BEGIN
  pending.source := source;
  pending.number := number;
  Blame(raised, message)
END Raise;

PROCEDURE Handling(): HandlerPointer;
VAR handler: HandlerPointer;
BEGIN
  handler := handlers;
  WHILE (handler # NIL) AND NOT handler^.handling DO handler := handler^.outer END;
  RETURN handler
END Handling;

PROCEDURE Reraise;
BEGIN
  pending := handlers^.caught;
  Throw
END Reraise;

PROCEDURE AtEnd(finalizer: PROC);
VAR node: Finalizer;
BEGIN
  node := Primitives.Grow(SIZE(FinalizerNode));
  IF node = NIL THEN Blame(outOfMemory, "out of memory") END;
  node^.run := finalizer;
  node^.earlier := finalizers;
  finalizers := node
END AtEnd;

PROCEDURE Halt;
BEGIN
  HaltWith(haltStatusLessOne + 1)
END Halt;

PROCEDURE HaltWith(status: INTEGER);
BEGIN
  halted := TRUE;
  Stop(status)
END HaltWith;

PROCEDURE Stop(status: INTEGER);
VAR run: PROC;
BEGIN
  terminating := TRUE;
  handlers := NIL;
  WHILE finalizers # NIL DO
    (* Taken off the list first, since it may halt or fail and so come here again. *)
    run := finalizers^.run;
    finalizers := finalizers^.earlier;
    run
  END;
  EndOpenLine;
  FlushAll;
  Primitives.Exit(status)
END Stop;

END Runtime.
