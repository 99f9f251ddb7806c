IMPLEMENTATION MODULE SeqFile;

IMPORT FileChannels, Primitives, Runtime;

PROCEDURE OpenRead(VAR cid: ChanId; CONST name: ARRAY OF CHAR; flags: FlagSet; VAR result: OpenResults);
BEGIN
  IF write <= flags THEN
    result := IsoFiles.Open(cid, name, flags + read, Primitives.ReadWrite)
  ELSE
    result := IsoFiles.Open(cid, name, flags + read, Primitives.ReadOnly)
  END
END OpenRead;

PROCEDURE OpenWrite(VAR cid: ChanId; CONST name: ARRAY OF CHAR; flags: FlagSet; VAR result: OpenResults);
BEGIN
  result := IsoFiles.Open(cid, name, flags + write, Primitives.Replace)
END OpenWrite;

PROCEDURE OpenAppend(VAR cid: ChanId; CONST name: ARRAY OF CHAR; flags: FlagSet; VAR result: OpenResults);
BEGIN
  result := IsoFiles.Open(cid, name, flags + write + old, Primitives.Create);
  IF cid # NIL THEN FileChannels.Seek(cid, 0, Primitives.FromEnd) END
END OpenAppend;

PROCEDURE Reread(cid: ChanId);
BEGIN
  FileChannels.Seek(IsoFiles.OpenFile(cid), 0, Primitives.FromStart);
  cid^.readable := TRUE
END Reread;

PROCEDURE Rewrite(cid: ChanId);
BEGIN
  IF NOT FileChannels.Empty(IsoFiles.OpenFile(cid)) THEN Runtime.Blame(Runtime.misuse, "the file cannot be emptied") END
END Rewrite;

END SeqFile.
