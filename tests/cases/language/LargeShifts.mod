MODULE LargeShifts;
(* A count outside the width gives 0, whether it is a constant, known to the optimiser, or neither. *)
FROM InOut IMPORT WriteCard, WriteLn;
CONST Five = VAL(CARDINAL, 5);
VAR x: CARDINAL; count: INTEGER; members: SET OF [0..99]; i: CARDINAL;
BEGIN
  WriteCard(Five SHL 32, 2); WriteCard(Five SHR 32, 2); WriteCard(Five SHL 1, 3); WriteLn;
  x := 5; count := 33;
  WriteCard(x SHL 32, 2); WriteCard(x SHR count, 2); WriteCard(x SHL (count - 32), 3); WriteLn;
  FOR count := -32 TO 384 BY 32 DO WriteCard(x SHL count, 2) END; WriteLn;

  (* A member's place in its word is a shift whose count is cut. *)
  FOR i := 0 TO 99 DO EXCL(members, i) END;
  i := 70; INCL(members, i);
  FOR i := 0 TO 99 DO IF i IN members THEN WriteCard(i, 3) END END; WriteLn
END LargeShifts.
