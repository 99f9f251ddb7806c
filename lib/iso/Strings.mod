IMPLEMENTATION MODULE Strings;

FROM SYSTEM IMPORT ADR;
FROM Primitives IMPORT Move;

PROCEDURE Least(a, b: CARDINAL): CARDINAL;
BEGIN
  IF a < b THEN RETURN a END;
  RETURN b
END Least;

PROCEDURE EndAt(VAR text: ARRAY OF CHAR; length: CARDINAL);
BEGIN
  IF length <= HIGH(text) THEN text[length] := 0C END
END EndAt;

(* Moves count characters of source to a position in target, as far as they fit. Gives the position after them. *)
PROCEDURE Place(CONST source: ARRAY OF CHAR; from, count: CARDINAL; VAR target: ARRAY OF CHAR; to: CARDINAL)
  : [CARDINAL];
BEGIN
  IF to > HIGH(target) THEN RETURN to END;
  count := Least(count, HIGH(target) - to + 1);
  Move(ADR(target[to]), ADR(source[from]), count);
  RETURN to + count
END Place;

PROCEDURE Length(CONST text: ARRAY OF CHAR): CARDINAL;
BEGIN
  RETURN LENGTH(text)
END Length;

PROCEDURE Assign(CONST source: ARRAY OF CHAR; VAR target: ARRAY OF CHAR);
VAR i, last: CARDINAL; ch: CHAR;
BEGIN
  last := Least(HIGH(source), HIGH(target));
  FOR i := 0 TO last DO
    ch := source[i];
    target[i] := ch;
    IF ch = 0C THEN RETURN END
  END;
  EndAt(target, last + 1)
END Assign;

PROCEDURE Append(CONST source: ARRAY OF CHAR; VAR target: ARRAY OF CHAR);
BEGIN
  EndAt(target, Place(source, 0, LENGTH(source), target, LENGTH(target)))
END Append;

PROCEDURE Concat(CONST first, second: ARRAY OF CHAR; VAR target: ARRAY OF CHAR);
VAR length: CARDINAL;
BEGIN
  (* second goes first, in case it is the target. *)
  length := LENGTH(first);
  EndAt(target, Place(second, 0, LENGTH(second), target, length));
  Place(first, 0, length, target, 0)
END Concat;

PROCEDURE Extract(CONST source: ARRAY OF CHAR; start, count: CARDINAL; VAR target: ARRAY OF CHAR);
VAR length: CARDINAL;
BEGIN
  length := LENGTH(source);
  start := Least(start, length);
  EndAt(target, Place(source, start, Least(count, length - start), target, 0))
END Extract;

PROCEDURE Delete(VAR text: ARRAY OF CHAR; start, count: CARDINAL);
VAR length: CARDINAL;
BEGIN
  length := LENGTH(text);
  IF start >= length THEN RETURN END;
  count := Least(count, length - start);
  EndAt(text, Place(text, start + count, length - start - count, text, start))
END Delete;

PROCEDURE Insert(CONST source: ARRAY OF CHAR; start: CARDINAL; VAR target: ARRAY OF CHAR);
VAR length, count: CARDINAL;
BEGIN
  length := LENGTH(target);
  count := LENGTH(source);
  start := Least(start, length);
  EndAt(target, Place(target, start, length - start, target, start + count));
  Place(source, 0, count, target, start)
END Insert;

PROCEDURE Replace(CONST source: ARRAY OF CHAR; start: CARDINAL; VAR target: ARRAY OF CHAR);
VAR length: CARDINAL;
BEGIN
  length := LENGTH(target);
  IF start < length THEN Place(source, 0, Least(LENGTH(source), length - start), target, start) END
END Replace;

PROCEDURE Capitalize(VAR text: ARRAY OF CHAR);
VAR i: CARDINAL;
BEGIN
  FOR i := 0 TO HIGH(text) DO
    IF text[i] = 0C THEN RETURN END;
    text[i] := CAP(text[i])
  END
END Capitalize;

PROCEDURE CodeAt(CONST text: ARRAY OF CHAR; i: CARDINAL): INTEGER;
BEGIN
  IF i > HIGH(text) THEN RETURN 0 END;
  RETURN ORD(text[i])
END CodeAt;

