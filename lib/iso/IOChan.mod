IMPLEMENTATION MODULE IOChan;

FROM IsoChannels IMPORT Reader, Result, HasCharacter, SkipLineEnd;
IMPORT Runtime;

PROCEDURE InvalidChan(): ChanId;
BEGIN
  RETURN NIL
END InvalidChan;

PROCEDURE Opened(cid: ChanId): ChanId;
BEGIN
  IF (cid = NIL) OR NOT (cid^.readable OR cid^.writable) THEN Runtime.Blame(Runtime.misuse, "the file is not open") END;
  RETURN cid
END Opened;

PROCEDURE ReadResult(cid: ChanId): IOConsts.ReadResults;
BEGIN
  RETURN Result(Opened(cid))
END ReadResult;

PROCEDURE Flush(cid: ChanId);
BEGIN
  Channels.Flush(Opened(cid))
END Flush;

PROCEDURE Look(cid: ChanId; VAR ch: CHAR; VAR result: IOConsts.ReadResults);
BEGIN
  IF HasCharacter(Reader(cid)) THEN ch := Channels.Peek(cid) END;
  result := Result(cid)
END Look;

PROCEDURE Skip(cid: ChanId);
BEGIN
  IF HasCharacter(Reader(cid)) THEN
    Channels.Skip(cid)
  ELSIF Result(cid) = IOConsts.endOfLine THEN
    SkipLineEnd(cid)
  ELSE
    Runtime.Blame(Runtime.misuse, "there is nothing to skip at the end of the input")
  END
END Skip;

PROCEDURE SkipLook(cid: ChanId; VAR ch: CHAR; VAR result: IOConsts.ReadResults);
BEGIN
  Skip(cid);
  Look(cid, ch, result)
END SkipLook;

END IOChan.
