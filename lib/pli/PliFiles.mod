IMPLEMENTATION MODULE PliFiles;

FROM SYSTEM IMPORT ADDRESS, ADR;
FROM Channels IMPORT Channel;
FROM PliConditions IMPORT None, EndFile, EndPage, UndefinedFile;
FROM PliOutput IMPORT Ending;
FROM PliScratch IMPORT Text;
FROM PliTitles IMPORT Format, Is;
IMPORT Channels, FileChannels, PliConditions, PliInput, PliOutput, PliStrings, PliTitles, Primitives, Runtime;

CONST
  UsualPageSize = 60;
  LongestPath = 4095; DetailShown = 100;
  Directions = Attributes{input, output, update};

  (* IBM's codes. *)
  AtEnd = 70; Conflict = 81; BadOption = 83; NoSuchFile = 84; NotOpened = 93; PageIsFull = 90;

VAR
  files: File; (* all that the program names *)
  closesAtEnd: BOOLEAN;

PROCEDURE Raise(file: File; condition, code: INTEGER; CONST message: ARRAY OF CHAR; detail: Text; length: INTEGER);
VAR buffer: ARRAY [0..254] OF CHAR; composer: Channels.Stream; text: Channel; i, k: INTEGER;
BEGIN
  text := Channels.BeginString(composer, buffer);
  FOR i := 0 TO VAL(INTEGER, LENGTH(message)) - 1 DO
    IF message[i] = "%" THEN
      Channels.PutBytes(text, file^.name, file^.nameLength)
    ELSIF message[i] = "$" THEN
      k := 0;
      WHILE (k < length) AND (k < DetailShown) DO
        IF detail^[k] < " " THEN Channels.Put(text, "?") ELSE Channels.Put(text, detail^[k]) END;
        INC(k)
      END
    ELSE
      Channels.Put(text, message[i])
    END
  END;
  Channels.EndString(text);
  PliConditions.detail := detail; PliConditions.detailLength := length;
  PliConditions.Raise(condition, file, code, buffer);
  PliConditions.detailLength := 0
END Raise;

PROCEDURE RaiseEndFile(file: ADDRESS);
BEGIN
  Raise(file, EndFile, AtEnd, "ENDFILE: there is no more input, and no ON ENDFILE(%)", NIL, 0)
END RaiseEndFile;

PROCEDURE RunEndPage(file: ADDRESS): BOOLEAN;
BEGIN
  RETURN PliConditions.Run(EndPage, file, PageIsFull)
END RunEndPage;

PROCEDURE RequireValue(file: File);
BEGIN
  IF file = NIL THEN Runtime.Blame(Runtime.nilPointer, "ERROR: the file variable has no value") END
END RequireValue;

PROCEDURE IsSysprint(file: File): BOOLEAN;
BEGIN
  RETURN file^.sink = ADR(PliOutput.print)
END IsSysprint;

PROCEDURE IsSysin(file: File): BOOLEAN;
BEGIN
  RETURN file^.source = ADR(PliInput.sysin)
END IsSysin;

PROCEDURE Declare(file: File; name: Text; length: INTEGER);
BEGIN
  file^.name := name; file^.nameLength := length;
  IF Is(name, length, "SYSPRINT") THEN file^.sink := ADR(PliOutput.print) ELSE file^.sink := ADR(file^.ownSink) END;
  IF Is(name, length, "SYSIN") THEN file^.source := ADR(PliInput.sysin) ELSE file^.source := ADR(file^.ownSource) END;
  file^.sink^.file := file; file^.sink^.endPage := RunEndPage;
  file^.source^.file := file; file^.source^.endFile := RaiseEndFile;
  file^.next := files;
  files := file
END Declare;

PROCEDURE Describe(file: File; attributes: Attributes; environment: Text; length: INTEGER);
BEGIN
  file^.declared := file^.declared + attributes;
  IF length > 0 THEN file^.environment := environment; file^.environmentLength := length END
END Describe;

(* Adds what they imply, and tells whether they agree. The first statement may settle STREAM or RECORD. *)
PROCEDURE Complete(file: File; VAR all: Attributes): BOOLEAN;
VAR directions: Attributes;
BEGIN
  IF direct IN all THEN INCL(all, keyed) END;
  IF all * Attributes{update, sequential, keyed} # Attributes{} THEN INCL(all, record) END;
  IF IsSysprint(file) AND (all * Attributes{record, input} = Attributes{}) THEN INCL(all, print) END;
  IF print IN all THEN all := all + Attributes{stream, output} END;
  IF all * Directions = Attributes{} THEN
    IF IsSysprint(file) THEN INCL(all, output) ELSE INCL(all, input) END
  END;
  directions := all * Directions;
  RETURN NOT (Attributes{stream, record} <= all) AND NOT (Attributes{sequential, direct} <= all)
    AND ((directions = Attributes{input}) OR (directions = Attributes{output}) OR (directions = Attributes{update}))
END Complete;

(* The standard stream that a title names, or NIL. *)
PROCEDURE Standard(file: File; title: Text; length: INTEGER): Channel;
BEGIN
  IF input IN file^.attributes THEN
    IF Is(title, length, "STDIN:") OR Is(title, length, "SYSIN") THEN RETURN Channels.input END
  ELSIF output IN file^.attributes THEN
    IF Is(title, length, "STDOUT:") OR Is(title, length, "SYSPRINT") THEN RETURN Channels.output END;
    IF Is(title, length, "STDERR:") THEN RETURN Channels.errors END
  END;
  RETURN NIL
END Standard;

(* Gives 0, or a failure of Primitives.Open. *)
PROCEDURE OpenPath(file: File; title: Text; length: INTEGER): INTEGER;
VAR path: ARRAY [0..LongestPath] OF CHAR; mode: CARDINAL; failure, i: INTEGER;
BEGIN
  IF length > LongestPath THEN RETURN Primitives.OtherFailure END;
  FOR i := 0 TO length - 1 DO
    IF title^[i] = 0C THEN RETURN Primitives.OtherFailure END;
    path[i] := title^[i]
  END;
  path[length] := 0C;
  IF input IN file^.attributes THEN mode := Primitives.ReadOnly
  ELSIF update IN file^.attributes THEN mode := Primitives.ReadWrite
  ELSIF file^.options.appends THEN mode := Primitives.Create
  ELSE mode := Primitives.Replace
  END;
  failure := FileChannels.Open(file^.channel, path, mode);
  IF (failure = 0) AND (mode = Primitives.Create) THEN FileChannels.Seek(file^.channel, 0, Primitives.FromEnd) END;
  RETURN failure
END OpenPath;

(* Without a title, the data set has the name of the file, in capitals or else in small letters. *)
PROCEDURE Connect(file: File; title: Text; length: INTEGER): BOOLEAN;
VAR failure: INTEGER;
BEGIN
  file^.channel := Standard(file, title, length);
  IF file^.channel # NIL THEN RETURN TRUE END;
  failure := OpenPath(file, title, length);
  IF (failure = Primitives.NoSuchFile) AND (title = file^.name) THEN
    failure := OpenPath(file, PliStrings.ChangeCase(title, length, FALSE), length)
  END;
  IF failure = Primitives.NoSuchFile THEN
    Raise(file, UndefinedFile, NoSuchFile, "UNDEFINEDFILE: % cannot be opened, since there is no '$'", title, length)
  ELSIF failure = Primitives.NoPermission THEN
    Raise(file, UndefinedFile, NotOpened, "UNDEFINEDFILE: % cannot be opened, since '$' may not be used", title, length)
  ELSIF failure < 0 THEN
    Raise(file, UndefinedFile, NotOpened, "UNDEFINEDFILE: % cannot be opened as '$'", title, length)
  END;
  RETURN failure = 0
END Connect;

PROCEDURE AttachSink(file: File; lineSize, pageSize: INTEGER);
BEGIN
  WITH file^ DO
    IF sink^.channel # channel THEN
      IF sink^.channel # NIL THEN PliOutput.Finish(sink^) END;
      PliOutput.Attach(sink^, channel);
      sink^.isPrint := print IN attributes;
      IF sink^.isPrint THEN sink^.pageSize := UsualPageSize END
    END;
    sink^.ending := options.ending;
    IF options.format = fixedLength THEN sink^.ending := padding END;
    IF options.recordSize > 0 THEN sink^.lineSize := options.recordSize END;
    IF lineSize # Absent THEN sink^.lineSize := lineSize END;
    hasPageSize := pageSize # Absent;
    IF hasPageSize AND sink^.isPrint THEN sink^.pageSize := pageSize END
  END
END AttachSink;

PROCEDURE AttachSource(file: File);
BEGIN
  WITH file^ DO
    IF source^.channel # channel THEN PliInput.Attach(source^, channel) END;
    IF options.format = fixedLength THEN
      source^.lineSize := options.recordSize;
      IF options.recordSize = 0 THEN source^.lineSize := PliOutput.UsualLineSize END
    END
  END
END AttachSource;

PROCEDURE Open(
  file: File; attributes: Attributes; lineSize, pageSize: INTEGER; environment: Text; environmentLength: INTEGER;
  title: Text; titleLength: INTEGER);
VAR isRead: BOOLEAN;
BEGIN
  RequireValue(file);
  (* A PUT without FILE opens nothing, so the sizes of SYSPRINT may as well be given at any time. *)
  IF (file^.channel = Channels.output) AND IsSysprint(file) THEN AttachSink(file, lineSize, pageSize) END;
  IF file^.channel # NIL THEN RETURN END;
  file^.attributes := file^.declared + attributes;
  IF NOT Complete(file, file^.attributes) THEN
    Raise(file, UndefinedFile, Conflict, "UNDEFINEDFILE: the attributes of % contradict each other", NIL, 0);
    RETURN
  END;
  PliTitles.Clear(file^.options);
  isRead := PliTitles.Read(file^.environment, file^.environmentLength, file^.options)
    AND PliTitles.Read(environment, environmentLength, file^.options)
    AND ((titleLength = Absent) OR PliTitles.ReadTitle(title, titleLength, file^.options));
  IF NOT isRead THEN
    Raise(file, UndefinedFile, BadOption, "UNDEFINEDFILE: an option in the TITLE or ENVIRONMENT of % is wrong", NIL, 0);
    RETURN
  END;
  IF titleLength = Absent THEN title := file^.name; titleLength := file^.nameLength END;
  IF NOT Connect(file, title, titleLength) THEN RETURN END;
  IF NOT closesAtEnd THEN closesAtEnd := TRUE; Runtime.AtEnd(CloseAll) END;
  IF NOT (input IN file^.attributes) THEN AttachSink(file, lineSize, pageSize) END;
  IF NOT (output IN file^.attributes) OR file^.options.appends THEN AttachSource(file) END
END Open;

PROCEDURE Require(file: File; kind, direction: Attribute);
VAR implied: Attributes;
BEGIN
  RequireValue(file);
  WITH file^ DO
    IF channel = NIL THEN
      implied := Attributes{kind};
      IF declared * (Directions + Attributes{print}) = Attributes{} THEN INCL(implied, direction) END;
      Open(file, implied, Absent, Absent, NIL, 0, NIL, Absent);
      IF channel = NIL THEN Raise(file, None, WrongUse, "ERROR: % is not open", NIL, 0) END
    END;
    IF attributes * Attributes{stream, record} = Attributes{} THEN INCL(attributes, kind) END;
    IF NOT (kind IN attributes) THEN
      IF kind = stream THEN
        Raise(file, None, WrongUse, "ERROR: GET and PUT need a STREAM file, but % is RECORD", NIL, 0)
      ELSE Raise(file, None, WrongUse, "ERROR: this statement needs a RECORD file, but % is STREAM", NIL, 0)
      END
    ELSIF attributes * Attributes{direction, update} = Attributes{} THEN
      IF direction = input THEN Raise(file, None, WrongUse, "ERROR: % is open for OUTPUT, and cannot be read", NIL, 0)
      ELSIF direction = output THEN
        Raise(file, None, WrongUse, "ERROR: % is open for INPUT, and cannot be written", NIL, 0)
      ELSE Raise(file, None, WrongUse, "ERROR: % is not open for UPDATE", NIL, 0)
      END
    END
  END
END Require;

PROCEDURE Output(file: File): ADDRESS;
BEGIN
  Require(file, stream, output);
  RETURN file^.sink
END Output;

PROCEDURE Input(file: File): ADDRESS;
BEGIN
  Require(file, stream, input);
  RETURN file^.source
END Input;

(* SYSPRINT and SYSIN lead to the standard streams again. *)
PROCEDURE Close(file: File);
BEGIN
  RequireValue(file);
  WITH file^ DO
    IF records # NIL THEN finish(file) END;
    IF sink^.channel # NIL THEN PliOutput.Finish(sink^) END;
    IF channel # NIL THEN FileChannels.Close(channel); channel := NIL END;
    IF IsSysprint(file) THEN PliOutput.Attach(sink^, Channels.output) ELSE PliOutput.Attach(sink^, NIL) END;
    IF NOT IsSysin(file) THEN PliInput.Attach(source^, NIL)
    ELSIF source^.channel # Channels.input THEN PliInput.Attach(source^, Channels.input)
    END
  END
END Close;

PROCEDURE CloseAll;
VAR file: File;
BEGIN
  file := files;
  WHILE file # NIL DO Close(file); file := file^.next END
END CloseAll;

PROCEDURE Flush(file: File);
BEGIN
  RequireValue(file);
  IF file^.sink^.channel # NIL THEN Channels.Flush(file^.sink^.channel) END
END Flush;

PROCEDURE FlushAll;
BEGIN
  Channels.FlushAll
END FlushAll;

PROCEDURE Paginate(file: File);
BEGIN
  IF (file # NIL) AND IsSysprint(file) AND NOT file^.hasPageSize THEN file^.sink^.pageSize := UsualPageSize END
END Paginate;

PROCEDURE HasEnded(file: File): BOOLEAN;
BEGIN
  RequireValue(file);
  RETURN file^.source^.hasEnded
END HasEnded;

PROCEDURE IsOpen(file: File): BOOLEAN;
BEGIN
  RequireValue(file);
  RETURN (file^.channel # NIL) OR file^.sink^.hasBegun
END IsOpen;

PROCEDURE LineNumber(file: File): INTEGER;
BEGIN
  RequireValue(file);
  RETURN file^.sink^.line
END LineNumber;

PROCEDURE PageCounter(file: File): ADDRESS;
BEGIN
  RequireValue(file);
  RETURN ADR(file^.sink^.page)
END PageCounter;

PROCEDURE NameOf(file: File; VAR length: INTEGER): Text;
BEGIN
  length := 0;
  IF file = NIL THEN RETURN NIL END;
  length := file^.nameLength;
  RETURN file^.name
END NameOf;

END PliFiles.
