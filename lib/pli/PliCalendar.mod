IMPLEMENTATION MODULE PliCalendar;

FROM SYSTEM IMPORT ADR, ADDADR;
FROM PliScratch IMPORT Text;
FROM PliStrings IMPORT Place, Index, Compare, ChangeCase;
IMPORT Channels, Primitives, Runtime;

CONST
  ClockStart = 141428; (* 1 January 1970 *)
  LastDay = 3074324;   (* 31 December 9999 *)
  DayLength = 86400000;

TYPE Field = (literal, year, month, monthName, day, dayOfYear, hour, minute, second, millisecond);

PROCEDURE Require(holds: BOOLEAN);
BEGIN
  IF NOT holds THEN Runtime.Blame(Runtime.misuse, "ERROR: the date or its pattern is not valid") END
END Require;

(* The year is counted from March, so that a leap day comes last. m may be 13. *)
PROCEDURE DayNumber(y, m, d: INTEGER): INTEGER;
BEGIN
  IF m < 3 THEN DEC(y); INC(m, 12) END;
  RETURN 365 * y + y DIV 4 - y DIV 100 + y DIV 400 + (153 * (m - 3) + 2) DIV 5 + d - 578041
END DayNumber;

PROCEDURE NameOf(m: INTEGER): Text;
VAR names: ARRAY [0..35] OF CHAR;
BEGIN
  names := "JanFebMarAprMayJunJulAugSepOctNovDec";
  RETURN Place(ADR(names[3 * (m - 1)]), 3, 3, 0, " ")
END NameOf;

PROCEDURE FieldAt(pattern: Text; length, at: INTEGER; VAR width: INTEGER): Field;

  PROCEDURE Is(CONST word: ARRAY OF CHAR): BOOLEAN;
  BEGIN
    width := LENGTH(word);
    RETURN Index(pattern, length, ADR(word), width, at + 1) = at + 1
  END Is;

BEGIN
  IF Is("YYYY") THEN RETURN year
  ELSIF Is("MMM") OR Is("Mmm") THEN RETURN monthName
  ELSIF Is("MM") THEN RETURN month
  ELSIF Is("DDD") THEN RETURN dayOfYear
  ELSIF Is("DD") THEN RETURN day
  ELSIF Is("HH") THEN RETURN hour
  ELSIF Is("MI") THEN RETURN minute
  ELSIF Is("SS") THEN RETURN second
  ELSIF Is("999") THEN RETURN millisecond
  END;
  Require(CAP(pattern^[at]) # "Y");
  width := 1;
  RETURN literal
END FieldAt;

PROCEDURE Days(date: Text; dateLength: INTEGER; pattern: Text; length: INTEGER): INTEGER;
VAR values: ARRAY Field OF INTEGER; field: Field; at, width, i, first: INTEGER;
BEGIN
  date := ChangeCase(Place(date, dateLength, length, 0, " "), length, TRUE);
  values[year] := 0; values[month] := 1; values[day] := 1; values[dayOfYear] := 1;
  at := 0;
  WHILE at < length DO
    field := FieldAt(pattern, length, at, width);
    IF field = monthName THEN
      i := 12;
      WHILE (i > 0) AND (Compare(ADDADR(date, at), 3, ChangeCase(NameOf(i), 3, TRUE), 3, " ") # 0) DO DEC(i) END;
      values[month] := i
    ELSIF (field # literal) AND (field < hour) THEN
      values[field] := 0;
      FOR i := at TO at + width - 1 DO
        Require((date^[i] >= "0") AND (date^[i] <= "9"));
        values[field] := 10 * values[field] + VAL(INTEGER, ORD(date^[i]) - ORD("0"))
      END
    END;
    INC(at, width)
  END;
  Require((values[month] >= 1) AND (values[month] <= 12) AND (values[day] >= 1) AND (values[dayOfYear] >= 1));
  first := DayNumber(values[year], values[month], values[day]);
  Require((first < DayNumber(values[year], values[month] + 1, 1)) AND (first + values[dayOfYear] > 1));
  Require(first + values[dayOfYear] <= DayNumber(values[year] + 1, 1, 1));
  RETURN first + values[dayOfYear] - 1
END Days;

(* time is in milliseconds since midnight. *)
PROCEDURE Compose(days, time: INTEGER; pattern: Text; length: INTEGER): Text;
VAR values: ARRAY Field OF INTEGER; date, name: Text; field: Field; y, m, at, width, i, rest: INTEGER;
BEGIN
  Require((days >= 1) AND (days <= LastDay));
  y := 1582 + days DIV 366;
  WHILE DayNumber(y + 1, 1, 1) <= days DO INC(y) END;
  m := 12;
  WHILE DayNumber(y, m, 1) > days DO DEC(m) END;
  values[year] := y; values[month] := m;
  values[hour] := time DIV 3600000; values[minute] := time DIV 60000 MOD 60;
  values[second] := time DIV 1000 MOD 60; values[millisecond] := time MOD 1000;
  values[day] := days - DayNumber(y, m, 0);
  values[dayOfYear] := days - DayNumber(y, 1, 0);

  date := Place(pattern, length, length, 0, " ");
  at := 0;
  WHILE at < length DO
    field := FieldAt(pattern, length, at, width);
    IF field = monthName THEN
      name := NameOf(m);
      IF pattern^[at + 1] = "M" THEN name := ChangeCase(name, 3, TRUE) END;
      FOR i := 0 TO 2 DO date^[at + i] := name^[i] END
    ELSIF field # literal THEN
      rest := values[field];
      FOR i := at + width - 1 TO at BY -1 DO
        date^[i] := CHR(ORD("0") + VAL(CARDINAL, rest MOD 10));
        rest := rest DIV 10
      END
    END;
    INC(at, width)
  END;
  RETURN date
END Compose;

PROCEDURE DaysToDate(days: INTEGER; pattern: Text; length: INTEGER): Text;
BEGIN
  RETURN Compose(days, 0, pattern, length)
END DaysToDate;

PROCEDURE Elapsed(unit: INTEGER): LONGINT;
BEGIN
  RETURN LONGINT(Primitives.Clock() DIV 1000000) DIV VAL(LONGINT, unit) + DayLength DIV VAL(LONGINT, unit) * ClockStart
END Elapsed;

PROCEDURE Now(pattern: Text; length: INTEGER): Text;
VAR time: LONGINT;
BEGIN
  time := Elapsed(1);
  RETURN Compose(VAL(INTEGER, time DIV DayLength), VAL(INTEGER, time MOD DayLength), pattern, length)
END Now;

PROCEDURE Delay(milliseconds: INTEGER);
BEGIN
  Channels.FlushAll;
  IF milliseconds > 0 THEN Primitives.Sleep(milliseconds) END
END Delay;

END PliCalendar.
