IMPLEMENTATION MODULE PliRecords;

FROM SYSTEM IMPORT ADDRESS, ADDADR;
FROM PliConditions IMPORT None, Key, Record;
FROM PliDataSets IMPORT Heading, Reserve, Fetch, Emit;
FROM PliFiles IMPORT File, Attribute, Absent, WrongUse, Raise;
FROM PliScratch IMPORT Text;
FROM PliStrings IMPORT Assign, AssignVarying;
FROM PliTables IMPORT Entry, Table, NoNumber;
FROM PliTitles IMPORT Format, Organization;
FROM Primitives IMPORT Fill, Move;
FROM Storage IMPORT ALLOCATE, DEALLOCATE;
IMPORT FileChannels, PliDataSets, PliFiles, PliInput, PliNumbers, PliScratch, PliTables, Primitives;

CONST
  NoRecord = -1;
  CardSize = 256; (* a pointer to a line is sure to see blanks up to here *)
  Dummy = 377C; (* starts a region that holds no record *)

  (* IBM's codes. *)
  VariableTooShort = 21; VariableTooLong = 22; NotFound = 51; Duplicate = 52; OutOfSequence = 53; NotANumber = 54;

TYPE
  State = POINTER TO RECORD
    buffer, key: PliDataSets.Buffer;
    shown: INTEGER;              (* the size of the variable that it was read for *)
    count: LONGINT;              (* without a table: the records that have gone by *)
    isLocated, isText: BOOLEAN;  (* the buffer, with the key, waits to be written *)
    hasTable, isChanged: BOOLEAN;
    heading: Heading;            (* unless it is withKeys, the keys are the records' places in the data set *)
    table: Table;
    current, next: INTEGER       (* in the table *)
  END;

PROCEDURE Keep(VAR buffer: PliDataSets.Buffer; bytes: Text; length: INTEGER);
BEGIN
  Reserve(buffer, length);
  IF length > 0 THEN Move(buffer.bytes, bytes, length) END;
  buffer.length := length
END Keep;

PROCEDURE Numeral(number: LONGINT; VAR length: INTEGER): Text;
BEGIN
  length := PliNumbers.Width(number, 0, 1);
  RETURN PliNumbers.FixedToText(number, 0, length)
END Numeral;

PROCEDURE NextNumber(file: File; state: State): LONGINT;
BEGIN
  WITH state^.table DO
    IF count > 0 THEN RETURN entries^[count - 1]^.number + 1 END
  END;
  RETURN VAL(LONGINT, ORD(file^.options.organization # regional))
END NextNumber;

PROCEDURE Load(file: File; state: State; size: INTEGER);
VAR at: INTEGER; mark: ADDRESS; numeral: Text;
BEGIN
  WITH state^ DO
    table.isIndexed := (heading = withKeys) AND (file^.options.organization = indexed);
    WHILE (heading # withKeys) AND Fetch(file, size, buffer) DO
      mark := PliScratch.top;
      numeral := Numeral(NextNumber(file, state), at);
      PliTables.Insert(table, table.count, numeral, at, buffer.bytes, buffer.length);
      PliScratch.Release(mark)
    END;
    WHILE (heading = withKeys) AND Fetch(file, size, key) AND Fetch(file, size, buffer) DO
      IF NOT PliTables.Find(table, key.bytes, key.length, at) THEN
        PliTables.Insert(table, at, key.bytes, key.length, buffer.bytes, buffer.length)
      END
    END
  END
END Load;

PROCEDURE Save(file: File; state: State);
VAR i: INTEGER; entry: Entry;
BEGIN
  IF FileChannels.IsOpen(file^.channel) AND NOT FileChannels.Empty(file^.channel) THEN
    Raise(file, None, WrongUse, "ERROR: % cannot be written", NIL, 0)
  END;
  PliDataSets.EmitHeading(file, state^.heading);
  FOR i := 0 TO state^.table.count - 1 DO
    entry := state^.table.entries^[i];
    IF state^.heading = withKeys THEN Emit(file, entry^.key, entry^.keyLength) END;
    Emit(file, entry^.data, entry^.length)
  END
END Save;

(* Makes the buffer a record that the data set can hold. *)
PROCEDURE Shape(file: File; state: State);
VAR size, i: INTEGER; padding: CHAR;
BEGIN
  WITH state^.buffer DO
    size := file^.options.recordSize;
    IF (size > 0) AND (length > size) AND (file^.options.format # unformatted) THEN
      length := size;
      Raise(file, Record, VariableTooLong, "RECORD: the variable is longer than the records of %", NIL, 0)
    ELSIF file^.options.format = fixedLength THEN
      IF state^.isText THEN padding := " " ELSE padding := 0C END;
      Fill(ADDADR(bytes, length), padding, size - length);
      length := size
    ELSIF (file^.options.format = lines) AND NOT state^.isText THEN
      FOR i := 0 TO length - 1 DO
        IF (bytes^[i] = 12C) OR (bytes^[i] = 15C) OR (bytes^[i] = 32C) THEN
          Raise(file, None, WrongUse,
            "ERROR: % holds lines, but this record has a line end in it; give TYPE(VARLS)", NIL, 0)
        END
      END
    END
  END
END Shape;

(* The first key that a program gives to an empty table makes it keep its keys. *)
PROCEDURE StartKeys(file: File; state: State);
BEGIN
  IF state^.table.count > 0 THEN RETURN END;
  state^.heading := withKeys;
  state^.table.isIndexed := file^.options.organization = indexed;
  file^.options.format := prefixed
END StartKeys;

PROCEDURE RefuseKey(file: File; code: INTEGER; key: Text; length: INTEGER): [BOOLEAN];
BEGIN
  CASE code OF
    NotFound: Raise(file, Key, code, "KEY: % has no record with the key '$'", key, length)
  | Duplicate: Raise(file, Key, code, "KEY: % has a record with the key '$' already", key, length)
  | OutOfSequence: Raise(file, Key, code, "KEY: % cannot take a record with the key '$' here", key, length)
  | NotANumber: Raise(file, Key, code, "KEY: the keys of % are numbers, but '$' is none", key, length)
  END;
  RETURN FALSE
END RefuseKey;

PROCEDURE IsWrongKey(file: File; state: State; key: Text; length: INTEGER): BOOLEAN;
BEGIN
  IF NOT state^.hasTable THEN Raise(file, None, WrongUse, "ERROR: % is not KEYED", NIL, 0) END;
  RETURN (file^.options.organization >= regional) AND (PliTables.NumberIn(key, length) = NoNumber)
    AND NOT RefuseKey(file, NotANumber, key, length)
END IsWrongKey;

(* Writes the buffer as a new record. *)
PROCEDURE Add(file: File; state: State; key: Text; length: INTEGER): [BOOLEAN];
VAR at: INTEGER;
BEGIN
  WITH file^.options DO
    IF (length = Absent) AND state^.hasTable AND (keyLength > 0) AND (keyStart + keyLength <= state^.buffer.length) THEN
      key := ADDADR(state^.buffer.bytes, keyStart); length := keyLength
    END
  END;
  IF length # Absent THEN
    IF IsWrongKey(file, state, key, length) THEN RETURN FALSE END;
    StartKeys(file, state)
  END;
  Shape(file, state);
  IF NOT state^.hasTable THEN Emit(file, state^.buffer.bytes, state^.buffer.length); INC(state^.count); RETURN TRUE END;

  IF length = Absent THEN
    key := Numeral(NextNumber(file, state), length);
    IF (state^.table.count > 0) AND (NextNumber(file, state) = NoNumber + 1) THEN
      RETURN RefuseKey(file, OutOfSequence, NIL, 0)
    END
  END;
  IF PliTables.Find(state^.table, key, length, at) THEN
    IF file^.options.organization # regional THEN RETURN RefuseKey(file, Duplicate, key, length) END;
    PliTables.Replace(state^.table, at, state^.buffer.bytes, state^.buffer.length)
  ELSIF (state^.heading = withKeys) OR (PliTables.NumberIn(key, length) = NextNumber(file, state)) THEN
    PliTables.Insert(state^.table, at, key, length, state^.buffer.bytes, state^.buffer.length);
    IF at < state^.next THEN INC(state^.next) END
  ELSE
    RETURN RefuseKey(file, OutOfSequence, key, length)
  END;
  state^.current := at; state^.isChanged := TRUE;
  RETURN TRUE
END Add;

PROCEDURE WriteLocated(file: File; state: State);
BEGIN
  IF NOT state^.isLocated THEN RETURN END;
  state^.isLocated := FALSE;
  Add(file, state, state^.key.bytes, state^.key.length)
END WriteLocated;

PROCEDURE Finish(file: File);
VAR state: State;
BEGIN
  state := file^.records;
  WriteLocated(file, state);
  file^.records := NIL;
  IF state^.isChanged THEN Save(file, state) END;
  PliTables.Clear(state^.table);
  DEALLOCATE(state^.buffer.bytes, 0); DEALLOCATE(state^.key.bytes, 0);
  DISPOSE(state)
END Finish;

PROCEDURE Start(file: File; size: INTEGER; form: Form): State;
VAR state: State; isOld, isNew: BOOLEAN;
BEGIN
  NEW(state);
  Fill(state, 0C, SIZE(state^));
  file^.records := state; file^.finish := Finish;
  WITH file^.options DO
    isOld := NOT (output IN file^.attributes) OR appends;
    isNew := NOT isOld;
    IF isOld AND FileChannels.IsOpen(file^.channel) AND NOT (input IN file^.attributes) THEN
      isNew := FileChannels.Seek(file^.channel, 0, Primitives.FromEnd) = 0
    END;
    IF isOld THEN state^.heading := PliDataSets.TakeHeading(file) END;
    state^.hasTable := (state^.heading = withKeys) OR (organization # consecutive) OR (update IN file^.attributes)
      OR (keyed IN file^.attributes);
    state^.current := NoRecord;
    IF state^.heading # noHeading THEN format := prefixed
    ELSIF (format = unsettled) AND (form <= varyingText) THEN format := lines
    ELSIF (format = unsettled) AND hasOneSize THEN format := fixedLength
    ELSIF format = unsettled THEN
      format := prefixed;
      IF isNew THEN state^.heading := plain END
    END;
    IF (format = fixedLength) AND (recordSize = 0) THEN recordSize := size + VAL(INTEGER, ORD(size = 0)) END;
    Reserve(state^.buffer, recordSize);
    IF state^.hasTable AND isOld THEN Load(file, state, size + VAL(INTEGER, ORD(size = 0)))
    ELSIF isNew AND NOT state^.hasTable THEN PliDataSets.EmitHeading(file, state^.heading)
    ELSIF appends AND (output IN file^.attributes) THEN FileChannels.Seek(file^.channel, 0, Primitives.FromEnd)
    END
  END;
  RETURN state
END Start;

PROCEDURE Prepare(file: File; direction: Attribute; size: INTEGER; form: Form): State;
BEGIN
  PliFiles.Require(file, record, direction);
  IF file^.records = NIL THEN RETURN Start(file, size, form) END;
  WriteLocated(file, file^.records);
  RETURN file^.records
END Prepare;

PROCEDURE TakeEntry(state: State; at: INTEGER);
BEGIN
  WITH state^ DO
    Keep(buffer, table.entries^[at]^.data, table.entries^[at]^.length);
    current := at; next := at + 1
  END
END TakeEntry;

PROCEDURE Read(file: File; key: Text; keyLength, size: INTEGER; form: Form): BOOLEAN;
VAR state: State; at: INTEGER;
BEGIN
  state := Prepare(file, input, size, form);
  Reserve(state^.buffer, size);
  state^.current := NoRecord;
  IF keyLength # Absent THEN
    IF IsWrongKey(file, state, key, keyLength) THEN RETURN FALSE END;
    IF PliTables.Find(state^.table, key, keyLength, at) THEN
      TakeEntry(state, at)
    ELSIF file^.options.organization = regional THEN
      Fill(state^.buffer.bytes, " ", size);
      state^.buffer.bytes^[0] := Dummy; state^.buffer.length := size
    ELSE
      RETURN RefuseKey(file, NotFound, key, keyLength)
    END
  ELSIF state^.hasTable AND (state^.next < state^.table.count) THEN
    TakeEntry(state, state^.next)
  ELSIF NOT state^.hasTable AND Fetch(file, size + VAL(INTEGER, ORD(size = 0)), state^.buffer) THEN
    INC(state^.count)
  ELSE
    PliInput.MeetEnd(file^.source^);
    RETURN FALSE
  END;

  (* A short line is a card with blanks at its end, also when it is seen through a pointer. *)
  state^.isText := form <= varyingText;
  WITH state^.buffer DO
    IF (form = text) AND (length < size) THEN Fill(ADDADR(bytes, length), " ", size - length) END
  END;
  state^.shown := size;
  RETURN TRUE
END Read;

PROCEDURE Into(file: File; variable: Text; size: INTEGER; form: Form);
VAR state: State; used: INTEGER;
BEGIN
  state := file^.records;
  used := state^.buffer.length;
  WITH state^.buffer DO
    IF form = varyingText THEN AssignVarying(variable, size, bytes, length)
    ELSIF (form = text) OR (length > size) THEN Assign(variable, size, bytes, length, " ")
    ELSE Move(variable, bytes, length)
    END;
    WHILE (form <= varyingText) AND (used > size) AND (bytes^[used - 1] = " ") DO DEC(used) END
  END;
  IF used > size THEN
    Raise(file, Record, VariableTooShort, "RECORD: a record of % is longer than the variable", NIL, 0)
  ELSIF (used < size) AND (form = binary) THEN
    Raise(file, Record, VariableTooLong, "RECORD: a record of % is shorter than the variable", NIL, 0)
  END
END Into;

PROCEDURE Buffer(file: File): ADDRESS;
VAR state: State;
BEGIN
  state := file^.records;
  WITH state^.buffer DO
    IF state^.isText AND (length < state^.shown) THEN length := state^.shown END;
    IF state^.isText AND (length < CardSize) THEN Fill(ADDADR(bytes, length), " ", CardSize - length) END;
    RETURN bytes
  END
END Buffer;

PROCEDURE Ignore(file: File; count: INTEGER);
BEGIN
  WHILE (count > 0) AND Read(file, NIL, Absent, 0, text) DO DEC(count) END
END Ignore;

PROCEDURE Write(file: File; key: Text; keyLength: INTEGER; variable: Text; size: INTEGER; form: Form): BOOLEAN;
VAR state: State;
BEGIN
  state := Prepare(file, output, size, form);
  Keep(state^.buffer, variable, size);
  state^.isText := form <= varyingText;
  RETURN Add(file, state, key, keyLength)
END Write;

(* Makes current the record that REWRITE or DELETE means, and tells whether there is one. *)
PROCEDURE Choose(file: File; state: State; key: Text; length: INTEGER): BOOLEAN;
VAR at: INTEGER;
BEGIN
  IF length = Absent THEN
    IF state^.current = NoRecord THEN
      Raise(file, None, WrongUse, "ERROR: no record of % has been read just before", NIL, 0)
    END;
    RETURN TRUE
  END;
  IF NOT PliTables.Find(state^.table, key, length, at) THEN RETURN FALSE END;
  state^.current := at;
  RETURN TRUE
END Choose;

PROCEDURE Rewrite(file: File; key: Text; keyLength: INTEGER; variable: Text; size: INTEGER; form: Form): BOOLEAN;
VAR state: State;
BEGIN
  state := Prepare(file, update, size, form);
  IF variable # NIL THEN Keep(state^.buffer, variable, size); state^.isText := form <= varyingText END;
  IF NOT Choose(file, state, key, keyLength) THEN
    IF file^.options.organization = regional THEN RETURN Add(file, state, key, keyLength) END;
    RETURN RefuseKey(file, NotFound, key, keyLength)
  END;
  Shape(file, state);
  PliTables.Replace(state^.table, state^.current, state^.buffer.bytes, state^.buffer.length);
  state^.isChanged := TRUE;
  RETURN TRUE
END Rewrite;

PROCEDURE Delete(file: File; key: Text; keyLength: INTEGER);
VAR state: State;
BEGIN
  state := Prepare(file, update, 0, text);
  IF Choose(file, state, key, keyLength) THEN
    PliTables.Remove(state^.table, state^.current);
    IF state^.current < state^.next THEN DEC(state^.next) END;
    state^.current := NoRecord; state^.isChanged := TRUE
  ELSIF file^.options.organization # regional THEN
    RefuseKey(file, NotFound, key, keyLength)
  END
END Delete;

PROCEDURE Locate(file: File; key: Text; keyLength, size: INTEGER; form: Form): ADDRESS;
VAR state: State;
BEGIN
  state := Prepare(file, output, size, form);
  Keep(state^.key, key, keyLength);
  Reserve(state^.buffer, size);
  state^.buffer.length := size; state^.isText := form <= varyingText; state^.isLocated := TRUE;
  RETURN state^.buffer.bytes
END Locate;

PROCEDURE KeyOf(file: File; VAR length: INTEGER): Text;
VAR state: State;
BEGIN
  state := file^.records;
  IF NOT state^.hasTable THEN RETURN Numeral(state^.count, length) END;
  length := state^.table.entries^[state^.current]^.keyLength;
  RETURN state^.table.entries^[state^.current]^.key
END KeyOf;

END PliRecords.
