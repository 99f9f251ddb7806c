IMPLEMENTATION MODULE RandomNumbers;

FROM Lib IMPORT RANDOMIZE, RAND, SEED;
IMPORT Runtime;

PROCEDURE Randomize(seed: CARDINAL);
BEGIN
  IF seed = 0 THEN RANDOMIZE ELSE SEED(seed) END
END Randomize;

PROCEDURE Random(low, high: CARDINAL): CARDINAL;
BEGIN
  IF low > high THEN Runtime.Blame(Runtime.misuse, "the lower bound of Random is above the upper one") END;
  RETURN VAL(LONGINT, low) + VAL(LONGINT, RAND() * (FLOAT(high - low) + 1.0))
END Random;

END RandomNumbers.
