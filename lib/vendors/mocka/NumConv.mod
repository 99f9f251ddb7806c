IMPLEMENTATION MODULE NumConv;

FROM Conversions IMPORT LongBaseToStr, StrBaseToCard;

PROCEDURE Num2Str(value: LONGCARD; base: CARDINAL; VAR text: ARRAY OF CHAR; VAR done: BOOLEAN);
BEGIN
  done := LongBaseToStr(value, base, text)
END Num2Str;

PROCEDURE Str2Num(VAR value: CARDINAL; base: CARDINAL; CONST text: ARRAY OF CHAR; VAR done: BOOLEAN);
BEGIN
  done := StrBaseToCard(text, base, value)
END Str2Num;

END NumConv.
