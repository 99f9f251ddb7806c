IMPLEMENTATION MODULE Assertion;

IMPORT Runtime;

PROCEDURE Assert(condition: BOOLEAN);
BEGIN
  IF NOT condition THEN Runtime.Blame(Runtime.misuse, "the assertion does not hold") END
END Assert;

END Assertion.
