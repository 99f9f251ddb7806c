IMPLEMENTATION MODULE FormatFields;

FROM SYSTEM IMPORT ADDRESS, ADDADR;
FROM Channels IMPORT Channel, Put, Pad, Peek, Skip;
FROM WholeText IMPORT Outcome, PutInteger, PutCardinal, PutInBase, GetInteger;
IMPORT Variadic;

TYPE Cursor = POINTER TO CHAR;

PROCEDURE Take(CONST arguments: ARRAY OF Argument; VAR next: CARDINAL): Argument;
BEGIN
  IF next = HIGH(arguments) THEN RETURN arguments[next] END;
  INC(next);
  RETURN arguments[next - 1]
END Take;

PROCEDURE GetCount(format: Channel; CONST arguments: ARRAY OF Argument; VAR next: CARDINAL): INTEGER;
VAR argument: Argument; count: INTEGER;
BEGIN
  IF Peek(format) = "*" THEN
    Skip(format);
    argument := Take(arguments, next);
    IF (argument.kind = Variadic.signed) OR (argument.kind = Variadic.unsigned) THEN RETURN argument.whole END
  ELSIF GetInteger(format, count) = valid THEN
    RETURN count
  END;
  RETURN 0
END GetCount;

PROCEDURE PutWhole(channel: Channel; CONST argument: Argument; base: CARDINAL; signed: BOOLEAN; ten: CHAR): BOOLEAN;
VAR bits: LONGCARD;
BEGIN
  bits := LONGCARD(argument.whole);
  CASE argument.kind OF
    Variadic.signed:
      IF signed THEN PutInteger(channel, argument.whole, 0); RETURN TRUE END;
      bits := bits BAND (MAX(LONGCARD) SHR (8 * (SIZE(LONGCARD) - argument.length)))
  | Variadic.unsigned, Variadic.character, Variadic.boolean:
  | Variadic.address, Variadic.string:
      bits := LONGCARD(argument.address)
  ELSE
    RETURN FALSE
  END;
  IF base = 10 THEN PutCardinal(channel, bits, 0) ELSE PutInBase(channel, bits, base, 0, " ", ten) END;
  RETURN TRUE
END PutWhole;

PROCEDURE LengthAt(text: ADDRESS; limit: CARDINAL): CARDINAL;
VAR cursor: Cursor; length: CARDINAL;
BEGIN
  cursor := text;
  length := 0;
  WHILE (length < limit) AND (cursor^ # 0C) DO cursor := ADDADR(cursor, 1); INC(length) END;
  RETURN length
END LengthAt;

PROCEDURE PutField(channel: Channel; CONST field: Field; text: ADDRESS; length: CARDINAL): [CARDINAL];
VAR cursor: Cursor; i: CARDINAL;
BEGIN
  IF NOT field.padsRight THEN Pad(channel, field.pad, length, field.width) END;
  cursor := text;
  FOR i := 1 TO length DO Put(channel, cursor^); cursor := ADDADR(cursor, 1) END;
  IF field.padsRight THEN Pad(channel, field.pad, length, field.width) END;
  IF length > field.width THEN RETURN length END;
  RETURN field.width
END PutField;

END FormatFields.
