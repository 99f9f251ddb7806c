IMPLEMENTATION MODULE SRawIO;

IMPORT RawIO, StdChans;

PROCEDURE Read(VAR variable: ARRAY OF LOC);
BEGIN
  RawIO.Read(StdChans.InChan(), variable)
END Read;

PROCEDURE Write(CONST value: ARRAY OF LOC);
BEGIN
  RawIO.Write(StdChans.OutChan(), value)
END Write;

END SRawIO.
