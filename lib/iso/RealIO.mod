IMPLEMENTATION MODULE RealIO;

FROM IsoChannels IMPORT Reader, Writer, FieldWriter, HasItem, Conclude;
FROM RealText IMPORT PutToPlace, PutFloat, PutEngineering, PutShort, PutFilling, GetReal;

PROCEDURE ReadReal(cid: ChanId; VAR x: REAL);
BEGIN
  IF HasItem(Reader(cid)) THEN Conclude(cid, GetReal(cid, x)) END
END ReadReal;

PROCEDURE WriteFixed(cid: ChanId; x: REAL; place: INTEGER; width: CARDINAL);
BEGIN
  PutToPlace(FieldWriter(cid, width), x, place, width)
END WriteFixed;

PROCEDURE WriteFloat(cid: ChanId; x: REAL; figures, width: CARDINAL);
BEGIN
  PutFloat(FieldWriter(cid, width), x, figures, width)
END WriteFloat;

PROCEDURE WriteEng(cid: ChanId; x: REAL; figures, width: CARDINAL);
BEGIN
  PutEngineering(FieldWriter(cid, width), x, figures, width)
END WriteEng;

PROCEDURE WriteReal(cid: ChanId; x: REAL; width: CARDINAL);
BEGIN
  IF width = 0 THEN PutShort(FieldWriter(cid, 0), x, MAX(CARDINAL)) ELSE PutFilling(Writer(cid), x, width) END
END WriteReal;

END RealIO.
