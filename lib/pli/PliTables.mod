IMPLEMENTATION MODULE PliTables;

FROM SYSTEM IMPORT ADDRESS, ADR, ADDADR;
FROM PliScratch IMPORT Text;
FROM PliStrings IMPORT Compare;
FROM Primitives IMPORT Move;
FROM Storage IMPORT ALLOCATE, DEALLOCATE;

CONST MostDigits = 18;

PROCEDURE Trim(VAR key: Text; VAR length: INTEGER);
BEGIN
  WHILE (length > 0) AND (key^[length - 1] = " ") DO DEC(length) END;
  WHILE (length > 0) AND (key^[0] = " ") DO key := ADDADR(key, 1); DEC(length) END
END Trim;

PROCEDURE NumberIn(key: Text; length: INTEGER): LONGINT;
VAR number: LONGINT; i: INTEGER;
BEGIN
  Trim(key, length);
  IF (length = 0) OR (length > MostDigits) THEN RETURN NoNumber END;
  number := 0;
  FOR i := 0 TO length - 1 DO
    IF (key^[i] < "0") OR (key^[i] > "9") THEN RETURN NoNumber END;
    number := 10 * number + VAL(LONGINT, ORD(key^[i]) - ORD("0"))
  END;
  RETURN number
END NumberIn;

PROCEDURE NumberOf(VAR table: Table; key: Text; length: INTEGER): LONGINT;
BEGIN
  IF table.isIndexed THEN RETURN NoNumber END;
  RETURN NumberIn(key, length)
END NumberOf;

(* Gives a result below, at or above 0. *)
PROCEDURE Order(entry: Entry; number: LONGINT; key: Text; length: INTEGER): LONGINT;
BEGIN
  IF (entry^.number = NoNumber) AND (number = NoNumber) THEN
    RETURN Compare(entry^.key, entry^.keyLength, key, length, " ")
  ELSIF entry^.number = NoNumber THEN RETURN 1
  ELSIF number = NoNumber THEN RETURN -1
  END;
  RETURN entry^.number - number
END Order;

PROCEDURE Find(VAR table: Table; key: Text; length: INTEGER; VAR at: INTEGER): BOOLEAN;
VAR number: LONGINT; past, middle: INTEGER;
BEGIN
  number := NumberOf(table, key, length);
  at := 0; past := table.count;
  WHILE at < past DO
    middle := (at + past) DIV 2;
    IF Order(table.entries^[middle], number, key, length) < 0 THEN at := middle + 1 ELSE past := middle END
  END;
  RETURN (at < table.count) AND (Order(table.entries^[at], number, key, length) = 0)
END Find;

PROCEDURE NewEntry(number: LONGINT; key: Text; keyLength: INTEGER; data: Text; length: INTEGER): Entry;
VAR entry: Entry;
BEGIN
  ALLOCATE(entry, SIZE(entry^) + VAL(CARDINAL, keyLength + length));
  entry^.number := number;
  entry^.key := ADDADR(entry, SIZE(entry^)); entry^.keyLength := keyLength;
  entry^.data := ADDADR(entry^.key, keyLength); entry^.length := length;
  Move(entry^.key, key, keyLength);
  Move(entry^.data, data, length);
  RETURN entry
END NewEntry;

PROCEDURE Insert(VAR table: Table; at: INTEGER; key: Text; keyLength: INTEGER; data: Text; length: INTEGER);
VAR larger: ADDRESS; number: LONGINT; entry: Entry;
BEGIN
  number := NumberOf(table, key, keyLength);
  IF number # NoNumber THEN Trim(key, keyLength) END;
  entry := NewEntry(number, key, keyLength, data, length);
  WITH table DO
    IF count = room THEN
      ALLOCATE(larger, VAL(CARDINAL, 2 * room + 16) * SIZE(Entry));
      Move(larger, entries, VAL(CARDINAL, count) * SIZE(Entry));
      DEALLOCATE(entries, 0);
      entries := larger; room := 2 * room + 16
    END;
    Move(ADR(entries^[at + 1]), ADR(entries^[at]), VAL(CARDINAL, count - at) * SIZE(Entry));
    entries^[at] := entry;
    INC(count)
  END
END Insert;

PROCEDURE Replace(VAR table: Table; at: INTEGER; data: Text; length: INTEGER);
VAR old: Entry;
BEGIN
  old := table.entries^[at];
  table.entries^[at] := NewEntry(old^.number, old^.key, old^.keyLength, data, length);
  DEALLOCATE(old, 0)
END Replace;

PROCEDURE Remove(VAR table: Table; at: INTEGER);
BEGIN
  WITH table DO
    DEALLOCATE(entries^[at], 0);
    DEC(count);
    Move(ADR(entries^[at]), ADR(entries^[at + 1]), VAL(CARDINAL, count - at) * SIZE(Entry))
  END
END Remove;

PROCEDURE Clear(VAR table: Table);
BEGIN
  WHILE table.count > 0 DO Remove(table, table.count - 1) END;
  DEALLOCATE(table.entries, 0);
  table.room := 0
END Clear;

END PliTables.
