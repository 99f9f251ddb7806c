IMPLEMENTATION MODULE PliPictures;

FROM PliScratch IMPORT Text;
IMPORT Runtime;

PROCEDURE IsSign(ch: CHAR): BOOLEAN;
BEGIN
  RETURN (ch = "S") OR (ch = "+") OR (ch = "-")
END IsSign;

PROCEDURE SignOf(whole: LONGINT; ch: CHAR): CHAR;
BEGIN
  IF (whole < 0) AND (ch # "+") THEN RETURN "-" ELSIF (whole >= 0) AND (ch # "-") THEN RETURN "+" END;
  RETURN " "
END SignOf;

PROCEDURE Edit(target: Text; whole: LONGINT; picture: Text; length: INTEGER): INTEGER;
VAR
  i, filled, signs: INTEGER; unit, digit: LONGINT; ch, fill, drifting: CHAR;
  hasNine, suppresses, isSignificant: BOOLEAN;

  PROCEDURE Put(ch: CHAR);
  BEGIN
    target^[filled] := ch;
    INC(filled)
  END Put;

  PROCEDURE EndSuppression;
  BEGIN
    IF NOT isSignificant AND (drifting # 0C) THEN target^[filled - 1] := SignOf(whole, drifting) END;
    isSignificant := TRUE
  END EndSuppression;

BEGIN
  unit := 1; signs := 0; hasNine := FALSE;
  FOR i := 0 TO length - 1 DO
    ch := picture^[i];
    IF IsSign(ch) THEN INC(signs) END;
    IF (ch = "9") OR (ch = "Z") OR (ch = "*") OR IsSign(ch) AND (signs > 1) THEN unit := 10 * unit END;
    hasNine := hasNine OR (ch = "9")
  END;
  IF whole / unit # 0 THEN Runtime.Blame(Runtime.range, "SIZE: the number does not fit its picture") END;

  filled := 0; fill := " "; drifting := 0C; suppresses := FALSE; isSignificant := FALSE;
  FOR i := 0 TO length - 1 DO
    ch := picture^[i];
    IF ch = "V" THEN
      IF hasNine OR (whole # 0) THEN EndSuppression END
    ELSIF (ch = ".") OR (ch = ",") OR (ch = "/") THEN
      IF suppresses AND NOT isSignificant THEN Put(fill) ELSE Put(ch) END
    ELSIF ch = "B" THEN
      Put(" ")
    ELSIF IsSign(ch) AND (signs = 1) THEN
      Put(SignOf(whole, ch))
    ELSIF IsSign(ch) AND (drifting = 0C) THEN
      drifting := ch; suppresses := TRUE; Put(" ")
    ELSE
      unit := unit / 10;
      digit := ABS(whole / unit REM 10);
      suppresses := TRUE;
      IF ch = "*" THEN fill := ch END;
      IF (ch = "9") OR (digit # 0) THEN EndSuppression END;
      IF isSignificant THEN Put(CHR(ORD("0") + VAL(CARDINAL, digit))) ELSE Put(fill) END
    END
  END;
  RETURN filled
END Edit;

PROCEDURE ValueOf(text: Text; length: INTEGER): LONGINT;
VAR whole: LONGINT; isNegative: BOOLEAN; i: INTEGER; ch: CHAR;
BEGIN
  whole := 0;
  isNegative := FALSE;
  FOR i := 0 TO length - 1 DO
    ch := text^[i];
    IF (ch >= "0") AND (ch <= "9") THEN whole := 10 * whole + VAL(LONGINT, ORD(ch) - ORD("0")) END;
    isNegative := isNegative OR (ch = "-")
  END;
  IF isNegative THEN RETURN -whole END;
  RETURN whole
END ValueOf;

END PliPictures.
