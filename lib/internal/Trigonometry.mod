IMPLEMENTATION MODULE Trigonometry;

FROM RealBits IMPORT Exponent, Scale;

TYPE
  Digits = ARRAY [0..48] OF LONGINT;
  Angles = ARRAY [0..8] OF REAL;

CONST
  (* Pi/2 in three parts. The first two have 33 bits, so their products with up to 2^20 are exact. *)
  HalfPi1 = 1.5707963267341256;
  HalfPi2 = 6.077100506303966E-11;
  HalfPi3 = 2.0222662487959506E-21;
  LargestPlain = 1.0E6;

  PiLow = 1.2246467991473532E-16; (* what the real Pi lacks *)

  (* The digits of 2/Pi after the point, in base 2^24. *)
  Base = 16777216.0;
  TwoOverPi = Digits{
    10680707, 7228996, 1387004, 2578385, 16069853, 12639074, 9804092, 4427841, 16666979, 11263675, 12935607, 2387514,
    4345298, 14681673, 3074569, 13734428, 16653803, 1880361, 10960616, 8533493, 3062596, 8710556, 7349940, 6258241,
    3772886, 3769171, 3798172, 8675211, 12450088, 3874808, 9961438, 366607, 15675153, 9132554, 7151469, 3571407,
    2607881, 12013382, 4155038, 6285869, 7677882, 13102053, 15825725, 473591, 9065106, 15363067, 6271263, 9264392,
    5636912};

  (* Entry j is arctan(j/8). *)
  Arctangents = Angles{
    0.0, 0.12435499454676144, 0.24497866312686414, 0.35877067027057225, 0.4636476090008061, 0.5585993153435624,
    0.6435011087932844, 0.7188299996216245, 0.7853981633974483};

VAR remainder: REAL; (* the second result of ReduceLarge *)

(* sin(r + tail) and cos(r + tail), for |r| <= Pi/4 and a tiny tail. The denominators are factorials. The terms are
   added in pairs, which the processor can work on at the same time. *)
PROCEDURE SineSeries(r, tail: REAL): REAL;
VAR z, w, terms: REAL;
BEGIN
  z := r * r;
  w := z * z;
  terms := z * (1.0 / 120.0) - 1.0 / 6.0 + w * (z * (1.0 / 362880.0) - 1.0 / 5040.0)
         + w * w * (z * (1.0 / 6227020800.0) - 1.0 / 39916800.0
                    + w * (z * (1.0 / 355687428096000.0) - 1.0 / 1307674368000.0));
  RETURN r + (r * z * terms + (tail - 0.5 * z * tail))
END SineSeries;

PROCEDURE CosineSeries(r, tail: REAL): REAL;
VAR z, w, terms, head: REAL;
BEGIN
  z := r * r;
  w := z * z;
  terms := 1.0 / 24.0 - z * (1.0 / 720.0) + w * (1.0 / 40320.0 - z * (1.0 / 3628800.0))
         + w * w * (1.0 / 479001600.0 - z * (1.0 / 87178291200.0) + w * (1.0 / 20922789888000.0));
  head := 1.0 - 0.5 * z;
  RETURN head + (1.0 - head - 0.5 * z + (w * terms - r * tail))
END CosineSeries;

(* Gives the k for which x = k Pi/2 + remainder, but for a multiple of 4. It multiplies x by 2/Pi in base 2^24, and
   only those columns that lie near the point (the method of Payne and Hanek). *)
PROCEDURE ReduceLarge(x: REAL): LONGINT;
CONST Last = 7;
VAR column: ARRAY [0..Last] OF REAL; scale, i, n: INTEGER; digit, carry, fraction: REAL; roundsUp: BOOLEAN;
BEGIN
  FOR n := 0 TO Last DO column[n] := 0.0 END;
  scale := Exponent(x) DIV 24;
  x := Scale(x, -24 * scale);
  FOR i := 0 TO 3 DO
    digit := FLOAT(VAL(LONGINT, x));
    x := (x - digit) * Base;
    FOR n := 0 TO Last DO
      IF scale + n > i THEN column[n] := column[n] + digit * FLOAT(TwoOverPi[scale + n - i - 1]) END
    END
  END;
  carry := 0.0;
  FOR n := Last TO 0 BY -1 DO
    digit := column[n] + carry;
    carry := FLOAT(VAL(LONGINT, digit / Base));
    column[n] := digit - carry * Base
  END;
  roundsUp := column[1] >= Base / 2.0;
  fraction := 0.0;
  FOR n := Last TO 1 BY -1 DO
    IF roundsUp THEN column[n] := column[n] - (Base - 1.0) END;
    fraction := (fraction + column[n]) / Base
  END;
  remainder := fraction * (Pi / 2.0);
  RETURN VAL(LONGINT, column[0]) + ORD(roundsUp)
END ReduceLarge;

(* sin(x + turns Pi/2), for x >= 0. *)
PROCEDURE TurnedSine(x: REAL; turns: LONGINT): REAL;
VAR k: LONGINT; second, r, tail: REAL;
BEGIN
  IF x <= LargestPlain THEN
    k := VAL(LONGINT, x * (2.0 / Pi) + 0.5);
    x := x - FLOAT(k) * HalfPi1;
    second := FLOAT(k) * HalfPi2;
    r := x - second;
    tail := x - r - second - FLOAT(k) * HalfPi3
  ELSE
    k := ReduceLarge(x);
    r := remainder;
    tail := 0.0
  END;
  INC(turns, k);
  IF ODD(turns) THEN r := CosineSeries(r, tail) ELSE r := SineSeries(r, tail) END;
  RETURN r * FLOAT(1 - turns BAND 2)
END TurnedSine;

PROCEDURE Sine(x: REAL): REAL;
BEGIN
  RETURN TurnedSine(ABS(x), 2 * ORD(x < 0.0))
END Sine;

PROCEDURE Cosine(x: REAL): REAL;
BEGIN
  RETURN TurnedSine(ABS(x), 1)
END Cosine;

PROCEDURE Tangent(x: REAL): REAL;
BEGIN
  RETURN Sine(x) / Cosine(x)
END Tangent;

(* arctan(t) for t from 0 to 1. It is arctan(c) + arctan((t - c) / (1 + t c)), with c the nearest eighth. *)
PROCEDURE Arctangent(t: REAL): REAL;
VAR j: INTEGER; z, w: REAL;
BEGIN
  j := VAL(INTEGER, 8.0 * t + 0.5);
  IF CARDINAL(j) > 8 THEN RETURN t END; (* not a number *)
  t := (8.0 * t - FLOAT(j)) / (8.0 + t * FLOAT(j));
  z := t * t;
  w := z * z;
  RETURN Arctangents[j] + (t + t * z * (z * (1.0 / 5.0) - 1.0 / 3.0 + w * (z * (1.0 / 9.0) - 1.0 / 7.0)
                                        + w * w * (z * (1.0 / 13.0) - 1.0 / 11.0)))
END Arctangent;

PROCEDURE Angle(y, x: REAL): REAL;
VAR angle: REAL;
BEGIN
  IF ABS(y) > ABS(x) THEN
    angle := Arctangent(ABS(x / y));
    IF x < 0.0 THEN angle := -angle END;
    angle := Pi / 2.0 - (angle - PiLow / 2.0)
  ELSIF x = 0.0 THEN
    RETURN 0.0
  ELSE
    angle := Arctangent(ABS(y / x));
    IF x < 0.0 THEN angle := Pi - (angle - PiLow) END
  END;
  IF y < 0.0 THEN RETURN -angle END;
  RETURN angle
END Angle;

END Trigonometry.
