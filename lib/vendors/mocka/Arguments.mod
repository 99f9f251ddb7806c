IMPLEMENTATION MODULE Arguments;

FROM SYSTEM IMPORT ADDRESS;
IMPORT Args, Primitives, Storage;

PROCEDURE GetArgs(VAR count: SHORTCARD; VAR table: ArgTable);
VAR i: CARDINAL;
BEGIN
  count := Args.Narg();
  Storage.ALLOCATE(table, (Args.Narg() + 1) * SIZE(ADDRESS));
  FOR i := 0 TO Args.Narg() DO table^[i] := Primitives.Argument(i) END
END GetArgs;

END Arguments.
