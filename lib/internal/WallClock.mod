IMPLEMENTATION MODULE WallClock;

IMPORT Primitives;

PROCEDURE Milliseconds(): LONGCARD;
VAR count: LONGCARD;
BEGIN
  count := Primitives.Clock();
  IF KnowsDate THEN RETURN count DIV 1000000 END;
  RETURN count * 55 - count * 3 DIV 40 (* the PC's timer ticks every 54.925 ms *)
END Milliseconds;

END WallClock.
