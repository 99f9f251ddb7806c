IMPLEMENTATION MODULE FormatString;

FROM SYSTEM IMPORT ADDRESS, ADR;
FROM Channels IMPORT Channel, Stream, Put, PutString, Peek, Get, Skip, BeginString, EndString, OverString;
FROM FormatFields IMPORT Field, Take, GetCount, PutWhole, LengthAt, PutField;
FROM Storage IMPORT ALLOCATE, DEALLOCATE;
FROM Variadic IMPORT Argument, Kind;
FROM WholeText IMPORT Outcome, GetDigits;
IMPORT Primitives;

PROCEDURE PutEscape(result, format: Channel);
VAR ch: CHAR; code: LONGCARD;
BEGIN
  ch := Get(format);
  CASE ch OF
    "n": Put(result, 12C)
  | "t": Put(result, 11C)
  | "v": Put(result, 13C)
  | "f": Put(result, 14C)
  | "x": IF GetDigits(format, 16, MAX(LONGCARD), code) = valid THEN Put(result, CHR(code MOD 256)) END
  | 0C:
  ELSE
    Put(result, ch)
  END
END PutEscape;

PROCEDURE PutArgument(result: Channel; CONST field: Field; letter: CHAR; CONST argument: Argument): BOOLEAN;
VAR text: ARRAY [0..23] OF CHAR; stream: Stream; piece: Channel;
BEGIN
  IF argument.kind = string THEN
    IF letter = "S" THEN PutField(result, field, argument.address, LengthAt(argument.address, argument.length)) END;
    RETURN letter = "S"
  END;
  piece := BeginString(stream, text);
  CASE letter OF
    "I", "C", "L", "U":
      IF NOT PutWhole(piece, argument, 10, TRUE, "A") THEN RETURN FALSE END
  | "H", "X":
      IF NOT PutWhole(piece, argument, 16, FALSE, "A") THEN RETURN FALSE END
  | "B":
      IF (argument.kind < signed) OR (argument.kind > boolean) THEN RETURN FALSE END;
      IF argument.whole # 0 THEN PutString(piece, "TRUE") ELSE PutString(piece, "FALSE") END
  | "S":
      IF argument.kind # character THEN RETURN FALSE END;
      IF argument.whole # 0 THEN Put(piece, CHR(argument.whole)) END
  ELSE
    RETURN FALSE
  END;
  PutField(result, field, ADR(text), stream.written);
  RETURN TRUE
END PutArgument;

PROCEDURE PutNextField(result, format: Channel; CONST values: ARRAY OF Argument; VAR next: CARDINAL): BOOLEAN;
VAR field: Field; width: INTEGER;
BEGIN
  field.padsRight := Peek(format) = "-";
  IF field.padsRight THEN Skip(format) END;
  field.pad := " ";
  IF Peek(format) = "'" THEN Skip(format); field.pad := Get(format) END;
  width := GetCount(format, values, next);
  IF width < 0 THEN field.width := 0 ELSE field.width := width END;
  RETURN PutArgument(result, field, CAP(Get(format)), Take(values, next))
END PutNextField;

PROCEDURE Format(result, format: Channel; CONST values: ARRAY OF Argument): BOOLEAN;
VAR next: CARDINAL; ch: CHAR; sound: BOOLEAN;
BEGIN
  next := 0;
  sound := TRUE;
  LOOP
    ch := Get(format);
    IF ch = 0C THEN
      RETURN sound
    ELSIF ch = "\" THEN
      PutEscape(result, format)
    ELSIF ch # "%" THEN
      Put(result, ch)
    ELSIF Peek(format) = "%" THEN
      Put(result, Get(format))
    ELSIF NOT PutNextField(result, format, values, next) THEN
      sound := FALSE
    END
  END
END Format;

PROCEDURE IsRead(target, format: ADDRESS; CONST values: ARRAY OF Argument): BOOLEAN;
VAR i: CARDINAL;
BEGIN
  FOR i := 0 TO HIGH(values) DO
    IF (values[i].kind = string) AND (values[i].address = target) THEN RETURN TRUE END
  END;
  RETURN format = target
END IsRead;

PROCEDURE FormatString(CONST format: ARRAY OF CHAR; VAR target: ARRAY OF CHAR; ...): [BOOLEAN];
VAR source, stream: Stream; result: Channel; draft: ADDRESS; sound: BOOLEAN;
BEGIN
  result := BeginString(stream, target);
  draft := NIL;
  IF IsRead(ADR(target), ADR(format), arguments) THEN
    ALLOCATE(draft, stream.room);
    stream.buffer := draft
  END;
  sound := Format(result, OverString(source, format), arguments);
  IF draft # NIL THEN
    Primitives.Move(ADR(target), draft, stream.written);
    stream.buffer := ADR(target);
    DEALLOCATE(draft, stream.room)
  END;
  EndString(result);
  RETURN sound AND NOT stream.cut
END FormatString;

END FormatString.
