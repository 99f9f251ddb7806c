IMPLEMENTATION MODULE SRealIO;

FROM IsoChannels IMPORT defaultInput, defaultOutput;
IMPORT RealIO;

PROCEDURE ReadReal(VAR x: REAL);
BEGIN
  RealIO.ReadReal(defaultInput, x)
END ReadReal;

PROCEDURE WriteFixed(x: REAL; place: INTEGER; width: CARDINAL);
BEGIN
  RealIO.WriteFixed(defaultOutput, x, place, width)
END WriteFixed;

PROCEDURE WriteFloat(x: REAL; figures, width: CARDINAL);
BEGIN
  RealIO.WriteFloat(defaultOutput, x, figures, width)
END WriteFloat;

PROCEDURE WriteEng(x: REAL; figures, width: CARDINAL);
BEGIN
  RealIO.WriteEng(defaultOutput, x, figures, width)
END WriteEng;

PROCEDURE WriteReal(x: REAL; width: CARDINAL);
BEGIN
  RealIO.WriteReal(defaultOutput, x, width)
END WriteReal;

END SRealIO.
