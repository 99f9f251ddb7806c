IMPLEMENTATION MODULE HeapPages;

FROM SYSTEM IMPORT ADR, ADDADR;
IMPORT Primitives;

CONST LastBin = 23;

TYPE
  Run = POINTER TO SpareRun;
  SpareRun = RECORD next: Run; pages: CARDINAL END;

VAR
  bins: ARRAY [0..LastBin] OF Run; (* bin n lists the runs of 2^n to 2^(n + 1) - 1 pages *)
  limit: ADDRESS;                  (* the end of what the system gave last *)

PROCEDURE BinOf(count: CARDINAL): CARDINAL;
VAR bin: CARDINAL;
BEGIN
  bin := 0;
  WHILE count > 1 DO count := count DIV 2; INC(bin) END;
  RETURN bin
END BinOf;

PROCEDURE After(start: ADDRESS; count: CARDINAL): Run;
BEGIN
  RETURN ADDADR(start, VAL(LONGCARD, count) * PageSize)
END After;

PROCEDURE Give(start: ADDRESS; count: CARDINAL);
VAR run: Run; bin: CARDINAL;
BEGIN
  run := start;
  bin := BinOf(count);
  run^.pages := count;
  run^.next := bins[bin];
  bins[bin] := run
END Give;

(* Only the first run of a bin is tried, so the time does not grow with the heap. *)
PROCEDURE Take(count: CARDINAL): ADDRESS;
VAR run: Run; bin: CARDINAL;
BEGIN
  FOR bin := BinOf(count) TO LastBin DO
    run := bins[bin];
    IF (run # NIL) AND (run^.pages >= count) THEN
      bins[bin] := run^.next;
      IF run^.pages > count THEN Give(After(run, count), run^.pages - count) END;
      RETURN run
    END
  END;
  RETURN NIL
END Take;

PROCEDURE Grow(count: CARDINAL);
VAR start: ADDRESS; amount, excess: LONGCARD;
BEGIN
  IF count < BatchPages THEN count := BatchPages END;
  amount := (VAL(LONGCARD, count) + 1) * PageSize; (* one more, since the start is not that of a page *)
  start := Primitives.Grow(amount);
  IF start = NIL THEN RETURN END;
  excess := LONGCARD(start) MOD PageSize;
  IF (start = limit) OR (excess = 0) THEN
    Give(ADDRESS(LONGCARD(start) - excess), count + 1)
  ELSE
    Give(ADDADR(start, PageSize - excess), count)
  END;
  limit := ADDADR(start, amount)
END Grow;

(* Merge sort, by address. *)
PROCEDURE Sorted(list: Run): Run;
VAR left, right, run, last: Run; head: SpareRun;
BEGIN
  IF (list = NIL) OR (list^.next = NIL) THEN RETURN list END;
  left := NIL; right := NIL;
  WHILE list # NIL DO
    run := list; list := list^.next;
    run^.next := left; left := right; right := run
  END;
  left := Sorted(left); right := Sorted(right);
  last := ADR(head);
  WHILE (left # NIL) AND (right # NIL) DO
    IF LONGCARD(right) < LONGCARD(left) THEN run := left; left := right; right := run END;
    last^.next := left; last := left; left := left^.next
  END;
  last^.next := right;
  RETURN head.next
END Sorted;

PROCEDURE Join(): CARDINAL;
VAR list, run: Run; bin, count: CARDINAL;
BEGIN
  list := NIL;
  FOR bin := 0 TO LastBin DO
    WHILE bins[bin] # NIL DO run := bins[bin]; bins[bin] := run^.next; run^.next := list; list := run END
  END;
  list := Sorted(list);
  count := 0;
  WHILE list # NIL DO
    run := list; list := list^.next;
    WHILE (list # NIL) AND (list = After(run, run^.pages)) DO INC(run^.pages, list^.pages); list := list^.next END;
    Give(run, run^.pages);
    INC(count)
  END;
  RETURN count
END Join;

END HeapPages.
