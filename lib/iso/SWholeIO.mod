IMPLEMENTATION MODULE SWholeIO;

FROM IsoChannels IMPORT defaultInput, defaultOutput;
IMPORT WholeIO;

PROCEDURE ReadInt(VAR value: INTEGER);
BEGIN
  WholeIO.ReadInt(defaultInput, value)
END ReadInt;

PROCEDURE ReadCard(VAR value: CARDINAL);
BEGIN
  WholeIO.ReadCard(defaultInput, value)
END ReadCard;

PROCEDURE WriteInt(value: INTEGER; width: CARDINAL);
BEGIN
  WholeIO.WriteInt(defaultOutput, value, width)
END WriteInt;

PROCEDURE WriteCard(value, width: CARDINAL);
BEGIN
  WholeIO.WriteCard(defaultOutput, value, width)
END WriteCard;

END SWholeIO.
