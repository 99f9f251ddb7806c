IMPLEMENTATION MODULE StreamFile;

IMPORT SeqFile;

PROCEDURE Open(VAR cid: ChanId; CONST name: ARRAY OF CHAR; flags: FlagSet; VAR result: OpenResults);
BEGIN
  IF flags * (read + write) = write THEN
    SeqFile.OpenWrite(cid, name, flags, result)
  ELSE
    SeqFile.OpenRead(cid, name, flags, result)
  END
END Open;

END StreamFile.
