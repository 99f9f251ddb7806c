IMPLEMENTATION MODULE LongWholeIO;

FROM IsoChannels IMPORT Reader, FieldWriter, HasItem, Conclude;
FROM WholeText IMPORT PutInteger, PutCardinal, GetLongInt, GetLongCard;

PROCEDURE ReadInt(cid: ChanId; VAR value: LONGINT);
BEGIN
  IF HasItem(Reader(cid)) THEN Conclude(cid, GetLongInt(cid, value)) END
END ReadInt;

PROCEDURE ReadCard(cid: ChanId; VAR value: LONGCARD);
BEGIN
  IF HasItem(Reader(cid)) THEN Conclude(cid, GetLongCard(cid, value)) END
END ReadCard;

PROCEDURE WriteInt(cid: ChanId; value: LONGINT; width: CARDINAL);
BEGIN
  PutInteger(FieldWriter(cid, width), value, width)
END WriteInt;

PROCEDURE WriteCard(cid: ChanId; value: LONGCARD; width: CARDINAL);
BEGIN
  PutCardinal(FieldWriter(cid, width), value, width)
END WriteCard;

END LongWholeIO.
