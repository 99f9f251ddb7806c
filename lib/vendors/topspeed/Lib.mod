IMPLEMENTATION MODULE Lib;

IMPORT Primitives;

PROCEDURE ParamCount(): CARDINAL;
BEGIN
  RETURN Args.Narg() - 1
END ParamCount;

PROCEDURE Fill(target: ADDRESS; count: CARDINAL; value: BYTE);
BEGIN
  Primitives.Fill(target, CHAR(value), count)
END Fill;

PROCEDURE Move(source, target: ADDRESS; count: CARDINAL);
BEGIN
  Primitives.Move(target, source, count)
END Move;

END Lib.