(* The number of characters that two strings begin with in common. *)
PROCEDURE CommonLength(CONST left, right: ARRAY OF CHAR): CARDINAL;
VAR i, last: CARDINAL;
BEGIN
  last := Least(HIGH(left), HIGH(right));
  FOR i := 0 TO last DO
    IF (left[i] # right[i]) OR (left[i] = 0C) THEN RETURN i END
  END;
  RETURN last + 1
END CommonLength;

(* Less than, equal to or greater than 0, as left is to right. *)
PROCEDURE Difference(CONST left, right: ARRAY OF CHAR): INTEGER;
VAR i: CARDINAL;
BEGIN
  i := CommonLength(left, right);
  RETURN CodeAt(left, i) - CodeAt(right, i)
END Difference;

PROCEDURE Equal(CONST left, right: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN Difference(left, right) = 0
END Equal;

PROCEDURE CompareStr(CONST left, right: ARRAY OF CHAR): INTEGER;
VAR difference: INTEGER;
BEGIN
  difference := Difference(left, right);
  RETURN ORD(difference > 0) - ORD(difference < 0)
END CompareStr;

PROCEDURE Compare(CONST left, right: ARRAY OF CHAR): CompareResults;
BEGIN
  RETURN VAL(CompareResults, CompareStr(left, right) + 1)
END Compare;

PROCEDURE FindDiff(CONST left, right: ARRAY OF CHAR; VAR found: BOOLEAN; VAR position: CARDINAL);
BEGIN
  found := NOT Equal(left, right);
  IF found THEN position := CommonLength(left, right) END
END FindDiff;

PROCEDURE OccursAt(CONST pattern: ARRAY OF CHAR; length: CARDINAL; CONST text: ARRAY OF CHAR; at: CARDINAL): BOOLEAN;
VAR i: CARDINAL;
BEGIN
  i := 0;
  WHILE (i < length) AND (pattern[i] = text[at + i]) DO INC(i) END;
  RETURN i = length
END OccursAt;

PROCEDURE FindNext(CONST pattern, text: ARRAY OF CHAR; start: CARDINAL; VAR found: BOOLEAN; VAR position: CARDINAL);
VAR length, total, at: CARDINAL;
BEGIN
  length := LENGTH(pattern);
  total := LENGTH(text);
  found := FALSE;
  IF (length > total) OR (start >= total) THEN RETURN END;
  FOR at := start TO total - length DO
    IF OccursAt(pattern, length, text, at) THEN found := TRUE; position := at; RETURN END
  END
END FindNext;

PROCEDURE FindPrev(CONST pattern, text: ARRAY OF CHAR; start: CARDINAL; VAR found: BOOLEAN; VAR position: CARDINAL);
VAR length, total, at: CARDINAL;
BEGIN
  length := LENGTH(pattern);
  total := LENGTH(text);
  found := FALSE;
  IF length > total THEN RETURN END;
  FOR at := Least(start, total - length) TO 0 BY -1 DO
    IF OccursAt(pattern, length, text, at) THEN found := TRUE; position := at; RETURN END
  END
END FindPrev;

PROCEDURE Pos(CONST pattern, text: ARRAY OF CHAR): CARDINAL;
VAR found: BOOLEAN; position: CARDINAL;
BEGIN
  position := HIGH(text) + 1;
  FindNext(pattern, text, 0, found, position);
  RETURN position
END Pos;

(* a + b <= limit, without overflow. *)
PROCEDURE SumFits(a, b, limit: CARDINAL): BOOLEAN;
BEGIN
  RETURN (a <= limit) AND (b <= limit - a)
END SumFits;

PROCEDURE CanAssignAll(length: CARDINAL; VAR target: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN CanConcatAll(length, 0, target)
END CanAssignAll;

PROCEDURE CanAppendAll(length: CARDINAL; VAR target: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN CanConcatAll(length, LENGTH(target), target)
END CanAppendAll;

PROCEDURE CanConcatAll(firstLength, secondLength: CARDINAL; VAR target: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN SumFits(firstLength, secondLength, HIGH(target) + 1)
END CanConcatAll;

PROCEDURE CanExtractAll(length, start, count: CARDINAL; VAR target: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN SumFits(start, count, length) AND CanAssignAll(count, target)
END CanExtractAll;

PROCEDURE CanDeleteAll(length, start, count: CARDINAL): BOOLEAN;
BEGIN
  RETURN SumFits(start, count, length)
END CanDeleteAll;

PROCEDURE CanInsertAll(length, start: CARDINAL; VAR target: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN (start <= LENGTH(target)) AND CanAppendAll(length, target)
END CanInsertAll;

PROCEDURE CanReplaceAll(length, start: CARDINAL; VAR target: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN SumFits(start, length, LENGTH(target))
END CanReplaceAll;

END Strings.
