IMPLEMENTATION MODULE RawIO;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT GetBytes, PutBytes;
FROM IOConsts IMPORT ReadResults;
FROM IsoChannels IMPORT Reader, Writer, SetResult;

PROCEDURE Read(cid: ChanId; VAR variable: ARRAY OF LOC);
VAR count: CARDINAL;
BEGIN
  count := GetBytes(Reader(cid), ADR(variable), HIGH(variable) + 1);
  IF count = 0 THEN
    SetResult(cid, endOfInput)
  ELSIF count <= HIGH(variable) THEN
    SetResult(cid, wrongFormat)
  ELSE
    SetResult(cid, allRight)
  END
END Read;

PROCEDURE Write(cid: ChanId; CONST value: ARRAY OF LOC);
BEGIN
  PutBytes(Writer(cid), ADR(value), HIGH(value) + 1)
END Write;

END RawIO.
