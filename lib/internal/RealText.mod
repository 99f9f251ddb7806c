IMPLEMENTATION MODULE RealText;

FROM Channels IMPORT Channel, Put, PutString, Pad, Peek, Skip;
FROM Decimals IMPORT Decimal, Capacity, ToPlaces, ToFigures, ToReal;
FROM RealBits IMPORT IsFinite, IsNaN;
FROM WholeText IMPORT Outcome, PutCardinal, GetSign;

CONST
  FullFigures = 15;
  Farthest = MAX(INTEGER) DIV 32; (* counts of digits stop here, so that their sums cannot overflow *)

TYPE
  (* Every form is [-] digits [.] decimals [E exponent]. *)
  Form = RECORD
    negative, hasPoint: BOOLEAN;
    decimals, exponent: INTEGER;
    number: Decimal
  END;

PROCEDURE Limited(count: CARDINAL): INTEGER;
BEGIN
  IF count > Farthest THEN RETURN Farthest END;
  RETURN count
END Limited;

PROCEDURE Complete(VAR form: Form; x: REAL; decimals, exponent: INTEGER);
BEGIN
  IF decimals < 0 THEN decimals := 0 END;
  form.negative := (x < 0.0) AND (form.number.count > 0);
  form.hasPoint := decimals > 0;
  form.decimals := decimals;
  form.exponent := exponent
END Complete;

PROCEDURE MakeFixed(VAR form: Form; x: REAL; places: INTEGER);
BEGIN
  ToPlaces(ABS(x), places, form.number);
  Complete(form, x, places, 0)
END MakeFixed;

(* The exponent becomes a multiple of step. *)
PROCEDURE MakeFloating(VAR form: Form; x: REAL; figures, step: INTEGER);
VAR exponent: INTEGER;
BEGIN
  IF figures = 0 THEN figures := FullFigures END;
  ToFigures(ABS(x), figures, form.number);
  IF x = 0.0 THEN form.number.point := 1 END;
  exponent := (form.number.point - 1) DIV step * step;
  Complete(form, x, figures - (form.number.point - exponent), exponent)
END MakeFloating;

PROCEDURE WholeDigits(VAR form: Form): INTEGER;
BEGIN
  IF form.number.point <= form.exponent THEN RETURN 1 END;
  RETURN form.number.point - form.exponent
END WholeDigits;

PROCEDURE Length(VAR form: Form): CARDINAL;
VAR length, size: INTEGER;
BEGIN
  length := WholeDigits(form) + form.decimals + ORD(form.negative) + ORD(form.hasPoint);
  size := ABS(form.exponent);
  IF size > 0 THEN INC(length, 3 + ORD(size >= 10) + ORD(size >= 100)) END;
  RETURN length
END Length;

PROCEDURE PutDigits(channel: Channel; VAR number: Decimal; first, last: INTEGER);
VAR i: INTEGER;
BEGIN
  FOR i := first TO last DO
    IF (i >= 1) AND (i <= number.count) THEN Put(channel, number.digits[i]) ELSE Put(channel, "0") END
  END
END PutDigits;

PROCEDURE PutForm(channel: Channel; VAR form: Form; width: CARDINAL);
VAR units: INTEGER;
BEGIN
  Pad(channel, " ", Length(form), width);
  IF form.negative THEN Put(channel, "-") END;
  units := form.number.point - form.exponent;
  PutDigits(channel, form.number, units - WholeDigits(form) + 1, units);
  IF form.hasPoint THEN Put(channel, ".") END;
  PutDigits(channel, form.number, units + 1, units + form.decimals);
  IF form.exponent # 0 THEN
    IF form.exponent > 0 THEN PutString(channel, "E+") ELSE PutString(channel, "E-") END;
    PutCardinal(channel, ABS(form.exponent), 0)
  END
END PutForm;

(* Writes x if it has no digits, and tells whether it did. *)
PROCEDURE PutIfNotFinite(channel: Channel; x: REAL; width: CARDINAL): BOOLEAN;
BEGIN
  IF IsFinite(x) THEN RETURN FALSE END;
  IF IsNaN(x) THEN
    Pad(channel, " ", 3, width); PutString(channel, "NaN")
  ELSIF x > 0.0 THEN
    Pad(channel, " ", 8, width); PutString(channel, "Infinity")
  ELSE
    Pad(channel, " ", 9, width); PutString(channel, "-Infinity")
  END;
  RETURN TRUE
END PutIfNotFinite;

PROCEDURE PutToPlace(channel: Channel; x: REAL; place: INTEGER; width: CARDINAL);
VAR form: Form;
BEGIN
  IF PutIfNotFinite(channel, x, width) THEN RETURN END;
  IF place >= 0 THEN MakeFixed(form, x, Limited(place)) ELSE MakeFixed(form, x, -Limited(-(place + 1))) END;
  form.hasPoint := place >= 0;
  PutForm(channel, form, width)
END PutToPlace;

PROCEDURE PutFixed(channel: Channel; x: REAL; decimals, width: CARDINAL);
BEGIN
  IF decimals = 0 THEN PutToPlace(channel, x, -1, width) ELSE PutToPlace(channel, x, Limited(decimals), width) END
END PutFixed;

PROCEDURE PutFloating(channel: Channel; x: REAL; figures, width: CARDINAL; step: INTEGER);
VAR form: Form;
BEGIN
  IF PutIfNotFinite(channel, x, width) THEN RETURN END;
  MakeFloating(form, x, Limited(figures), step);
  PutForm(channel, form, width)
