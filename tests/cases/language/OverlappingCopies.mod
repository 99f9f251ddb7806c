MODULE OverlappingCopies;
(* The target gets what the source held: upward and downward, through references, and in a small local. *)
FROM InOut IMPORT Write, WriteString, WriteLn;
TYPE
  Short = ARRAY [0..6] OF CHAR;
  Long = ARRAY [0..40] OF CHAR;
VAR
  long: RECORD CASE : BOOLEAN OF TRUE: low: Long | FALSE: gap: ARRAY [0..2] OF CHAR; high: Long END END;

PROCEDURE Copy(VAR target, source: Long);
BEGIN target := source
END Copy;

PROCEDURE Small;
VAR short: RECORD CASE : BOOLEAN OF TRUE: low: Short | FALSE: gap: CHAR; high: Short END END;
BEGIN
  short.low[0] := "a"; short.low[1] := "b"; short.low[2] := "c";
  short.high := short.low;
  Write(short.high[0]); Write(short.high[1]); Write(short.high[2]); WriteLn
END Small;

BEGIN
  long.low := "the quick brown fox jumps over a lazy dog";
  Copy(long.high, long.low); WriteString(long.high); WriteLn;
  Copy(long.low, long.high); WriteString(long.low); WriteLn;
  Small
END OverlappingCopies.
