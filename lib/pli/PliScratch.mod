IMPLEMENTATION MODULE PliScratch;

FROM SYSTEM IMPORT ADDRESS, ADR, ADDADR;
IMPORT Primitives, Runtime;

CONST SmallestChunk = 65536;

TYPE
  (* The stack lies in a list of chunks, which are kept for use again. *)
  Chunk = POINTER TO Header;
  Header = RECORD below, above: Chunk; start, limit: LONGINT END;

VAR
  bottom: Header; (* holds no bytes; its one address is NIL *)
  current: Chunk;

PROCEDURE Climb(size: LONGINT);
VAR chunk: Chunk; room: LONGINT;
BEGIN
  chunk := current^.above;
  IF (chunk = NIL) OR (chunk^.limit - chunk^.start < size) THEN
    room := SmallestChunk;
    WHILE room < size DO room := 2 * room END;
    chunk := Primitives.Grow(LONGCARD(room) + SIZE(Header));
    IF chunk = NIL THEN Runtime.Blame(Runtime.outOfMemory, "STORAGE: out of memory") END;
    chunk^.start := LONGINT(chunk) + SIZE(Header);
    chunk^.limit := chunk^.start + room;
    chunk^.below := current;
    chunk^.above := current^.above;
    IF chunk^.above # NIL THEN chunk^.above^.below := chunk END;
    current^.above := chunk
  END;
  current := chunk
END Climb;

PROCEDURE Take(size: LONGINT): ADDRESS;
VAR start: LONGINT;
BEGIN
  start := (LONGINT(top) + 7) DIV 8 * 8;
  IF start + size > current^.limit THEN Climb(size); start := current^.start END;
  top := ADDRESS(start + size);
  RETURN ADDRESS(start)
END Take;

PROCEDURE Extend(size: LONGINT): BOOLEAN;
BEGIN
  IF LONGINT(top) + size > current^.limit THEN RETURN FALSE END;
  top := ADDADR(top, size);
  RETURN TRUE
END Extend;

PROCEDURE Release(mark: ADDRESS);
BEGIN
  WHILE (LONGINT(mark) < current^.start) OR (LONGINT(mark) > current^.limit) DO current := current^.below END;
  top := mark
END Release;

BEGIN
  current := ADR(bottom)
END PliScratch.
