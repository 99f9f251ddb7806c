IMPLEMENTATION MODULE IsoChannels;

FROM Channels IMPORT LineFeed, Return, input, output, errors, Put, Peek, Skip, AtEnd;
FROM ChannelText IMPORT SkipBlanks;
IMPORT Runtime;

PROCEDURE Reader(channel: Channel): [Channel];
BEGIN
  IF (channel = NIL) OR NOT channel^.readable THEN
    Runtime.Blame(Runtime.misuse, "the file is not open for reading")
  END;
  RETURN channel
END Reader;

PROCEDURE Writer(channel: Channel): [Channel];
BEGIN
  IF (channel = NIL) OR NOT channel^.writable THEN
    Runtime.Blame(Runtime.misuse, "the file is not open for writing")
  END;
  RETURN channel
END Writer;

PROCEDURE Result(channel: Channel): ReadResults;
BEGIN
  RETURN ReadResults(channel^.result)
END Result;

PROCEDURE SetResult(channel: Channel; result: ReadResults);
BEGIN
  channel^.result := CHAR(result)
END SetResult;

(* At the end of the text: does its last line still lack an end? *)
PROCEDURE OwesLineEnd(channel: Channel): BOOLEAN;
BEGIN
  WITH channel^ DO
    IF lastLineEnded THEN RETURN FALSE END;
    IF next = 0 THEN RETURN NOT external END; (* an empty string is a line, an empty file has none *)
    RETURN (buffer^[next - 1] # LineFeed) AND (buffer^[next - 1] # Return)
  END
END OwesLineEnd;

PROCEDURE HasCharacter(channel: Channel): [BOOLEAN];
VAR ch: CHAR;
BEGIN
  ch := Peek(channel);
  IF (ch # LineFeed) AND ((ch # 0C) OR NOT AtEnd(channel)) THEN
    SetResult(channel, allRight);
    RETURN TRUE
  END;
  IF (ch = LineFeed) OR OwesLineEnd(channel) THEN SetResult(channel, endOfLine) ELSE SetResult(channel, endOfInput) END;
  RETURN FALSE
END HasCharacter;

PROCEDURE HasItem(channel: Channel): BOOLEAN;
BEGIN
  SkipBlanks(channel);
  RETURN HasCharacter(channel)
END HasItem;

PROCEDURE SkipLineEnd(channel: Channel);
BEGIN
  IF AtEnd(channel) THEN channel^.lastLineEnded := TRUE ELSE Skip(channel) END;
  SetResult(channel, allRight)
END SkipLineEnd;

PROCEDURE Conclude(channel: Channel; outcome: Outcome);
BEGIN
  IF outcome = tooLarge THEN
    SetResult(channel, outOfRange)
  ELSIF outcome = malformed THEN
    SetResult(channel, wrongFormat)
  END
END Conclude;

PROCEDURE FieldWriter(channel: Channel; width: CARDINAL): Channel;
BEGIN
  Writer(channel);
  IF width = 0 THEN Put(channel, " ") END;
  RETURN channel
END FieldWriter;

BEGIN
  defaultInput := input;
  defaultOutput := output;
  defaultErrors := errors
END IsoChannels.
