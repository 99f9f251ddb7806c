IMPLEMENTATION MODULE WholeText;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT Channel, PutString, Pad, Peek, Skip;

CONST
  Room = 8 * SIZE(LONGCARD); (* the digits of the longest number in base 2 *)
  NoDigit = 36;

TYPE
  (* Filled from the right, and ended by a 0C at Room. *)
  Numeral = ARRAY [0..Room] OF CHAR;

PROCEDURE PutNumeral(channel: Channel; VAR numeral: Numeral; first, width: CARDINAL; pad: CHAR);
VAR tail: POINTER TO Numeral;
BEGIN
  numeral[Room] := 0C;
  IF width > Room - first THEN Pad(channel, pad, Room - first, width) END;
  tail := ADR(numeral[first]);
  PutString(channel, tail^)
END PutNumeral;

(* Apart from PutInBase because a division by a constant is many times faster. *)
PROCEDURE PutDecimal(channel: Channel; negative: BOOLEAN; magnitude: LONGCARD; width: CARDINAL);
VAR numeral: Numeral; first: CARDINAL; tens: LONGCARD;
BEGIN
  first := Room;
  REPEAT
    DEC(first);
    tens := magnitude DIV 10;
    numeral[first] := CHR(magnitude - 10 * tens + ORD("0"));
    magnitude := tens
  UNTIL magnitude = 0;
  IF negative THEN DEC(first); numeral[first] := "-" END;
  PutNumeral(channel, numeral, first, width, " ")
END PutDecimal;

PROCEDURE PutInteger(channel: Channel; value: LONGINT; width: CARDINAL);
BEGIN
  PutDecimal(channel, value < 0, LONGCARD(ABS(value)), width)
END PutInteger;

PROCEDURE PutCardinal(channel: Channel; value: LONGCARD; width: CARDINAL);
BEGIN
  PutDecimal(channel, FALSE, value, width)
END PutCardinal;

PROCEDURE PutInBase(channel: Channel; value: LONGCARD; base, width: CARDINAL; pad, ten: CHAR);
VAR numeral: Numeral; first, digit: CARDINAL;
BEGIN
  first := Room;
  REPEAT
    DEC(first);
    digit := value MOD base;
    IF digit < 10 THEN numeral[first] := CHR(digit + ORD("0")) ELSE numeral[first] := CHR(digit - 10 + ORD(ten)) END;
    value := value DIV base
  UNTIL value = 0;
  PutNumeral(channel, numeral, first, width, pad)
END PutInBase;

PROCEDURE GetSign(channel: Channel): BOOLEAN;
VAR ch: CHAR;
BEGIN
  ch := Peek(channel);
  IF (ch = "+") OR (ch = "-") THEN Skip(channel) END;
  RETURN ch = "-"
END GetSign;

PROCEDURE DigitValue(ch: CHAR): CARDINAL;
BEGIN
  IF ch < "0" THEN RETURN NoDigit END;
  IF ch <= "9" THEN RETURN ORD(ch) - ORD("0") END;
  ch := CAP(ch);
  IF (ch >= "A") AND (ch <= "Z") THEN RETURN ORD(ch) - ORD("A") + 10 END;
  RETURN NoDigit
END DigitValue;

PROCEDURE GetDigits(channel: Channel; base: CARDINAL; largest: LONGCARD; VAR value: LONGCARD): Outcome;
CONST Safe = MAX(LONGCARD) DIV (2 * NoDigit); (* up to here one more digit cannot overflow *)
VAR sum: LONGCARD; digit: CARDINAL; overflowed: BOOLEAN;
BEGIN
  digit := DigitValue(Peek(channel));
  IF digit >= base THEN RETURN malformed END;
  sum := 0;
  overflowed := FALSE;
  REPEAT
    IF (sum > Safe) AND (sum > (MAX(LONGCARD) - VAL(LONGCARD, digit)) DIV base) THEN overflowed := TRUE END;
    sum := sum * base + digit;
    Skip(channel);
    digit := DigitValue(Peek(channel))
  UNTIL digit >= base;
  IF overflowed OR (sum > largest) THEN RETURN tooLarge END;
  value := sum;
  RETURN valid
END GetDigits;

PROCEDURE GetSigned(channel: Channel; largest: LONGCARD; VAR value: LONGINT): Outcome;
VAR negative: BOOLEAN; magnitude: LONGCARD; outcome: Outcome;
BEGIN
  negative := GetSign(channel);
  outcome := GetDigits(channel, 10, largest + ORD(negative), magnitude);
  IF outcome = valid THEN
    IF negative THEN value := -LONGINT(magnitude) ELSE value := LONGINT(magnitude) END
  END;
  RETURN outcome
END GetSigned;

PROCEDURE GetLongInt(channel: Channel; VAR value: LONGINT): Outcome;
BEGIN
  RETURN GetSigned(channel, MAX(LONGINT), value)
END GetLongInt;

PROCEDURE GetInteger(channel: Channel; VAR value: INTEGER): Outcome;
VAR long: LONGINT; outcome: Outcome;
BEGIN
  outcome := GetSigned(channel, MAX(INTEGER), long);
  IF outcome = valid THEN value := long END;
  RETURN outcome
END GetInteger;

PROCEDURE GetLongCard(channel: Channel; VAR value: LONGCARD): Outcome;
BEGIN
  RETURN GetDigits(channel, 10, MAX(LONGCARD), value)
END GetLongCard;

PROCEDURE GetCardinal(channel: Channel; VAR value: CARDINAL): Outcome;
VAR long: LONGCARD; outcome: Outcome;
BEGIN
  outcome := GetDigits(channel, 10, MAX(CARDINAL), long);
  IF outcome = valid THEN value := long END;
  RETURN outcome
END GetCardinal;

END WholeText.
