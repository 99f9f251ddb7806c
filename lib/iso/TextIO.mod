IMPLEMENTATION MODULE TextIO;

FROM Channels IMPORT Put, PutString, PutLine, Peek, Get, Skip;
FROM ChannelText IMPORT GetWord, GetPartOfLine;
FROM IOConsts IMPORT ReadResults;
FROM IsoChannels IMPORT Reader, Writer, Result, SetResult, HasCharacter, HasItem, SkipLineEnd;

PROCEDURE ReadChar(cid: ChanId; VAR ch: CHAR);
BEGIN
  IF HasCharacter(Reader(cid)) THEN ch := Get(cid) END
END ReadChar;

PROCEDURE ReadString(cid: ChanId; VAR text: ARRAY OF CHAR);
BEGIN
  HasCharacter(Reader(cid));
  GetPartOfLine(cid, text)
END ReadString;

PROCEDURE ReadRestLine(cid: ChanId; VAR text: ARRAY OF CHAR);
VAR result: ReadResults;
BEGIN
  ReadString(cid, text);
  result := Result(cid);
  WHILE HasCharacter(cid) DO Skip(cid); result := outOfRange END;
  SetResult(cid, result)
END ReadRestLine;

PROCEDURE ReadToken(cid: ChanId; VAR word: ARRAY OF CHAR);
BEGIN
  (* A control character parts words as a blank does. *)
  WHILE HasItem(Reader(cid)) AND (Peek(cid) < " ") DO Skip(cid) END;
  IF NOT GetWord(cid, word) THEN SetResult(cid, outOfRange) END
END ReadToken;

PROCEDURE SkipLine(cid: ChanId);
BEGIN
  WHILE HasCharacter(Reader(cid)) DO Skip(cid) END;
  IF Result(cid) = endOfLine THEN SkipLineEnd(cid) END
END SkipLine;

PROCEDURE WriteChar(cid: ChanId; ch: CHAR);
BEGIN
  Put(Writer(cid), ch)
END WriteChar;

PROCEDURE WriteString(cid: ChanId; CONST text: ARRAY OF CHAR);
BEGIN
  PutString(Writer(cid), text)
END WriteString;

PROCEDURE WriteLn(cid: ChanId);
BEGIN
  PutLine(Writer(cid))
END WriteLn;

END TextIO.
