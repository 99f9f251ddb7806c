IMPLEMENTATION MODULE SLongWholeIO;

FROM IsoChannels IMPORT defaultInput, defaultOutput;
IMPORT LongWholeIO;

PROCEDURE ReadInt(VAR value: LONGINT);
BEGIN
  LongWholeIO.ReadInt(defaultInput, value)
END ReadInt;

PROCEDURE ReadCard(VAR value: LONGCARD);
BEGIN
  LongWholeIO.ReadCard(defaultInput, value)
END ReadCard;

PROCEDURE WriteInt(value: LONGINT; width: CARDINAL);
BEGIN
  LongWholeIO.WriteInt(defaultOutput, value, width)
END WriteInt;

PROCEDURE WriteCard(value: LONGCARD; width: CARDINAL);
BEGIN
  LongWholeIO.WriteCard(defaultOutput, value, width)
END WriteCard;

END SLongWholeIO.
