IMPLEMENTATION MODULE ChannelText;

FROM Channels IMPORT Channel, LineFeed, FormFeed, Peek, Get, Skip, AtEnd;

CONST Tab = 11C;

PROCEDURE SkipBlanks(channel: Channel);
VAR ch: CHAR;
BEGIN
  LOOP
    ch := Peek(channel);
    IF (ch # " ") AND (ch # Tab) AND (ch # FormFeed) THEN RETURN END;
    Skip(channel)
  END
END SkipBlanks;

PROCEDURE SkipSpace(channel: Channel);
VAR ch: CHAR;
BEGIN
  LOOP
    ch := Peek(channel);
    IF (ch > " ") OR ((ch = 0C) AND AtEnd(channel)) THEN RETURN END;
    Skip(channel)
  END
END SkipSpace;

PROCEDURE SkipLine(channel: Channel): [BOOLEAN];
BEGIN
  WHILE NOT AtEnd(channel) DO
    IF Get(channel) = LineFeed THEN RETURN TRUE END
  END;
  RETURN FALSE
END SkipLine;

PROCEDURE GetWord(channel: Channel; VAR word: ARRAY OF CHAR): [BOOLEAN];
VAR length: CARDINAL; ch: CHAR; fits: BOOLEAN;
BEGIN
  length := 0;
  fits := TRUE;
  LOOP
    ch := Peek(channel);
    IF ch <= " " THEN EXIT END;
    IF length <= HIGH(word) THEN word[length] := ch; INC(length) ELSE fits := FALSE END;
    Skip(channel)
  END;
  IF length <= HIGH(word) THEN word[length] := 0C END;
  RETURN fits
END GetWord;

PROCEDURE GetPartOfLine(channel: Channel; VAR text: ARRAY OF CHAR): [CARDINAL];
VAR i: CARDINAL; ch: CHAR;
BEGIN
  FOR i := 0 TO HIGH(text) DO
    ch := Peek(channel);
    IF (ch = LineFeed) OR ((ch = 0C) AND AtEnd(channel)) THEN
      text[i] := 0C;
      RETURN i
    END;
    text[i] := ch;
    Skip(channel)
  END;
  RETURN HIGH(text) + 1
END GetPartOfLine;

PROCEDURE GetLine(channel: Channel; VAR line: ARRAY OF CHAR): [BOOLEAN];
BEGIN
  GetPartOfLine(channel, line);
  RETURN SkipLine(channel)
END GetLine;

END ChannelText.
