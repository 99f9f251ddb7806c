IMPLEMENTATION MODULE RndFile;

IMPORT FileChannels, Primitives, Runtime, SeqFile;

PROCEDURE OpenOld(VAR cid: ChanId; CONST name: ARRAY OF CHAR; flags: FlagSet; VAR result: OpenResults);
BEGIN
  SeqFile.OpenRead(cid, name, flags, result)
END OpenOld;

PROCEDURE OpenClean(VAR cid: ChanId; CONST name: ARRAY OF CHAR; flags: FlagSet; VAR result: OpenResults);
BEGIN
  SeqFile.OpenWrite(cid, name, flags, result)
END OpenClean;

PROCEDURE StartPos(cid: ChanId): FilePos;
BEGIN
  RETURN 0
END StartPos;

PROCEDURE CurrentPos(cid: ChanId): FilePos;
BEGIN
  RETURN FileChannels.Position(IsoFiles.OpenFile(cid))
END CurrentPos;

PROCEDURE EndPos(cid: ChanId): FilePos;
BEGIN
  RETURN FileChannels.Size(IsoFiles.OpenFile(cid))
END EndPos;

PROCEDURE NewPos(cid: ChanId; chunks: INTEGER; size: CARDINAL; from: FilePos): FilePos;
BEGIN
  RETURN from + VAL(LONGINT, size) * chunks
END NewPos;

PROCEDURE SetPos(cid: ChanId; position: FilePos);
BEGIN
  IF FileChannels.Seek(IsoFiles.OpenFile(cid), position, Primitives.FromStart) < 0 THEN
    Runtime.Blame(Runtime.misuse, "the file has no such position")
  END
END SetPos;

END RndFile.
