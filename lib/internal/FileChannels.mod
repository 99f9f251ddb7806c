IMPLEMENTATION MODULE FileChannels;
(* The record of a closed file is kept for the next one, so a channel that is used after its Close is still there
   to be found unreadable and unwritable. *)

FROM SYSTEM IMPORT ADDRESS, ADR;
FROM Channels IMPORT Channel, Stream, Buffer, Encoding, files, Flush, Unread, PutString, BeginString, EndString;
IMPORT Primitives;

TYPE
  Path = ARRAY [0..64 * SIZE(ADDRESS) * SIZE(ADDRESS) - 1] OF CHAR;
  File = POINTER TO FileRecord;
  FileRecord = RECORD stream: Stream; path: Path; buffer: Buffer END;

(* Copies a name so that it ends in 0C. Gives FALSE if it is too long. *)
PROCEDURE MakePath(CONST name: ARRAY OF CHAR; VAR path: Path): BOOLEAN;
VAR stream: Stream; copy: Channel;
BEGIN
  copy := BeginString(stream, path);
  PutString(copy, name);
  EndString(copy);
  RETURN stream.written < stream.room
END MakePath;

PROCEDURE ClosedFile(): File;
VAR known: Channel; fresh: File;
BEGIN
  known := files;
  WHILE (known # NIL) AND known^.external DO known := known^.link END;
  IF known # NIL THEN RETURN File(known) END;
  fresh := Primitives.Grow(SIZE(FileRecord));
  IF fresh # NIL THEN
    fresh^.stream.buffer := ADR(fresh^.buffer);
    fresh^.stream.link := files;
    files := Channel(fresh)
  END;
  RETURN fresh
END ClosedFile;

PROCEDURE EmptyBuffer(file: Channel);
BEGIN
  Flush(file);
  WITH file^ DO
    room := 0; next := 0; filled := 0;
    drained := FALSE; lastLineEnded := FALSE; metEnd := FALSE; result := 0C
  END
END EmptyBuffer;

PROCEDURE Open(VAR file: Channel; CONST name: ARRAY OF CHAR; mode: CARDINAL): INTEGER;
VAR fresh: File; handle: INTEGER;
BEGIN
  fresh := ClosedFile();
  IF (fresh = NIL) OR NOT MakePath(name, fresh^.path) THEN RETURN Primitives.OtherFailure END;
  handle := Primitives.Open(ADR(fresh^.path), mode);
  IF handle < 0 THEN RETURN handle END;
  file := Channel(fresh);
  file^.handle := handle;
  file^.encoding := bytewise;
  file^.external := TRUE;
  file^.readable := TRUE;
  file^.writable := mode # Primitives.ReadOnly;
  RETURN 0
END Open;

PROCEDURE IsOpen(file: Channel): BOOLEAN;
VAR known: Channel;
BEGIN
  known := files;
  WHILE (known # NIL) AND (known # file) DO known := known^.link END;
  RETURN (known # NIL) AND file^.external
END IsOpen;

PROCEDURE Empty(file: Channel): BOOLEAN;
VAR whole: File; handle: INTEGER;
BEGIN
  EmptyBuffer(file);
  whole := File(file);
  handle := Primitives.Open(ADR(whole^.path), Primitives.Replace);
  IF handle < 0 THEN RETURN FALSE END;
  Primitives.Close(file^.handle);
  file^.handle := handle;
  file^.encoding := bytewise;
  file^.writable := TRUE;
  RETURN TRUE
END Empty;

PROCEDURE Close(file: Channel);
BEGIN
  IF NOT IsOpen(file) THEN Flush(file); RETURN END;
  EmptyBuffer(file);
  Primitives.Close(file^.handle);
  file^.external := FALSE;
  file^.readable := FALSE;
  file^.writable := FALSE
END Close;

PROCEDURE Exists(CONST name: ARRAY OF CHAR): BOOLEAN;
VAR file: Channel;
BEGIN
  IF Open(file, name, Primitives.ReadOnly) < 0 THEN RETURN FALSE END;
  Close(file);
  RETURN TRUE
END Exists;

PROCEDURE Remove(CONST name: ARRAY OF CHAR): INTEGER;
VAR path: Path;
BEGIN
  IF NOT MakePath(name, path) THEN RETURN Primitives.OtherFailure END;
  RETURN Primitives.Remove(ADR(path))
END Remove;

PROCEDURE Seek(file: Channel; offset: LONGINT; origin: CARDINAL): [LONGINT];
BEGIN
  IF origin = Primitives.FromHere THEN DEC(offset, Unread(file)) END;
  EmptyBuffer(file);
  RETURN Primitives.Seek(file^.handle, offset, origin)
END Seek;

PROCEDURE Position(file: Channel): LONGINT;
BEGIN
  WITH file^ DO
    RETURN Primitives.Seek(handle, 0, Primitives.FromHere) + VAL(LONGINT, written) - VAL(LONGINT, Unread(file))
  END
END Position;

PROCEDURE Size(file: Channel): LONGINT;
VAR here, size: LONGINT;
BEGIN
  here := Position(file);
  size := Seek(file, 0, Primitives.FromEnd);
  Seek(file, here, Primitives.FromStart);
  RETURN size
END Size;

END FileChannels.
