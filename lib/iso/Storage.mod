IMPLEMENTATION MODULE Storage;
(* Sizes are rounded up to classes: steps of 8 bytes for small blocks, then four classes for each doubling. Each
   class has a list of free blocks. A page holds blocks of one class and names it in its first byte, so a block needs
   no header and the size given to DEALLOCATE does not matter. A block too large for a page has a run of pages.

   NEW and DISPOSE only take from a list and add to it. Before the heap grows, a sweep of the lists finds the pages
   whose blocks are all free, and gives them up to any class. *)

FROM SYSTEM IMPORT ADDRESS, ADR, ADDADR;
FROM HeapPages IMPORT PageSize, BatchPages;
IMPORT HeapPages, Runtime;

CONST
  HeaderSize = 8;
  LargestSmall = 8 * SIZE(ADDRESS) * SIZE(ADDRESS);
  LastSmallClass = LargestSmall DIV 8;
  NoClass = 255;
  Slack = 4 * BatchPages * PageSize; (* the heap grows by so much rather than be swept again *)

TYPE
  Block = POINTER TO FreeBlock;
  FreeBlock = RECORD next: Block END;
  Page = POINTER TO RECORD
    class: CHAR;
    found: CARDINAL (* its free blocks during a sweep, and otherwise 0 *)
  END;

VAR
  free: ARRAY [0..NoClass] OF Block;

  (* The blocks and runs that the last sweep left free, and the bytes that have been put to use since. The next sweep
     will visit those again, and waits until that work is small beside the program's own. *)
  left, used: LONGCARD;

PROCEDURE ClassOf(size: CARDINAL): CARDINAL;
VAR steps, shift: CARDINAL;
BEGIN
  IF size <= LargestSmall THEN RETURN (size + 7) DIV 8 END;
  steps := size - 1;
  shift := 0;
  WHILE steps >= 8 DO steps := steps DIV 2; INC(shift) END;
  RETURN LastSmallClass + 4 * shift + steps
END ClassOf;

PROCEDURE SizeOf(class: CARDINAL): LONGCARD;
BEGIN
  IF class = 0 THEN RETURN 8 END;
  IF class <= LastSmallClass THEN RETURN 8 * class END;
  DEC(class, LastSmallClass);
  RETURN VAL(LONGCARD, 5 + class MOD 4) SHL (class DIV 4 - 1)
END SizeOf;

PROCEDURE PagesFor(class: CARDINAL): CARDINAL;
BEGIN
  RETURN (HeaderSize + SizeOf(class) + PageSize - 1) DIV PageSize
END PagesFor;

PROCEDURE BlocksInPage(class: CARDINAL): CARDINAL;
BEGIN
  IF PagesFor(class) > 1 THEN RETURN 1 END;
  RETURN (PageSize - HeaderSize) DIV SizeOf(class)
END BlocksInPage;

PROCEDURE PageOf(block: Block): Page;
BEGIN
  RETURN Page(LONGCARD(block) BAND (MAX(LONGCARD) - (PageSize - 1)))
END PageOf;

(* Counts each page's free blocks, and takes its class from a page that has no others. *)
PROCEDURE Count(class: CARDINAL);
VAR block: Block; page: Page; all: CARDINAL;
BEGIN
  all := BlocksInPage(class);
  block := free[class];
  WHILE block # NIL DO
    page := PageOf(block);
    IF page^.found = all THEN Runtime.Blame(Runtime.misuse, "a block of the heap has been freed twice") END;
    INC(page^.found);
    IF page^.found = all THEN page^.class := CHR(NoClass) END;
    block := block^.next
  END
END Count;

(* Takes the blocks of such pages off the list, and gives a page up with the last of them. *)
PROCEDURE Release(class: CARDINAL);
VAR link, block: Block; page: Page;
BEGIN
  link := ADR(free[class]);
  WHILE link^.next # NIL DO
    block := link^.next;
    page := PageOf(block);
    DEC(page^.found);
    IF page^.class = CHR(NoClass) THEN
      link^.next := block^.next;
      IF page^.found = 0 THEN HeapPages.Give(page, PagesFor(class)) END
    ELSE
      link := block;
      INC(left)
    END
  END
END Release;

PROCEDURE Sweep;
VAR class: CARDINAL;
BEGIN
  left := 0; used := 0;
  FOR class := 0 TO NoClass - 1 DO
    IF free[class] # NIL THEN Count(class); Release(class) END
  END;
  INC(left, HeapPages.Join())
END Sweep;

(* Cuts a spare page into free blocks, in the order of their addresses. Gives FALSE if there is none. *)
PROCEDURE Stock(class: CARDINAL): BOOLEAN;
VAR page: Page; block: Block; i: CARDINAL; size: LONGCARD;
BEGIN
  page := HeapPages.Take(PagesFor(class));
  IF page = NIL THEN RETURN FALSE END;
  INC(used, VAL(LONGCARD, PagesFor(class)) * PageSize);
  page^.class := CHR(class);
  page^.found := 0;
  size := SizeOf(class);
  block := ADDADR(page, HeaderSize);
  free[class] := block;
  FOR i := 2 TO BlocksInPage(class) DO
    block^.next := ADDADR(block, size);
    block := block^.next
  END;
  block^.next := NIL;
  RETURN TRUE
END Stock;

(* Gives a class that has a free block of at least this size, or NoClass if memory is exhausted. *)
PROCEDURE StockedClass(size: CARDINAL): CARDINAL;
VAR class, larger: CARDINAL;
BEGIN
  class := ClassOf(size);
  IF (free[class] # NIL) OR Stock(class) THEN RETURN class END;
  IF used + size >= 8 * left + Slack THEN
    Sweep;
    IF Stock(class) THEN RETURN class END
  END;
  HeapPages.Grow(PagesFor(class));
  IF Stock(class) THEN RETURN class END;

  (* The system has no more. Until a sweep is worth its time, a larger block will do. *)
  larger := class;
  WHILE (larger < NoClass) AND (free[larger] = NIL) DO INC(larger) END;
  IF (larger = NoClass) OR (used + SizeOf(larger) >= 8 * left) THEN
    Sweep;
    IF Stock(class) THEN RETURN class END;
    WHILE (larger < NoClass) AND (free[larger] = NIL) DO INC(larger) END
  END;
  IF larger < NoClass THEN INC(used, SizeOf(larger)) END;
  RETURN larger
END StockedClass;

PROCEDURE ClassOrFail(size: CARDINAL): CARDINAL;
VAR class: CARDINAL;
BEGIN
  class := StockedClass(size);
  IF class = NoClass THEN Runtime.Blame(Runtime.outOfMemory, "out of memory") END;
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
  page := PageOf(freed);
  class := ORD(page^.class);
  IF free[class] = freed THEN FreedTwice END;
  freed^.next := free[class];
  free[class] := freed
END DEALLOCATE;

PROCEDURE Available(size: CARDINAL): BOOLEAN;
BEGIN
  RETURN StockedClass(size) # NoClass
END Available;

END Storage.
