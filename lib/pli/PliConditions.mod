IMPLEMENTATION MODULE PliConditions;

FROM SYSTEM IMPORT ADDRESS, ADR, ADDADR;
FROM PliScratch IMPORT Text;
IMPORT PliStrings, Primitives, Runtime;

CONST MostLabels = 1000000H; (* of one block *)

VAR
  activations: LONGCARD;
  wrongAt: INTEGER; (* in source *)
  blank: CHAR;

  (* Of the condition that is just becoming a run-time error, after its own unit was looked for; else 0. *)
  failedCode: INTEGER; failedFile: ADDRESS;

PROCEDURE Link(VAR unit: Unit);
BEGIN
  unit.outer := units;
  unit.condition := None;
  units := ADR(unit)
END Link;

PROCEDURE Establish(VAR unit: Unit; condition: INTEGER; subject: ADDRESS; action: Action; frame: ADDRESS);
BEGIN
  unit.condition := condition;
  unit.subject := subject;
  unit.action := action;
  unit.frame := frame
END Establish;

PROCEDURE Find(condition: INTEGER; subject: ADDRESS): UnitPointer;
VAR unit: UnitPointer;
BEGIN
  unit := units;
  WHILE (unit # NIL) AND ((unit^.condition # condition) OR (unit^.subject # subject)) DO unit := unit^.outer END;
  RETURN unit
END Find;

PROCEDURE Enter(unit: UnitPointer; subject: ADDRESS; number: INTEGER): BOOLEAN;
VAR shield: Unit; outerCode: INTEGER; outerFile: ADDRESS; place: Runtime.Site;
BEGIN
  IF (unit = NIL) OR (ADDRESS(unit^.action) = NIL) THEN RETURN FALSE END;
  (* An error in the unit for ERROR, or a STOP in that for FINISH, must not start it again. *)
  Link(shield);
  IF (unit^.condition = Error) OR (unit^.condition = Finish) THEN
    Establish(shield, unit^.condition, NIL, Action(NIL), NIL)
  END;
  outerCode := code; outerFile := file; place := Runtime.caller;
  code := number; file := subject;
  unit^.action(unit^.frame);
  code := outerCode; file := outerFile; Runtime.caller := place;
  units := shield.outer;
  RETURN TRUE
END Enter;

PROCEDURE Run(condition: INTEGER; subject: ADDRESS; number: INTEGER): BOOLEAN;
BEGIN
  RETURN Enter(Find(condition, subject), subject, number)
END Run;

PROCEDURE Raise(condition: INTEGER; subject: ADDRESS; number: INTEGER; CONST message: ARRAY OF CHAR);
BEGIN
  IF (condition = None) OR NOT Run(condition, subject, number) THEN
    failedCode := number; failedFile := subject;
    Runtime.Blame(Runtime.misuse, message)
  END
END Raise;

(* The numbers are IBM's. *)
PROCEDURE Classify(kind: Runtime.Kind; VAR condition, number: INTEGER);
BEGIN
  CASE kind OF
    Runtime.conversion: condition := Conversion; number := 600
  | Runtime.zeroDivisor, Runtime.realZeroDivisor: condition := ZeroDivide; number := 320
  | Runtime.range: condition := Size; number := 340
  | Runtime.overflow: condition := FixedOverflow; number := 310
  | Runtime.realOverflow: condition := Overflow; number := 300
  | Runtime.index: condition := SubscriptRange; number := 520
  | Runtime.stringIndex: condition := StringRange; number := 350
  | Runtime.outOfMemory: condition := Storage; number := 450
  | Runtime.caseLabel: condition := Error; number := 3
  | Runtime.nilPointer, Runtime.badAddress: condition := Error; number := 8094
  ELSE condition := Error; number := 9
  END
END Classify;

PROCEDURE Intercept;
VAR error: Runtime.Exception; condition, number: INTEGER; subject: ADDRESS; ran: BOOLEAN;
BEGIN
  error := Runtime.pending;
  subject := NIL;
  Classify(error.kind, condition, number);
  IF failedCode # 0 THEN condition := Error; number := failedCode; subject := failedFile; failedCode := 0 END;
  IF condition # Error THEN ran := Run(condition, NIL, number) END;
  ran := Enter(Find(Error, NIL), subject, number);
  ran := Enter(Find(Finish, NIL), subject, number);
  Runtime.pending := error
END Intercept;

(* Lets the unit for CONVERSION change a copy of the text, and tells whether it has. *)
PROCEDURE Mend(VAR text: Text; length, position, number: INTEGER): BOOLEAN;
VAR copy, outer: Text; outerLength, outerAt: INTEGER;
BEGIN
  outer := source; outerLength := sourceLength; outerAt := wrongAt;
  copy := PliStrings.Copy(text, length);
  source := copy; sourceLength := length; wrongAt := position;
  IF Run(Conversion, NIL, number) AND (PliStrings.Compare(copy, length, text, length, " ") # 0) THEN
    text := copy;
    source := outer; sourceLength := outerLength; wrongAt := outerAt;
    RETURN TRUE
  END;
  failedCode := number; failedFile := NIL;
  RETURN FALSE
END Mend;

PROCEDURE InterceptErrors;
BEGIN
  Runtime.intercept := Intercept;
  PliStrings.mend := Mend
END InterceptErrors;

PROCEDURE WrongCharacter(): Text;
BEGIN
  IF wrongAt < sourceLength THEN RETURN ADDADR(source, wrongAt) END;
  blank := " ";
  RETURN ADR(blank)
END WrongCharacter;

PROCEDURE Activate(VAR unit: Unit; mark: ADDRESS): LONGCARD;
BEGIN
  INC(activations);
  Link(unit);
  Establish(unit, Activation, ADDRESS(activations), Action(NIL), mark);
  RETURN activations * MostLabels
END Activate;

PROCEDURE GoTo(value: LONGCARD);
VAR unit: UnitPointer;
BEGIN
  IF value = 0 THEN Runtime.Blame(Runtime.nilPointer, "ERROR: the label variable has no value") END;
  unit := Find(Activation, ADDRESS(value DIV MostLabels));
  IF unit = NIL THEN Runtime.Blame(Runtime.misuse, "ERROR: the block of this label has ended") END;
  label := VAL(INTEGER, value MOD MostLabels);
  Primitives.Resume(unit^.frame)
END GoTo;

END PliConditions.
