IMPLEMENTATION MODULE SysClock;

IMPORT WallClock;

PROCEDURE CanGetClock(): BOOLEAN;
BEGIN
  RETURN WallClock.KnowsDate
END CanGetClock;

PROCEDURE CanSetClock(): BOOLEAN;
BEGIN
  RETURN FALSE
END CanSetClock;

PROCEDURE DaysIn(month, year: CARDINAL): CARDINAL;
BEGIN
  CASE month OF
    4, 6, 9, 11: RETURN 30
  | 2: RETURN 28 + ORD((year MOD 4 = 0) AND ((year MOD 100 # 0) OR (year MOD 400 = 0)))
  ELSE RETURN 31
  END
END DaysIn;

PROCEDURE Within(value, low, high: LONGINT): BOOLEAN;
BEGIN
  RETURN (value >= low) AND (value <= high)
END Within;

PROCEDURE IsValidDateTime(time: DateTime): BOOLEAN;
BEGIN
  WITH time DO
    RETURN Within(month, 1, 12) AND Within(day, 1, DaysIn(month, year)) AND Within(hour, 0, 23)
      AND Within(minute, 0, 59) AND Within(second, 0, 59) AND Within(fractions, 0, maxSecondParts)
      AND Within(zone, MIN(UTCDiff), MAX(UTCDiff))
  END
END IsValidDateTime;

PROCEDURE GetClock(VAR time: DateTime);
VAR rest: LONGCARD;
BEGIN
  rest := WallClock.Milliseconds();
  WITH time DO
    fractions := rest MOD 1000; rest := rest DIV 1000;
    second := rest MOD 60; rest := rest DIV 60;
    minute := rest MOD 60; rest := rest DIV 60;
    hour := rest MOD 24; rest := rest DIV 24;
    year := 1970; month := 1;
    WHILE rest >= DaysIn(month, year) DO
      DEC(rest, DaysIn(month, year));
      IF month = 12 THEN month := 1; INC(year) ELSE INC(month) END
    END;
    day := rest + 1;
    zone := 0; summerTimeFlag := FALSE
  END
END GetClock;

PROCEDURE SetClock(time: DateTime);
END SetClock;

END SysClock.
