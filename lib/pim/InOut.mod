IMPLEMENTATION MODULE InOut;

FROM Channels IMPORT Channel, Stream, input, output, Put, PutString, PutLine, Flush, Peek, Get, Skip, AtEnd,
  BeginString, EndString;
FROM ChannelText IMPORT SkipSpace, SkipLine, GetWord;
FROM WholeText IMPORT Outcome, PutInteger, PutCardinal, PutInBase, GetInteger, GetCardinal, GetLongInt, GetLongCard;
FROM RealText IMPORT PutFixed, PutFloat, GetReal;
IMPORT FileChannels, Primitives;

VAR
  source, target: Channel;
  tookLineEnd: BOOLEAN;

PROCEDURE Read(VAR ch: CHAR);
VAR next: CHAR;
BEGIN
  next := Peek(source);
  Done := (next # 0C) OR NOT AtEnd(source);
  IF Done THEN Skip(source) END;
  tookLineEnd := next = EOL;
  ch := next
END Read;

(* Takes the rest of the word and the character after it. Sets Done, and gives it. *)
PROCEDURE EndWord(outcome: Outcome): [BOOLEAN];
BEGIN
  Done := outcome = valid;
  termCH := Get(source);
  WHILE termCH > " " DO Done := FALSE; termCH := Get(source) END;
  tookLineEnd := termCH = EOL;
  RETURN Done
END EndWord;

PROCEDURE ReadString(VAR word: ARRAY OF CHAR);
BEGIN
  SkipSpace(source);
  GetWord(source, word);
  IF word[0] = 0C THEN EndWord(malformed) ELSE EndWord(valid) END
END ReadString;

PROCEDURE ReadInt(VAR value: INTEGER);
VAR number: INTEGER;
BEGIN
  SkipSpace(source);
  IF EndWord(GetInteger(source, number)) THEN value := number END
END ReadInt;

PROCEDURE ReadCard(VAR value: CARDINAL);
VAR number: CARDINAL;
BEGIN
  SkipSpace(source);
  IF EndWord(GetCardinal(source, number)) THEN value := number END
END ReadCard;

PROCEDURE ReadLongInt(VAR value: LONGINT);
VAR number: LONGINT;
BEGIN
  SkipSpace(source);
  IF EndWord(GetLongInt(source, number)) THEN value := number END
END ReadLongInt;

PROCEDURE ReadLongCard(VAR value: LONGCARD);
VAR number: LONGCARD;
BEGIN
  SkipSpace(source);
  IF EndWord(GetLongCard(source, number)) THEN value := number END
END ReadLongCard;

PROCEDURE ReadReal(VAR value: REAL);
VAR number: REAL;
BEGIN
  SkipSpace(source);
  IF EndWord(GetReal(source, number)) THEN value := number END
END ReadReal;

PROCEDURE ReadLn;
BEGIN
  Done := tookLineEnd OR SkipLine(source);
  tookLineEnd := FALSE
END ReadLn;

PROCEDURE EOF(): BOOLEAN;
BEGIN
  RETURN AtEnd(source)
END EOF;

PROCEDURE Write(ch: CHAR);
BEGIN
  Put(target, ch)
END Write;

PROCEDURE WriteLn;
BEGIN
  PutLine(target)
END WriteLn;

PROCEDURE WriteString(CONST text: ARRAY OF CHAR);
BEGIN
  PutString(target, text)
END WriteString;

PROCEDURE WriteInt(value: INTEGER; width: CARDINAL);
BEGIN
  PutInteger(target, value, width)
END WriteInt;

PROCEDURE WriteCard(value, width: CARDINAL);
BEGIN
  PutCardinal(target, value, width)
END WriteCard;

PROCEDURE WriteLongInt(value: LONGINT; width: CARDINAL);
BEGIN
  PutInteger(target, value, width)
END WriteLongInt;

PROCEDURE WriteLongCard(value: LONGCARD; width: CARDINAL);
BEGIN
  PutCardinal(target, value, width)
END WriteLongCard;

PROCEDURE WriteOct(value, width: CARDINAL);
BEGIN
  PutInBase(target, value, 8, width, " ", "a")
END WriteOct;

PROCEDURE WriteHex(value, width: CARDINAL);
BEGIN
  PutInBase(target, value, 16, width, " ", "a")
END WriteHex;

PROCEDURE WriteReal(value: REAL; width: CARDINAL; [decimals: INTEGER = 6]);
BEGIN
  IF decimals >= 0 THEN PutFixed(target, value, decimals, width) ELSE PutFloat(target, value, 1 - decimals, width) END
END WriteReal;

PROCEDURE WriteBf;
BEGIN
  Flush(target)
END WriteBf;

PROCEDURE Redirect(VAR channel: Channel; CONST extension: ARRAY OF CHAR; mode: CARDINAL);
VAR name: ARRAY [0..255] OF CHAR; stream: Stream; path: Channel; ch, last: CHAR;
BEGIN
  path := BeginString(stream, name);
  SkipSpace(input);
  last := 0C;
  ch := Get(input);
  WHILE ch > " " DO Put(path, ch); last := ch; ch := Get(input) END;
  IF last = "." THEN PutString(path, extension) END;
  EndString(path);
  Done := NOT stream.cut AND (FileChannels.Open(channel, name, mode) = 0)
END Redirect;

PROCEDURE OpenInput(CONST extension: ARRAY OF CHAR);
BEGIN
  CloseInput;
  Redirect(source, extension, Primitives.ReadOnly)
END OpenInput;

PROCEDURE OpenOutput(CONST extension: ARRAY OF CHAR);
BEGIN
  CloseOutput;
  Redirect(target, extension, Primitives.Replace)
END OpenOutput;

PROCEDURE CloseInput;
BEGIN
  FileChannels.Close(source);
  source := input;
  tookLineEnd := FALSE
END CloseInput;

PROCEDURE CloseOutput;
BEGIN
  FileChannels.Close(target);
  target := output
END CloseOutput;

BEGIN
  source := input;
  target := output
END InOut.