END PutFloating;

PROCEDURE PutFloat(channel: Channel; x: REAL; figures, width: CARDINAL);
BEGIN
  PutFloating(channel, x, figures, width, 1)
END PutFloat;

PROCEDURE PutEngineering(channel: Channel; x: REAL; figures, width: CARDINAL);
BEGIN
  PutFloating(channel, x, figures, width, 3)
END PutEngineering;

(* Drops trailing zeros, but keeps one decimal. *)
PROCEDURE Shorten(VAR form: Form; x: REAL; exponent: INTEGER);
VAR decimals: INTEGER;
BEGIN
  decimals := form.number.count - (form.number.point - exponent);
  IF decimals < 1 THEN decimals := 1 END;
  Complete(form, x, decimals, exponent)
END Shorten;

PROCEDURE PutShort(channel: Channel; x: REAL; room: CARDINAL);
VAR form: Form; figures, exponent: INTEGER;
BEGIN
  IF PutIfNotFinite(channel, x, 0) THEN RETURN END;
  figures := FullFigures;
  REPEAT
    MakeFloating(form, x, figures, 1);
    exponent := form.exponent;
    IF (exponent >= -5) AND (exponent < figures) THEN
      Shorten(form, x, 0);
      IF (Length(form) > room) AND (exponent + 1 = figures) THEN Complete(form, x, 0, 0) END;
      IF (Length(form) > room) AND (figures = 1) THEN Complete(form, x, 0, exponent) END
    ELSE
      Shorten(form, x, exponent);
      IF (Length(form) > room) AND (figures = 1) THEN Complete(form, x, 0, exponent) END
    END;
    DEC(figures)
  UNTIL (Length(form) <= room) OR (figures = 0);
  PutForm(channel, form, 0)
END PutShort;

PROCEDURE PutFilling(channel: Channel; x: REAL; width: CARDINAL);
VAR form: Form; count: INTEGER;
BEGIN
  IF PutIfNotFinite(channel, x, width) THEN RETURN END;
  MakeFixed(form, x, Limited(width));
  count := Limited(width) - WholeDigits(form) - ORD(x < 0.0) - 1;
  IF count < 0 THEN count := 0 END;
  MakeFixed(form, x, count);
  IF (Length(form) > width) AND (count > 0) THEN MakeFixed(form, x, count - 1) END; (* a carry made it longer *)
  IF Length(form) < width THEN form.hasPoint := TRUE END;
  IF (Length(form) > width) OR ((form.number.count = 0) AND (x # 0.0)) THEN
    count := Limited(width);
    REPEAT MakeFloating(form, x, count, 1); DEC(count) UNTIL (Length(form) <= width) OR (count <= 0)
  END;
  PutForm(channel, form, width)
END PutFilling;

PROCEDURE IsDigit(ch: CHAR): BOOLEAN;
BEGIN
  RETURN (ch >= "0") AND (ch <= "9")
END IsDigit;

(* Takes the digits before or after the point, and tells whether there were any. *)
PROCEDURE GetDigits(channel: Channel; VAR number: Decimal; afterPoint: BOOLEAN): BOOLEAN;
VAR ch: CHAR;
BEGIN
  ch := Peek(channel);
  IF NOT IsDigit(ch) THEN RETURN FALSE END;
  WITH number DO
    REPEAT
      IF (count = 0) AND (ch = "0") THEN
        IF afterPoint AND (point > -Farthest) THEN DEC(point) END
      ELSE
        IF count < Capacity THEN INC(count); digits[count] := ch ELSIF ch # "0" THEN inexact := TRUE END;
        IF NOT afterPoint AND (point < Farthest) THEN INC(point) END
      END;
      Skip(channel);
      ch := Peek(channel)
    UNTIL NOT IsDigit(ch)
  END;
  RETURN TRUE
END GetDigits;

PROCEDURE GetExponent(channel: Channel; VAR number: Decimal): BOOLEAN;
VAR negative: BOOLEAN; exponent: INTEGER;
BEGIN
  negative := GetSign(channel);
  IF NOT IsDigit(Peek(channel)) THEN RETURN FALSE END;
  exponent := 0;
  REPEAT
    IF exponent < Farthest THEN exponent := 10 * exponent + (ORD(Peek(channel)) - ORD("0")) END;
    Skip(channel)
  UNTIL NOT IsDigit(Peek(channel));
  IF negative THEN DEC(number.point, exponent) ELSE INC(number.point, exponent) END;
  RETURN TRUE
END GetExponent;

PROCEDURE GetReal(channel: Channel; VAR x: REAL): Outcome;
VAR number: Decimal; negative, hasDigits: BOOLEAN;
BEGIN
  number.count := 0; number.point := 0; number.inexact := FALSE;
  negative := GetSign(channel);
  hasDigits := GetDigits(channel, number, FALSE);
  IF Peek(channel) = "." THEN
    Skip(channel);
    IF GetDigits(channel, number, TRUE) THEN hasDigits := TRUE END
  END;
  IF NOT hasDigits THEN RETURN malformed END;
  IF CAP(Peek(channel)) = "E" THEN
    Skip(channel);
    IF NOT GetExponent(channel, number) THEN RETURN malformed END
  END;
  IF NOT ToReal(number, x) THEN RETURN tooLarge END;
  IF negative THEN x := -x END;
  RETURN valid
END GetReal;

END RealText.
