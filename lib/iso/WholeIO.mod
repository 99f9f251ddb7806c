IMPLEMENTATION MODULE WholeIO;

FROM IsoChannels IMPORT Reader, FieldWriter, HasItem, Conclude;
FROM WholeText IMPORT PutInteger, PutCardinal, GetInteger, GetCardinal;

PROCEDURE ReadInt(cid: ChanId; VAR value: INTEGER);
BEGIN
  IF HasItem(Reader(cid)) THEN Conclude(cid, GetInteger(cid, value)) END
END ReadInt;

PROCEDURE ReadCard(cid: ChanId; VAR value: CARDINAL);
BEGIN
  IF HasItem(Reader(cid)) THEN Conclude(cid, GetCardinal(cid, value)) END
END ReadCard;

PROCEDURE WriteInt(cid: ChanId; value: INTEGER; width: CARDINAL);
BEGIN
  PutInteger(FieldWriter(cid, width), value, width)
END WriteInt;

PROCEDURE WriteCard(cid: ChanId; value, width: CARDINAL);
BEGIN
  PutCardinal(FieldWriter(cid, width), value, width)
END WriteCard;

END WholeIO.
