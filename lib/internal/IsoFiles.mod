IMPLEMENTATION MODULE IsoFiles;

FROM Channels IMPORT input, output, errors;
FROM ChanConsts IMPORT ChanFlags;
FROM IsoChannels IMPORT defaultInput, defaultOutput, defaultErrors;
IMPORT FileChannels, Primitives, Runtime;

PROCEDURE Open(VAR file: Channel; CONST name: ARRAY OF CHAR; flags: FlagSet; mode: CARDINAL): OpenResults;
BEGIN
  file := NIL;
  IF (mode >= Primitives.Create) AND NOT (oldFlag IN flags) AND FileChannels.Exists(name) THEN RETURN fileExists END;
  CASE FileChannels.Open(file, name, mode) OF
    0:
      file^.readable := readFlag IN flags;
      file^.writable := writeFlag IN flags;
      RETURN opened
  | Primitives.NoSuchFile: RETURN noSuchFile
  | Primitives.NoPermission: RETURN wrongPermissions
  ELSE
    RETURN otherProblem
  END
END Open;

PROCEDURE OpenFile(file: Channel): [Channel];
BEGIN
  IF NOT FileChannels.IsOpen(file) THEN Runtime.Blame(Runtime.misuse, "the channel is not an open file") END;
  RETURN file
END OpenFile;

PROCEDURE Close(VAR file: Channel);
BEGIN
  FileChannels.Close(OpenFile(file));
  IF defaultInput = file THEN defaultInput := input END;
  IF defaultOutput = file THEN defaultOutput := output END;
  IF defaultErrors = file THEN defaultErrors := errors END;
  file := NIL
END Close;

END IsoFiles.
