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

PROCEDURE Intercept;
VAR error: Runtime.Exception; ran: BOOLEAN;

  PROCEDURE Offer(condition: INTEGER; CONST name: ARRAY OF CHAR);
  VAR i: CARDINAL;
  BEGIN
    i := 0;
    WHILE (i < LENGTH(name)) AND (error.message[i] = name[i]) DO INC(i) END;
    IF i = LENGTH(name) THEN ran := Run(condition) END
  END Offer;

BEGIN
  error := Runtime.pending;
  Offer(Conversion, "CONVERSION"); Offer(ZeroDivide, "ZERODIVIDE"); Offer(Size, "SIZE");
  Offer(FixedOverflow, "FIXEDOVERFLOW"); Offer(Overflow, "OVERFLOW");
  Offer(SubscriptRange, "SUBSCRIPTRANGE"); Offer(StringRange, "STRINGRANGE");
  ran := Run(Error);
  ran := Run(Finish);
  Runtime.pending := error
END Intercept;

PROCEDURE InterceptErrors;
BEGIN
  Runtime.intercept := Intercept
END InterceptErrors;

END PliConditions.
