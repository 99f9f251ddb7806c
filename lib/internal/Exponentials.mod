IMPLEMENTATION MODULE Exponentials;

FROM RealBits IMPORT Bits, Bias, Top, ExponentShift, PowerOfTwo;

TYPE
  (* A number held more exactly than one real can, as high + low. *)
  Pair = RECORD high, low: REAL END;
  Table = ARRAY [0..31] OF Pair;

CONST
  (* ln 2. The high part is a multiple of 2^-32, so its products with exponents are exact. *)
  Ln2High = 0.6931471806019545;
  Ln2Low = -4.2009150726810846E-11;

  (* Entry j is 2^(j/32). *)
  Roots = Table{
    {1.0, 0.0}, {1.0218971486541166, 5.109225028973444E-17},
    {1.0442737824274138, 8.551889705537965E-17}, {1.0671404006768237, -7.899853966841582E-17},
    {1.0905077326652577, -3.046782079812471E-17}, {1.1143867425958924, 1.0410278456845571E-16},
    {1.1387886347566916, 8.912812676025408E-17}, {1.1637248587775775, 3.8292048369240935E-17},
    {1.189207115002721, 3.982015231465646E-17}, {1.215247359980469, -7.712630692681488E-17},
    {1.241857812073484, 4.658027591836937E-17}, {1.2690509571917332, 2.667932131342186E-18},
    {1.2968395546510096, 2.5382502794888315E-17}, {1.3252366431597413, -2.8587312100388614E-17},
    {1.3542555469368927, 7.70094837980299E-17}, {1.383909881963832, -6.770511658794786E-17},
    {1.4142135623730951, -9.667293313452913E-17}, {1.4451808069770467, -3.0237581349939873E-17},
    {1.4768261459394993, -3.483994556892796E-17}, {1.5091644275934228, -1.016455327754295E-16},
    {1.5422108254079407, 7.949834809697621E-17}, {1.5759808451078865, -1.0136916471278304E-17},
    {1.6104903319492543, 2.4707192569797888E-17}, {1.645755478153965, -1.0125679913674773E-16},
    {1.681792830507429, 8.199010020581497E-17}, {1.718619298122478, -1.851380418263111E-17},
    {1.7562521603732995, 2.960140695448873E-17}, {1.7947090750031072, 1.8227458427912087E-17},
    {1.8340080864093424, 3.283107224245627E-17}, {1.8741676341103, -6.122763413004143E-17},
    {1.9152065613971474, -1.0619946056195963E-16}, {1.9571441241754002, 8.960767791036668E-17}};

  (* Entry j is ln(1 + j/32), again with a multiple of 2^-32 for its high part. *)
  Logarithms = Table{
    {0.0, 0.0}, {0.03077165875583887, -8.908518263116906E-11},
    {0.0606246218085289, 7.905942434121756E-12}, {0.0896121587138623, -2.4175167299176948E-11},
    {0.11778303561732173, 3.906172487875993E-11}, {0.14518200978636742, 5.8130480900099126E-11},
    {0.17185025685466826, 7.199096271943244E-11}, {0.19782574335113168, -2.1211797264991407E-11},
    {0.22314355126582086, 4.838889490356316E-11}, {0.24783616396598518, -6.140392216684597E-11},
    {0.27193371555767953, -7.403777512676557E-11}, {0.2954642130061984, -1.1236252983280051E-10},
    {0.3184537310153246, 1.0321002321991519E-10}, {0.3409265868831426, 8.745061978232308E-11},
    {0.3629054937046021, -1.5233669168999384E-11}, {0.3844116989057511, 4.580930611560082E-12},
    {0.4054651081096381, -1.4737129240254587E-12}, {0.4260843952652067, 4.569336852157857E-11},
    {0.4462871025316417, 9.677778980712631E-11}, {0.466089729918167, 6.4322295100962984E-12},
    {0.48550781584344804, -6.17472350677768E-11}, {0.5045560107100755, 4.231978943105023E-11},
    {0.5232481437269598, 3.758801195473447E-11}, {0.5415972825139761, -8.123172553039129E-11},
    {0.5596157880499959, -1.1457321292955095E-10}, {0.5773153649643064, 7.051724979540698E-11},
    {0.5947071076370776, 1.096152195527957E-10}, {0.6118015411775559, -7.156301516365272E-11},
    {0.628608659375459, 4.69151819795377E-11}, {0.6451379614882171, -1.1463241373699319E-10},
    {0.6613984822761267, -3.076173410274024E-11}, {0.6773988236673176, -7.551148805079102E-11}};

  KeyShift = ExponentShift - 5;
  Beyond = 750.0; (* e to this power is infinite, and to its negative zero *)

(* For |x| < 700. With x = k/32 ln 2 + r and |r| <= ln 2 / 64, e^x = 2^(k DIV 32) 2^(k MOD 32 / 32) e^r. *)
PROCEDURE ModerateExponential(x, tail: REAL): REAL;
CONST Offset = 65536; (* makes the number positive, so that cutting it rounds *)
VAR k: LONGINT; j: CARDINAL; r, square, y: REAL;
BEGIN
  k := VAL(LONGINT, x * (32.0 / (Ln2High + Ln2Low)) + (FLOAT(Offset) + 0.5)) - Offset;
  r := x - FLOAT(k) * (Ln2High / 32.0) + (tail - FLOAT(k) * (Ln2Low / 32.0));
  square := r * r;
  y := r + square * (1.0 / 2.0 + r * (1.0 / 6.0))
     + square * square * (1.0 / 24.0 + r * (1.0 / 120.0) + square * (1.0 / 720.0));
  j := k MOD 32;
  RETURN (Roots[j].high + (Roots[j].low + Roots[j].high * y)) * PowerOfTwo(k DIV 32)
