IMPLEMENTATION MODULE PliFormats;

FROM SYSTEM IMPORT ADDRESS, ADR;
IMPORT Runtime;

PROCEDURE Start(VAR cursor: Cursor; table: ADDRESS; evaluate: Evaluator; frame: ADDRESS);
BEGIN
  cursor.table := table;
  cursor.evaluate := evaluate;
  cursor.frame := frame;
  cursor.next := 0;
  cursor.depth := 0;
  cursor.metData := FALSE
END Start;

PROCEDURE Operand(VAR cursor: Cursor; operand: INTEGER): INTEGER;
VAR place: Runtime.Site;
BEGIN
  IF operand >= Omitted THEN RETURN operand END;
  place := Runtime.caller;
  operand := cursor.evaluate(cursor.frame, operand);
  Runtime.caller := place;
  IF operand < 0 THEN RETURN 0 END;
  RETURN operand
END Operand;

PROCEDURE Advance(VAR cursor: Cursor): BOOLEAN;
VAR entry: Entry; count: INTEGER;
BEGIN
  WITH cursor DO
    REPEAT
      entry := table^[next];
      INC(next);
      code := VAL(Code, entry.code);
      CASE code OF
        open:
          count := Operand(cursor, entry.first);
          IF count = 0 THEN next := entry.second ELSE INC(depth); left[depth] := count - 1 END
      | close:
          IF left[depth] = 0 THEN DEC(depth) ELSE DEC(left[depth]); next := entry.first END
      | end:
          IF NOT metData THEN Runtime.Blame(Runtime.misuse, "ERROR: no format in the list takes the item") END;
          metData := FALSE;
          next := 0
      | formatP:
          width := entry.first;
          picture := ADR(table^[next]);
          INC(next, entry.second)
      ELSE
        width := Operand(cursor, entry.first);
        places := Operand(cursor, entry.second)
      END
    UNTIL code < open;
    metData := metData OR (code < formatX);
    RETURN code < formatX
  END
END Advance;

END PliFormats.
