IMPLEMENTATION MODULE PrintfFormat;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT Channel, Stream, Put, PutString, Pad, Peek, Get, Skip, BeginString, EndString, OverString;
FROM FormatFields IMPORT Field, Take, GetCount, PutWhole, LengthAt, PutField;
FROM RealBits IMPORT IsFinite;
FROM RealText IMPORT PutFixed, PutFloat;
FROM Variadic IMPORT Kind;
FROM WholeText IMPORT Outcome, PutInBase, GetInteger;
IMPORT Runtime;

CONST
  Unstated = -1;
  LongestPrecision = 400;

TYPE Piece = ARRAY [0..LongestPrecision + 320] OF CHAR;

PROCEDURE Mismatch;
BEGIN
  Runtime.Blame(Runtime.misuse, "a field of the format is unknown, or lacks an argument that suits it")
END Mismatch;

(* Writes the digits of the floating form, and gives its exponent. *)
PROCEDURE PutMantissa(piece: Channel; x: REAL; figures: CARDINAL): INTEGER;
VAR text: Piece; stream: Stream; form: Channel; exponent: INTEGER;
BEGIN
  form := BeginString(stream, text);
  PutFloat(form, x, figures, 0);
  EndString(form);
  form := OverString(stream, text);
  WHILE (Peek(form) # "E") AND (Peek(form) # 0C) DO Put(piece, Get(form)) END;
  IF (Get(form) = "E") AND (GetInteger(form, exponent) = valid) THEN RETURN exponent END;
  RETURN 0
END PutMantissa;

PROCEDURE PutExponent(piece: Channel; exponent: INTEGER);
BEGIN
  IF exponent < 0 THEN PutString(piece, "e-") ELSE PutString(piece, "e+") END;
  PutInBase(piece, ABS(exponent), 10, 2, "0", "a")
END PutExponent;

PROCEDURE DropTrailingZeros(piece: Channel);
BEGIN
  WITH piece^ DO
    WHILE buffer^[written - 1] = "0" DO DEC(written) END;
    IF buffer^[written - 1] = "." THEN DEC(written) END
  END
END DropTrailingZeros;

PROCEDURE PutGeneral(piece: Channel; x: REAL; figures: INTEGER);
VAR exponent: INTEGER;
BEGIN
  exponent := PutMantissa(piece, x, figures);
  IF (exponent >= -4) AND (exponent < figures) THEN
    piece^.written := 0;
    PutFixed(piece, x, figures - 1 - exponent, 0);
    IF exponent < figures - 1 THEN DropTrailingZeros(piece) END
  ELSE
    IF figures > 1 THEN DropTrailingZeros(piece) END;
    PutExponent(piece, exponent)
  END
END PutGeneral;

PROCEDURE PutReal(piece: Channel; letter: CHAR; x: REAL; precision: INTEGER);
BEGIN
  IF precision = Unstated THEN precision := 6 ELSIF precision > LongestPrecision THEN precision := LongestPrecision END;
  IF (letter = "f") OR NOT IsFinite(x) THEN
    PutFixed(piece, x, precision, 0)
  ELSIF letter = "e" THEN
    PutExponent(piece, PutMantissa(piece, x, precision + 1))
  ELSE
    PutGeneral(piece, x, precision + ORD(precision = 0))
  END
END PutReal;

(* Zeros, whether for the width or for the least number of digits, go after the sign. *)
PROCEDURE PutNumber(channel: Channel; field: Field; VAR text: Piece; length, digits: CARDINAL): CARDINAL;
VAR sign, total: CARDINAL;
BEGIN
  sign := ORD(text[0] = "-");
  total := length;
  IF total < sign + digits THEN total := sign + digits END;
  IF (field.pad = "0") AND (total < field.width) THEN total := field.width END;
  IF NOT field.padsRight THEN Pad(channel, " ", total, field.width) END;
  IF sign = 1 THEN Put(channel, "-") END;
  Pad(channel, "0", length, total);
  IF field.width < total THEN field.width := total END;
  WHILE sign < length DO Put(channel, text[sign]); INC(sign) END;
  IF field.padsRight THEN Pad(channel, " ", total, field.width) END;
  RETURN field.width
END PutNumber;

PROCEDURE PutText(channel: Channel; CONST field: Field; CONST argument: Argument; limit: CARDINAL): CARDINAL;
VAR ch: CHAR;
BEGIN
  IF argument.kind = character THEN
    ch := CHR(argument.whole);
    RETURN PutField(channel, field, ADR(ch), LengthAt(ADR(ch), ORD(limit > 0)))
  END;
  IF (argument.kind < address) OR (argument.address = NIL) THEN Mismatch END;
  IF (argument.kind = string) AND (argument.length < limit) THEN limit := argument.length END;
  RETURN PutField(channel, field, argument.address, LengthAt(argument.address, limit))
END PutText;

PROCEDURE PutArgument(channel: Channel; field: Field; precision: INTEGER; letter: CHAR; CONST argument: Argument)
  : CARDINAL;
VAR text: Piece; stream: Stream; piece: Channel; suits: BOOLEAN;
BEGIN
  piece := BeginString(stream, text);
  CASE letter OF
    "s": RETURN PutText(channel, field, argument, CARDINAL(precision))
  | "c":
      IF (argument.kind < signed) OR (argument.kind > character) THEN Mismatch END;
      text[0] := CHR(argument.whole MOD 256);
      RETURN PutField(channel, field, ADR(text), 1)
  | "f", "e", "g":
      IF argument.kind # real THEN Mismatch END;
      PutReal(piece, letter, argument.real, precision);
      RETURN PutNumber(channel, field, text, stream.written, 0)
  | "d", "i": suits := PutWhole(piece, argument, 10, TRUE, "a")
  | "u": suits := PutWhole(piece, argument, 10, FALSE, "a")
  | "o": suits := PutWhole(piece, argument, 8, FALSE, "a")
  | "x": suits := PutWhole(piece, argument, 16, FALSE, "a")
  | "X": suits := PutWhole(piece, argument, 16, FALSE, "A")
  | "p": PutString(piece, "0x"); suits := PutWhole(piece, argument, 16, FALSE, "a")
  ELSE
    suits := FALSE
  END;
  IF NOT suits THEN Mismatch END;
  IF precision = Unstated THEN precision := 0 ELSE field.pad := " " END;
  RETURN PutNumber(channel, field, text, stream.written, precision)
END PutArgument;

PROCEDURE PutNextField(channel, format: Channel; CONST values: ARRAY OF Argument; VAR next: CARDINAL): CARDINAL;
VAR field: Field; width, precision: INTEGER;
BEGIN
  field.pad := " ";
  field.padsRight := FALSE;
  WHILE (Peek(format) = "-") OR (Peek(format) = "0") DO
    IF Get(format) = "-" THEN field.padsRight := TRUE ELSE field.pad := "0" END
  END;
  width := GetCount(format, values, next);
  field.width := ABS(width);
  IF width < 0 THEN field.padsRight := TRUE END;
  IF field.padsRight THEN field.pad := " " END;
  precision := Unstated;
  IF Peek(format) = "." THEN Skip(format); precision := GetCount(format, values, next) END;
  IF precision < 0 THEN precision := Unstated END;
  WHILE CAP(Peek(format)) = "L" DO Skip(format) END;
  RETURN PutArgument(channel, field, precision, Get(format), Take(values, next))
END PutNextField;

(* Gives the character that a backslash and what follows it stand for. *)
PROCEDURE GetEscape(format: Channel): CHAR;
VAR ch: CHAR;
BEGIN
  CASE Peek(format) OF
    "n": ch := 12C
  | "t": ch := 11C
  | "\": ch := "\"
  ELSE
    RETURN "\"
  END;
  Skip(format);
  RETURN ch
END GetEscape;

PROCEDURE PutFormatted(channel: Channel; CONST format: ARRAY OF CHAR; CONST values: ARRAY OF Argument): CARDINAL;
VAR stream: Stream; source: Channel; next, count: CARDINAL; ch: CHAR;
BEGIN
  source := OverString(stream, format);
  next := 0;
  count := 0;
  LOOP
    ch := Get(source);
    IF ch = 0C THEN RETURN count END;
    IF (ch = "%") AND (Peek(source) # "%") THEN
      INC(count, PutNextField(channel, source, values, next))
    ELSE
      IF ch = "%" THEN Skip(source) ELSIF ch = "\" THEN ch := GetEscape(source) END;
      Put(channel, ch);
      INC(count)
    END
  END
END PutFormatted;

END PrintfFormat.
