IMPLEMENTATION MODULE PliConditions;

FROM SYSTEM IMPORT ADDRESS, ADR;
IMPORT Runtime;

PROCEDURE Link(VAR unit: Unit);
BEGIN
  unit.outer := units;
  unit.condition := None;
  units := ADR(unit)
END Link;

PROCEDURE Establish(VAR unit: Unit; condition: INTEGER; action: Action; frame: ADDRESS);
BEGIN
  unit.condition := condition;
  unit.action := action;
  unit.frame := frame
END Establish;

PROCEDURE Run(condition: INTEGER): BOOLEAN;
VAR unit: UnitPointer; shield: Unit;
BEGIN
  unit := units;
  WHILE (unit # NIL) AND (unit^.condition # condition) DO unit := unit^.outer END;
  IF (unit = NIL) OR (ADDRESS(unit^.action) = NIL) THEN RETURN FALSE END;
  (* An error in the unit for ERROR, or a STOP in that for FINISH, must not start it again. *)
  Link(shield);
  IF (condition = Error) OR (condition = Finish) THEN Establish(shield, condition, Action(NIL), NIL) END;
  unit^.action(unit^.frame);
  units := shield.outer;
  RETURN TRUE
END Run;

PROCEDURE Raise(condition: INTEGER; CONST message: ARRAY OF CHAR);
BEGIN
  IF NOT Run(condition) THEN Runtime.Blame(Runtime.misuse, message) END
END Raise;

PROCEDURE ConditionOf(kind: Runtime.Kind): INTEGER;
BEGIN
  CASE kind OF
    Runtime.conversion: RETURN Conversion
  | Runtime.zeroDivisor, Runtime.realZeroDivisor: RETURN ZeroDivide
  | Runtime.range: RETURN Size
  | Runtime.overflow: RETURN FixedOverflow
  | Runtime.realOverflow: RETURN Overflow
  | Runtime.index: RETURN SubscriptRange
  | Runtime.stringIndex: RETURN StringRange
  ELSE RETURN Error
  END
END ConditionOf;

PROCEDURE Intercept;
VAR error: Runtime.Exception; ran: BOOLEAN;
BEGIN
  error := Runtime.pending;
  IF ConditionOf(error.kind) # Error THEN ran := Run(ConditionOf(error.kind)) END;
  ran := Run(Error);
  ran := Run(Finish);
  Runtime.pending := error
END Intercept;

PROCEDURE InterceptErrors;
BEGIN
  Runtime.intercept := Intercept
END InterceptErrors;

END PliConditions.
