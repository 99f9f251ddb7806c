IMPLEMENTATION MODULE Storage;
(* Sizes are rounded up to classes: steps of 8 bytes for small blocks, then four classes for each doubling. Each
   class has a list of free blocks. A page holds blocks of one class and names it in its first byte, so a block needs
   no header and the size given to DEALLOCATE does not matter. A block too large for a page has a run of pages. *)

FROM SYSTEM IMPORT ADDRESS, ADDADR;
IMPORT Primitives, Runtime;

CONST
  AddressSize = SIZE(ADDRESS);
  PageSize = 32 * AddressSize * AddressSize * AddressSize; (* 16 KB, or 256 bytes on the 8086 *)
  BatchSize = PageSize * AddressSize * AddressSize;        (* the least that is asked of the system *)
  HeaderSize = 8;
  LargestSmall = 8 * AddressSize * AddressSize;
  LastClass = 255;

TYPE
  Block = POINTER TO FreeBlock;
  FreeBlock = RECORD next: Block END;
  Page = POINTER TO CHAR;

VAR
  free: ARRAY [0..LastClass] OF Block;
  unused, limit: ADDRESS; (* the memory from the system that is not yet in pages *)

PROCEDURE RoundUp(size, unit: LONGCARD): LONGCARD;
BEGIN
  RETURN (size + unit - 1) BAND (BNOT (unit - 1))
END RoundUp;

(* Gives the class for a size, and rounds the size up to that of its blocks. *)
PROCEDURE Classify(VAR size: LONGCARD): CARDINAL;
VAR class, shift: CARDINAL; steps: LONGCARD;
BEGIN
  IF size <= LargestSmall THEN
    class := (size + 7) DIV 8;
    IF class = 0 THEN size := 8 ELSE size := 8 * class END;
    RETURN class
  END;
  steps := size - 1;
  shift := 0;
  WHILE steps >= 8 DO steps := steps DIV 2; INC(shift) END;
  size := (steps + 1) SHL shift;
  RETURN LargestSmall DIV 8 + 4 * shift + VAL(CARDINAL, steps)
END Classify;

PROCEDURE TakePages(size: LONGCARD): ADDRESS;
VAR amount: LONGCARD; start: ADDRESS;
BEGIN
  IF LONGCARD(limit) - LONGCARD(unused) < size THEN
    IF size < BatchSize THEN amount := BatchSize + PageSize ELSE amount := size + PageSize END;
    start := Primitives.Grow(amount);
    IF start = NIL THEN RETURN NIL END;
    IF start # limit THEN unused := ADDRESS(RoundUp(LONGCARD(start), PageSize)) END;
    limit := ADDADR(start, amount)
  END;
  start := unused;
  unused := ADDADR(unused, size);
  RETURN start
END TakePages;

(* Cuts fresh pages into free blocks, in the order of their addresses. *)
PROCEDURE Stock(class: CARDINAL; size: LONGCARD);
VAR page: Page; block: Block; i: CARDINAL;
BEGIN
  page := TakePages(RoundUp(HeaderSize + size, PageSize));
  IF page = NIL THEN RETURN END;
  page^ := CHR(class);
  block := ADDADR(page, HeaderSize);
  free[class] := block;
  FOR i := 2 TO VAL(CARDINAL, (PageSize - HeaderSize) DIV size) DO
    block^.next := ADDADR(block, size);
    block := block^.next
  END;
  block^.next := NIL
END Stock;

(* Gives a class that has a free block of at least this size, or LastClass if memory is exhausted. *)
PROCEDURE StockedClass(size: LONGCARD): CARDINAL;
VAR class: CARDINAL;
BEGIN
  class := Classify(size);
  IF free[class] = NIL THEN Stock(class, size) END;
  WHILE (class < LastClass) AND (free[class] = NIL) DO INC(class) END;
  RETURN class
END StockedClass;

PROCEDURE ClassOrFail(size: CARDINAL): CARDINAL;
VAR class: CARDINAL;
BEGIN
  class := StockedClass(size);
  IF class = LastClass THEN Runtime.Blame(Runtime.outOfMemory, "out of memory") END;
  RETURN class
END ClassOrFail;

PROCEDURE ALLOCATE(VAR block: ADDRESS; size: CARDINAL);
VAR class: CARDINAL; first: Block;
BEGIN
  class := (size + 7) DIV 8;
  IF (size > LargestSmall) OR (free[class] = NIL) THEN class := ClassOrFail(size) END;
  first := free[class];
  free[class] := first^.next;
  block := first
END ALLOCATE;

PROCEDURE FreedTwice;
BEGIN
  Runtime.Blame(Runtime.misuse, "this block has already been freed")
END FreedTwice;

PROCEDURE DEALLOCATE(VAR block: ADDRESS; size: CARDINAL);
VAR freed: Block; page: Page; class: CARDINAL;
BEGIN
  freed := block;
  IF freed = NIL THEN RETURN END;
  block := NIL; (* first, since the variable may lie in the block *)
  page := Page(LONGCARD(freed) BAND (MAX(LONGCARD) - (PageSize - 1)));
  class := ORD(page^);
  IF free[class] = freed THEN FreedTwice END;
  freed^.next := free[class];
  free[class] := freed
END DEALLOCATE;

PROCEDURE Available(size: CARDINAL): BOOLEAN;
BEGIN
  RETURN StockedClass(size) # LastClass
END Available;

END Storage.