END ModerateExponential;

(* Near the ends of the range, a factor of 2^512 is taken out first. *)
PROCEDURE ExtremeExponential(x, tail: REAL): REAL;
VAR bits: INTEGER;
BEGIN
  IF x < -Beyond THEN RETURN 0.0 ELSIF x > Beyond THEN x := Beyond END;
  IF x < 0.0 THEN bits := -512 ELSE bits := 512 END;
  RETURN ModerateExponential(x - FLOAT(bits) * Ln2High, tail - FLOAT(bits) * Ln2Low) * PowerOfTwo(bits)
END ExtremeExponential;

PROCEDURE Exponential(x, tail: REAL): REAL;
BEGIN
  IF ABS(x) < 700.0 THEN RETURN ModerateExponential(x, tail) END;
  RETURN ExtremeExponential(x, tail)
END Exponential;

(* Of the number nearest to x that has the form 2^n (1 + j/32), gives 32 (n + Bias) + j. *)
PROCEDURE Key(x: REAL): LONGCARD;
VAR bits: Bits;
BEGIN
  bits.value := x;
  RETURN (bits.words[Top] SHR (KeyShift - 1) + 1) SHR 1
END Key;

(* That number. *)
PROCEDURE Nearest(key: LONGCARD): REAL;
VAR bits: Bits;
BEGIN
  IF Top > 0 THEN bits.words[0] := 0 END;
  bits.words[Top] := key SHL KeyShift;
  RETURN bits.value
END Nearest;

(* ln(x / c) = 2s + 2s^3/3 + 2s^5/5 + ..., where s = (x - c) / (x + c). This is all but the first term. *)
PROCEDURE LaterTerms(s: REAL): REAL;
VAR z: REAL;
BEGIN
  z := s * s;
  RETURN s * z * (2.0 / 3.0 + z * (2.0 / 5.0) + z * z * (2.0 / 7.0 + z * (2.0 / 9.0)))
END LaterTerms;

(* Brings x away from the ends of the range, and gives the power of two that it has taken out. *)
PROCEDURE Moderate(VAR x: REAL): INTEGER;
BEGIN
  IF x < 1.0E-200 THEN x := x * PowerOfTwo(512); RETURN -512 END;
  IF x > 1.0E200 THEN x := x * PowerOfTwo(-512); RETURN 512 END;
  RETURN 0
END Moderate;

PROCEDURE Logarithm(x: REAL): REAL;
VAR key: LONGCARD; scale: INTEGER; n, c, s: REAL;
BEGIN
  scale := Moderate(x);
  key := Key(x);
  c := Nearest(key);
  s := (x - c) / (x + c);
  n := FLOAT(VAL(INTEGER, key DIV 32) - Bias + scale);
  key := key MOD 32;
  RETURN n * Ln2High + Logarithms[key].high + (s + s + (n * Ln2Low + Logarithms[key].low + LaterTerms(s)))
END Logarithm;

(* The first 26 bits of x. *)
PROCEDURE UpperHalf(x: REAL): REAL;
VAR wide, excess: REAL;
BEGIN
  wide := x * 134217729.0; (* 2^27 + 1 *)
  excess := wide - x;
  RETURN wide - excess
END UpperHalf;

(* What rounding took from the product of x and y: products of halves are exact (Dekker's method). *)
PROCEDURE ProductError(x, y, product: REAL): REAL;
VAR xUpper, yUpper: REAL;
BEGIN
  xUpper := UpperHalf(x); x := x - xUpper;
  yUpper := UpperHalf(y); y := y - yUpper;
  RETURN xUpper * yUpper - product + xUpper * y + x * yUpper + x * y
END ProductError;

(* As Logarithm, but keeping what each rounding loses, since Power multiplies the error by up to 750. *)
PROCEDURE WideLogarithm(x: REAL; VAR result: Pair);
VAR key: LONGCARD; scale: INTEGER; n, c, sum, inverse, upper, s, sLow, head, high, low: REAL;
BEGIN
  scale := Moderate(x);
  key := Key(x);
  c := Nearest(key);
  sum := x + c;
  inverse := 1.0 / sum;
  s := UpperHalf((x - c) * inverse);
  upper := UpperHalf(sum);
  sLow := (x - c - s * upper - s * (c - upper + x)) * inverse; (* the first product is exact, the second small *)
  n := FLOAT(VAL(INTEGER, key DIV 32) - Bias + scale);
  key := key MOD 32;
  head := n * Ln2High + Logarithms[key].high;
  high := head + 2.0 * s;
  low := head - high + 2.0 * s + 2.0 * sLow + (n * Ln2Low + Logarithms[key].low + LaterTerms((x - c) * inverse));
  result.high := high + low;
  result.low := high - result.high + low
END WideLogarithm;

PROCEDURE Power(x, y: REAL): REAL;
VAR ln: Pair; product: REAL;
BEGIN
  IF x = 1.0 THEN RETURN 1.0 END;
  WideLogarithm(x, ln);
  product := y * ln.high;
  IF ABS(product) > Beyond THEN RETURN Exponential(product, 0.0) END;
  RETURN Exponential(product, ProductError(y, ln.high, product) + y * ln.low)
END Power;

END Exponentials.
