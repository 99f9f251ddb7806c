IMPLEMENTATION MODULE PliEdit;

FROM PliFormats IMPORT Cursor, Code, Omitted, Advance;
FROM PliNumbers IMPORT
  Number, FromFixed, FromFloat, FromText, ToFixed, ToPlainText, ToExponentText, FloatToText, WidthOf;
FROM PliOutput IMPORT Stream, PutField, Skip, MoveTo, Line, Page;
FROM PliScratch IMPORT Text, Take;
FROM PliStrings IMPORT BitsToCharacters, CharactersToBits, BitsToWhole, WholeToBits;
FROM PliWide IMPORT Wide, ToNumber;
IMPORT PliPictures;

PROCEDURE FindDataFormat(VAR stream: Stream; VAR cursor: Cursor);
BEGIN
  WHILE NOT Advance(cursor) DO
    CASE cursor.code OF
      formatX: PutField(stream, NIL, 0, cursor.width)
    | column: MoveTo(stream, cursor.width)
    | skip: Skip(stream, cursor.width)
    | newLine: Line(stream, cursor.width)
    | newPage: Page(stream, TRUE)
    END
  END
END FindDataFormat;

PROCEDURE PutText(VAR stream: Stream; VAR cursor: Cursor; text: Text; length: INTEGER);
VAR field: Text;
BEGIN
  IF cursor.code = formatP THEN
    field := Take(cursor.width);
    PliPictures.EditCharacters(field, text, length, cursor.picture, cursor.width);
    text := field; length := cursor.width
  END;
  IF cursor.width = Omitted THEN cursor.width := length END;
  PutField(stream, text, length, cursor.width)
END PutText;

(* Whether the format takes an item as it is as a string. *)
PROCEDURE TakesCharacters(VAR cursor: Cursor): BOOLEAN;
BEGIN
  RETURN (cursor.code = formatA) OR (cursor.code = formatP) AND PliPictures.IsOfCharacters(cursor.picture, cursor.width)
END TakesCharacters;

(* By any other data format. *)
PROCEDURE PutNumber(VAR stream: Stream; VAR cursor: Cursor; VAR number: Number; bits: INTEGER);
VAR text: Text;
BEGIN
  WITH cursor DO
    IF code = formatB THEN
      PutText(stream, cursor, BitsToCharacters(WholeToBits(ToFixed(number, 0), bits), bits), bits)
    ELSIF width > 0 THEN
      IF code = formatF THEN
        text := ToPlainText(number, places, width)
      ELSIF code = formatE THEN
        text := ToExponentText(number, places, 2, width)
      ELSE
        text := Take(PliPictures.SizeOf(picture, width));
        PliPictures.Edit(text, number, picture, width);
        width := PliPictures.SizeOf(picture, width)
      END;
      PutField(stream, text, width, width)
    END
  END
END PutNumber;

PROCEDURE PutCharacters(VAR stream: Stream; VAR cursor: Cursor; text: Text; length: INTEGER);
VAR number: Number;
BEGIN
  FindDataFormat(stream, cursor);
  IF cursor.code = formatB THEN text := BitsToCharacters(CharactersToBits(text, length), length) END;
  IF (cursor.code = formatB) OR TakesCharacters(cursor) THEN
    PutText(stream, cursor, text, length)
  ELSE
    FromText(text, length, number);
    PutNumber(stream, cursor, number, 0)
  END
END PutCharacters;

PROCEDURE PutBits(VAR stream: Stream; VAR cursor: Cursor; text: Text; length: INTEGER);
VAR number: Number;
BEGIN
  FindDataFormat(stream, cursor);
  IF (cursor.code = formatB) OR TakesCharacters(cursor) THEN
    PutText(stream, cursor, BitsToCharacters(text, length), length)
  ELSE
    FromFixed(BitsToWhole(text, length), 0, number);
    PutNumber(stream, cursor, number, 0)
  END
END PutBits;

PROCEDURE PutDecimal(VAR stream: Stream; VAR cursor: Cursor; VAR number: Number; scale, width, bits: INTEGER);
BEGIN
  FindDataFormat(stream, cursor);
  IF TakesCharacters(cursor) THEN
    width := WidthOf(number, scale, width);
    PutText(stream, cursor, ToPlainText(number, scale, width), width)
  ELSE
    PutNumber(stream, cursor, number, bits)
  END
END PutDecimal;

PROCEDURE PutFixed(VAR stream: Stream; VAR cursor: Cursor; whole: LONGINT; scale, width, bits: INTEGER);
VAR number: Number;
BEGIN
  FromFixed(whole, scale, number);
  PutDecimal(stream, cursor, number, scale, width, bits)
END PutFixed;

PROCEDURE PutWide(VAR stream: Stream; VAR cursor: Cursor; VAR x: Wide; scale, width, bits: INTEGER);
VAR number: Number;
BEGIN
  ToNumber(x, scale, number);
  PutDecimal(stream, cursor, number, scale, width, bits)
END PutWide;

PROCEDURE PutFloat(VAR stream: Stream; VAR cursor: Cursor; x: REAL; figures, bits: INTEGER);
VAR number: Number;
BEGIN
  FindDataFormat(stream, cursor);
  IF TakesCharacters(cursor) THEN
    PutText(stream, cursor, FloatToText(x, figures), figures + 8)
  ELSE
    FromFloat(x, number);
    PutNumber(stream, cursor, number, bits)
  END
END PutFloat;

PROCEDURE PutPicture(VAR stream: Stream; VAR cursor: Cursor; text, picture: Text; length, bits: INTEGER);
VAR number: Number;
BEGIN
  FindDataFormat(stream, cursor);
  IF TakesCharacters(cursor) THEN
    PutText(stream, cursor, text, PliPictures.SizeOf(picture, length))
  ELSE
    PliPictures.Read(text, picture, length, number);
    PutNumber(stream, cursor, number, bits)
  END
END PutPicture;

END PliEdit.
