IMPLEMENTATION MODULE RealInOut;

IMPORT InOut;

PROCEDURE ReadReal(VAR x: REAL);
BEGIN
  InOut.ReadReal(x);
  Done := InOut.Done
END ReadReal;

PROCEDURE WriteReal(x: REAL; width: CARDINAL; [decimals: INTEGER = 6]);
BEGIN
  InOut.WriteReal(x, width, decimals)
END WriteReal;

PROCEDURE FWriteReal(x: REAL; width, decimals: CARDINAL);
BEGIN
  InOut.WriteReal(x, width, decimals)
END FWriteReal;

END RealInOut.
