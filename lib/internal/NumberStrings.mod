IMPLEMENTATION MODULE NumberStrings;

FROM Channels IMPORT OverString;
FROM ChannelText IMPORT SkipBlanks;
FROM WholeText IMPORT GetDigits;
IMPORT Runtime;

PROCEDURE AtNumber(VAR stream: Stream; CONST text: ARRAY OF CHAR): Channel;
VAR channel: Channel;
BEGIN
  channel := OverString(stream, text);
  SkipBlanks(channel);
  stream.metEnd := stream.next = stream.filled;
  RETURN channel
END AtNumber;

PROCEDURE Verdict(VAR stream: Stream; outcome: Outcome): ConvResults;
BEGIN
  IF stream.metEnd THEN RETURN strEmpty END;
  IF (outcome = malformed) OR (stream.next < stream.filled) THEN RETURN strWrongFormat END;
  IF outcome = tooLarge THEN RETURN strOutOfRange END;
  RETURN strAllRight
END Verdict;

PROCEDURE FromBase(CONST text: ARRAY OF CHAR; base: CARDINAL; largest: LONGCARD; VAR value: LONGCARD): BOOLEAN;
VAR stream: Stream; number: LONGCARD;
BEGIN
  IF (base < 2) OR (base > 36) THEN RETURN FALSE END;
  IF Verdict(stream, GetDigits(AtNumber(stream, text), base, largest, number)) # strAllRight THEN RETURN FALSE END;
  value := number;
  RETURN TRUE
END FromBase;

PROCEDURE Demand(result: ConvResults);
BEGIN
  IF result = strOutOfRange THEN Runtime.Blame(Runtime.misuse, "the number in the string is too large") END;
  IF result # strAllRight THEN Runtime.Blame(Runtime.misuse, "the string is not a number") END
END Demand;

END NumberStrings.
