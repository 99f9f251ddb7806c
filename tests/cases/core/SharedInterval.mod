MODULE SharedInterval;
(* Written by tools/RandomPrograms. At -O2 it spills a LONGCARD that shares its live interval with a Boolean. *)
FROM InOut IMPORT WriteString, WriteCard, WriteLn;
FROM Storage IMPORT ALLOCATE, DEALLOCATE;
FROM SYSTEM IMPORT ADR, INTEGER8, CARDINAL8;
FROM SYSTEM IMPORT CAST;
IMPORT MathLib0;
IMPORT Strings;
TYPE
  Range1 = LONGCARD[1..255];
  Range2 = LONGCARD[1..1000];
  Array3 = ARRAY [1..1] OF Range1;
  Action4 = PROCEDURE (VAR LONGCARD, VAR LONGCARD, VAR LONGCARD, VAR Range2): Range1;
  Pointer5 = POINTER TO LONGCARD;
  Array6 = ARRAY [0..37] OF LONGCARD;
  Pointer7 = POINTER TO LONGCARD;
  Array8 = ARRAY [0..44] OF Range2;
  Record9 = RECORD f10: Range1; f11: Action4; f12: Array3 END;
  Set13 = SET OF [0..64];
  Array82 = ARRAY [0..41] OF Range2;
  Array103 = ARRAY [0..41] OF Range2;
  Array109 = ARRAY [0..41] OF Range2;
  Array123 = ARRAY [0..41] OF Range2;
VAR
  hash, noise: LONGINT; round: INTEGER;
  g14: Range1;
  g15: Range2;
  g16: LONGCARD;
  g17: LONGCARD;
  g18: Array3;
  g19: Action4;
  g20: Pointer5;
  g21: Array6;
  g22: Pointer7;
  g23: Array8;
  g24: Record9;
  g25: Set13;
  g26: Range1;
  g27: LONGCARD;
  t135: LONGCARD;
  t136: Range1;
  t137: Range1;
  t138: Range1;
  t139: LONGCARD;
  t145: INTEGER;
  t146: INTEGER;
  t147: INTEGER;
  t148: INTEGER;
PROCEDURE Mix(n: LONGINT); BEGIN hash := (hash * 31 + n MOD 65521) MOD 16777213 END Mix;
PROCEDURE Noise(): LONGINT;
BEGIN noise := (noise * 1103 + 4721) MOD 1000003; RETURN noise END Noise;
PROCEDURE Tame(x: REAL): REAL; BEGIN WHILE ABS(x) > 1000.0 DO x := x / 37.0 END; RETURN x END Tame;
PROCEDURE Print(name: ARRAY OF CHAR);
BEGIN WriteString(name); WriteCard(VAL(CARDINAL, hash MOD 65521), 6); WriteLn END Print;
PROCEDURE Report;
VAR
  t140: INTEGER;
  t141: INTEGER;
  t142: INTEGER;
  t143: INTEGER;
  t144: INTEGER;
BEGIN
  Mix(VAL(LONGINT, g14 MOD 65521));
  Print('g14');
  Mix(VAL(LONGINT, g15 MOD 65521));
  Print('g15');
  Mix(VAL(LONGINT, g16 MOD 65521));
  Print('g16');
  Mix(VAL(LONGINT, g17 MOD 65521));
  Print('g17');
  FOR t140 := 1 TO 1 DO
    Mix(VAL(LONGINT, g18[t140] MOD 65521));
  END;
  Print('g18');
  IF g19 = g19 THEN Mix(1) END;
  Print('g19');
  Mix(VAL(LONGINT, g20^ MOD 65521));
  Print('g20');
  FOR t141 := 0 TO 37 DO
    Mix(VAL(LONGINT, g21[t141] MOD 65521));
  END;
  Print('g21');
  Mix(VAL(LONGINT, g22^ MOD 65521));
  Print('g22');
  FOR t142 := 0 TO 44 DO
    Mix(VAL(LONGINT, g23[t142] MOD 65521));
  END;
  Print('g23');
  Mix(VAL(LONGINT, g24.f10 MOD 65521));
  IF g24.f11 = g19 THEN Mix(1) END;
  FOR t143 := 1 TO 1 DO
    Mix(VAL(LONGINT, g24.f12[t143] MOD 65521));
  END;
  Print('g24');
  FOR t144 := 0 TO 64 DO
    IF t144 IN g25 THEN Mix(t144) END;
  END;
  Print('g25');
  Mix(VAL(LONGINT, g26 MOD 65521));
  Print('g26');
  Mix(VAL(LONGINT, g27 MOD 65521));
  Print('g27');
END Report;
PROCEDURE P28(VAR a29: LONGCARD; VAR a30: LONGCARD; VAR a31: LONGCARD; VAR a32: Range2): Range1;
  VAR
BEGIN
  g24.f10 := 1;
  Mix(VAL(LONGINT, a29 MOD 65521));
  Mix(VAL(LONGINT, a30 MOD 65521));
  Mix(VAL(LONGINT, a32 MOD 65521));
  RETURN ((((a32 * (a30 MOD 33554433)) * (a29 * (g27 MOD 2))) MOD 255) + 1);
END P28;
PROCEDURE P33(VAR a34: LONGCARD; VAR a35: LONGCARD; VAR a36: LONGCARD; VAR a37: Range2): Range1;
  VAR
    v38: Array8;
    t39: POINTER TO LONGCARD;
    t40: CARDINAL;
    t41: Range1;
    t42: LONGCARD;
    t43: Range1;
BEGIN
  v38 := g23;
  t39 := ADR(a35);
    FOR t40 := 0 TO 41 DO
      IF (g25 >= g25) THEN
        IF ((t40 IN g25) # (g25 >= Set13{19, 7})) THEN
          t41 := P28(a36, a35, a34, a37);
          g24.f12[1] := t41;
        END;
      END;
      v38 := g23;
      g22 := ADR(g22^);
      IF (t40 IN g25) THEN
        g27 := g26;
      END;
    END;
    t39^ := ((g15 * (g27 MOD 131073)) + (a37 * g26));
  IF (g22 = g22) THEN
    a37 := 497;
  END;
  FOR t42 := 15 TO ((g26 + a37) MOD 16) BY -2 DO
    IF (g22 = g22) THEN
      g27 := a34;
    ELSE
      g27 := g21[t42];
    END;
    g27 := (g26 * 45);
    t43 := P28(g22^, g27, a36, v38[round]);
    g26 := t43;
    IF (g22 # g22) THEN
      g26 := ((g17 MOD 255) + 1);
    END;
  END;
  Mix(VAL(LONGINT, a34 MOD 65521));
  Mix(VAL(LONGINT, a35 MOD 65521));
  Mix(VAL(LONGINT, a37 MOD 65521));
  RETURN 6;
END P33;
PROCEDURE P44(VAR a45: LONGCARD; VAR a46: LONGCARD; VAR a47: LONGCARD; VAR a48: Range2): Range1;
  VAR
BEGIN
  IF g27 <= 18446744073709551613 THEN
    INC(g27, 2);
  ELSE
    g27 := 0;
  END;
  Mix(VAL(LONGINT, a47 MOD 65521));
  Mix(VAL(LONGINT, a48 MOD 65521));
  RETURN (((P28(a45, g27, g22^, a48) + (((((g27 MOD 18446744073709551361) + 255) - a45) MOD 140737488355328) * ((180919321776082 * g26) MOD 131073))) BAND 127) + 1);
END P44;
PROCEDURE P49(depth50: CARDINAL; VAR a51: Pointer7; a52: LONGCARD): LONGCARD;
  VAR
    t53: LONGCARD;
BEGIN
  IF g23[1] >= 2 THEN
    DEC(g23[1]);
  ELSE
    g23[1] := 1000;
  END;
  IF depth50 > 0 THEN
    t53 := P49(depth50 - 1, a51, (g27 MOD 256));
    Mix(VAL(LONGINT, t53 MOD 65521));
  END;
  IF a51 = ADR(g17) THEN Mix(1) END;
  Mix(VAL(LONGINT, a52 MOD 65521));
  IF depth50 > 0 THEN
    RETURN P49(depth50 - 1, g22, ((a51^ * 7) DIV 8));
  END;
  RETURN ((CAST(LONGCARD, g26) MOD 35184372088832) * ((((g27 MOD 18446744073709551361) + 255) - a51^) MOD 524289));
END P49;
PROCEDURE P54(depth55: CARDINAL; VAR a56: Range1; VAR a57: Array6; a58: Pointer5; a59: Pointer7);
  VAR
    v60: LONGCARD;
    v61: Range1;
    v62: Range2;
    v63: LONGCARD;
    v64: LONGCARD;
    v65: Range1;
    v66: Range1;
    v67: LONGCARD;
    v68: LONGCARD;
    v69: Range2;
    v70: LONGCARD;
    v71: LONGCARD;
    v72: LONGCARD;
    t80: LONGCARD;
    t81: CARDINAL;
    t83: POINTER TO Array82;
    t84: Action4;
    t85: LONGCARD;
    t86: Action4;
    t87: Action4;
    t88: INTEGER;
  PROCEDURE P73(VAR a74: LONGCARD; a75: Pointer7; a76: LONGCARD): Action4;
    VAR
      v77: Range1;
      v78: LONGCARD;
      v79: Range1;
  BEGIN
    v77 := g26;
    v78 := g17;
    v79 := g26;
    IF (a74 >= v79) THEN
      a59 := a75;
    END;
    IF a75 = ADR(g17) THEN Mix(1) END;
    Mix(VAL(LONGINT, v77 MOD 65521));
    Mix(VAL(LONGINT, v78 MOD 65521));
    RETURN g19;
  END P73;
BEGIN
  v60 := g17;
  v61 := g26;
  v62 := g15;
  v63 := g27;
  v64 := g17;
  v65 := g26;
  v66 := 10;
  v67 := g17;
  v68 := g17;
  v69 := g15;
  v70 := g17;
  v71 := g27;
  v72 := g27;
  INCL(g25, round);
  a57[(a56 MOD 38)] := v70;
  g17 := (P49((VAL(CARDINAL, v70) MOD 4), a59, 119) MOD 256);
  IF v66 >= 3 THEN
    DEC(v66, 2);
  ELSE
    v66 := 255;
  END;
  v69 := (((v69 + g18[1]) MOD 1000) + 1);
  FOR t80 := 21 TO 1 BY -7 DO
    v63 := (v65 * g26);
  END;
  a59^ := (((((v63 MOD 72340172838076674) * v68) MOD 723401728380767) * (100 * v66)) MOD 256);
  FOR t81 := 0 TO 33 DO
    g21[(t81 + 3)] := (a57[(t81 + 4)] BAND g21[(t81 + 1)]);
    g21[(t81 + 3)] := (g21[(t81 + 1)] BAND g21[(t81 + 1)]);
  END;
  t87 := P73(g20^, a59, 8059824099381903922);
  g24.f11 := t87;
  t83 := ADR(g23[(VAL(INTEGER, v62) MOD 4)]);
    g25 := (g25 / g25);
    IF v71 <= 18446744073709551614 THEN
      INC(v71);
    ELSE
      v71 := 0;
    END;
    t84 := P73(v63, a59, (v70 * v60));
    g24.f11 := t84;
  t85 := 0;
  LOOP
    t86 := P73(a57[t85], ADR(g22^), v63);
    g24.f11 := t86;
    IF v70 >= 2 THEN
      DEC(v70, 2);
    ELSE
      v70 := 255;
    END;
    v66 := (((18446744073709551614 - ((BNOT t85) MOD 4611686018427387904)) MOD 255) + 1);
    IF ((v62 = 397) AND (t85 IN g25)) THEN
      v62 := ((((13274783753384019606 - (v63 DIV 5)) + (v65 * (v71 MOD 9))) MOD 512) + 1);
      a57 := a57;
      IF (a58 # a58) THEN
        IF a59^ <= 254 THEN
          INC(a59^);
        ELSE
          a59^ := 0;
        END;
        v70 := v61;
      END;
    END;
  t85 := t85 + 2;
  IF NOT (t85 < 18) THEN EXIT END END;
  WITH g24 DO
    f11 := g24.f11;
  END;
  IF (g22 = a59) THEN
    Mix(VAL(LONGINT, v72 MOD 65521));
    v69 := g23[round];
    v67 := 8;
  END;
  g24 := g24;
  IF (g22 = a59) THEN
    v72 := v67;
  ELSE
    v72 := v72;
  END;
  Mix(VAL(LONGINT, a56 MOD 65521));
  FOR t88 := 0 TO 37 DO
    Mix(VAL(LONGINT, a57[t88] MOD 65521));
  END;
  IF a58 = ADR(g16) THEN Mix(1) END;
  IF a59 = ADR(g17) THEN Mix(1) END;
  Mix(VAL(LONGINT, v61 MOD 65521));
  Mix(VAL(LONGINT, v63 MOD 65521));
  Mix(VAL(LONGINT, v64 MOD 65521));
  Mix(VAL(LONGINT, v65 MOD 65521));
  Mix(VAL(LONGINT, v66 MOD 65521));
  Mix(VAL(LONGINT, v67 MOD 65521));
  Mix(VAL(LONGINT, v69 MOD 65521));
  Mix(VAL(LONGINT, v70 MOD 65521));
  Mix(VAL(LONGINT, v71 MOD 65521));
  Mix(VAL(LONGINT, v72 MOD 65521));
  IF depth55 > 0 THEN
    P54(depth55 - 1, g14, a57, a58, a59);
  END;
END P54;
PROCEDURE P89(a90: LONGCARD; VAR a91: LONGCARD);
  VAR
    v92: Range2;
    v93: Range1;
    t108: Array8;
    t110: POINTER TO Array109;
    t111: CARDINAL;
    t112: LONGCARD;
    t113: Array8;
    t114: INTEGER;
    t115: Range1;
    t116: Range1;
    t117: Range1;
    t118: Range1;
    t119: POINTER TO Range2;
    t120: POINTER TO Range1;
    t121: Range2;
    t122: POINTER TO Action4;
    t124: POINTER TO Array123;
    t125: Array8;
  PROCEDURE P94(): Array8;
    VAR
      v95: Record9;
      v96: Range2;
      v97: Range1;
      t104: POINTER TO Array103;
      t105: INTEGER;
      t106: Range1;
      t107: INTEGER;
    PROCEDURE P98(a99: Pointer5; a100: LONGCARD): Range1;
      VAR
        v101: LONGCARD;
        v102: LONGCARD;
    BEGIN
      v101 := g17;
      v102 := 0;
      IF v95.f10 <= 254 THEN
        INC(v95.f10);
      ELSE
        v95.f10 := 1;
      END;
      IF (a99 # a99) THEN
        g20 := ADR(g27);
      END;
      g21[round] := 18446744073709551615;
      IF a99 = ADR(g16) THEN Mix(1) END;
      Mix(VAL(LONGINT, a100 MOD 65521));
      Mix(VAL(LONGINT, v101 MOD 65521));
      Mix(VAL(LONGINT, v102 MOD 65521));
      RETURN ((((g27 MOD 595056260442243601) * (a99^ MOD 32)) MOD 255) + 1);
    END P98;
  BEGIN
    v95 := g24;
    v96 := g15;
    v97 := g26;
    v93 := ((g17 MOD 255) + 1);
    t104 := ADR(g23[1]);
      FOR t105 := ((round * round) MOD 39) TO 38 DO
        t104^[(t105 + 2)] := g23[t105];
        t104^[(t105 + 2)] := t104^[(t105 + 2)];
      END;
    t106 := P98(g20, v97);
    Mix(VAL(LONGINT, t106 MOD 65521));
    g24.f12[1] := (((((VAL(LONGCARD, VAL(INTEGER, ORD((g22 # g22)))) + ((g21[round] MOD 292805461487453201) * 63)) DIV 2) + ((((g16 DIV 2) + (a90 DIV 3)) + VAL(LONGCARD, VAL(INTEGER, ORD((round IN g25))))) DIV 2)) MOD 255) + 1);
    Mix(VAL(LONGINT, v95.f10 MOD 65521));
    IF v95.f11 = g19 THEN Mix(1) END;
    FOR t107 := 1 TO 1 DO
      Mix(VAL(LONGINT, v95.f12[t107] MOD 65521));
    END;
    Mix(VAL(LONGINT, v96 MOD 65521));
    RETURN g23;
  END P94;
BEGIN
  v92 := g15;
  v93 := g26;
  t125 := P94();
  g23 := t125;
  IF (round IN g25) THEN
    t108 := P94();
    g23 := t108;
    IF g22^ > 0 THEN
      v93 := (((a91 MOD g22^) MOD 128) + 1);
    END;
    IF (NOT ((a90 < v92) AND (round IN g25))) THEN
      g21[round] := (g27 BAND v92);
      t110 := ADR(g23[(VAL(INTEGER, (g27 DIV 8589934597)) MOD 4)]);
        FOR t111 := 0 TO 37 DO
          t110^[(t111 + 3)] := g23[t111];
          t110^[(t111 + 3)] := v92;
        END;
    ELSIF ((g25 = g25) OR (g25 = Set13{32, 38})) THEN
      a90 := ((g24.f12[1] + 999) - v92);
      IF a90 >= 1 THEN
        DEC(a90);
      ELSE
        a90 := 18446744073709551615;
      END;
      t112 := P49(2, g22, 1);
      a90 := t112;
      g25 := (g25 / g25);
    ELSE
      t113 := P94();
      FOR t114 := 0 TO 44 DO
        Mix(VAL(LONGINT, t113[t114] MOD 65521));
      END;
      g22^ := 147;
      P54(3, g18[((v93 MOD 1) + 1)], g21, g20, ADR(g22^));
    END;
  ELSIF ((round IN g25) AND (round IN g25)) THEN
    t115 := P44(g22^, g27, g17, v92);
    Mix(VAL(LONGINT, t115 MOD 65521));
    g23 := g23;
    IF ((g22 = g22) AND (g22 # g22)) AND (NOT (g22 # g22)) THEN
      RETURN;
    END;
    IF (g25 >= Set13{}) THEN
      P54(3, v93, g21, g20, g22);
      t116 := P44(g22^, g16, g22^, g15);
      Mix(VAL(LONGINT, t116 MOD 65521));
      t117 := P28(g22^, a91, g22^, v92);
      v93 := t117;
    ELSE
      EXCL(g25, (v92 DIV 16));
      g25 := (g25 / Set13{63, 1});
      t118 := P44(g22^, g27, g22^, v92);
      Mix(VAL(LONGINT, t118 MOD 65521));
      g16 := ((g21[round] DIV 2) + (a91 MOD 9223372036854775808));
    END;
  ELSIF ((round IN g25) OR (round IN g25)) THEN
    Mix((VAL(LONGINT, g17) + VAL(LONGINT, g26)));
    g22 := ADR(g22^);
  ELSE
    EXCL(g25, 15);
    IF ((round IN g25) OR (round IN g25)) THEN
      IF ((round IN g25) OR (round IN g25)) THEN
        a90 := a91;
      END;
      a91 := a90;
      IF (g25 <= g25) THEN
        IF (g25 <= g25) THEN
          INCL(g25, round);
        ELSE
          g27 := ((g21[round] DIV 2) + v92);
          g22^ := ((g23[41] * 5661724) MOD 256);
        END;
        IF ((round IN g25) OR (round IN g25)) THEN
          g23[round] := 972;
          g24 := g24;
        ELSIF (NOT (g25 <= g25)) THEN
          IF (a91 >= 0) AND (v93 >= a91) THEN
            g26 := (((v93 - a91) MOD 255) + 1);
          END;
          v92 := (((0 + ((v93 * v93) * (((a91 MOD 2049638230412172402) * 9) MOD 536870913))) MOD 1000) + 1);
        END;
      ELSIF ((g25 <= g25) AND (v93 = 12)) THEN
        IF (round IN g25) AND ((g25 <= g25) AND (v93 = 12)) THEN
          RETURN;
        END;
        g25 := Set13{0, 51, 34};
      ELSE
        IF (g22 = g22) THEN
          g22 := ADR(g17);
        ELSE
          g24.f10 := ((((g24.f10 * (g20^ MOD 67108865)) * (((v92 + 3689348814741910322) - (a90 DIV 5)) MOD 268435456)) MOD 255) + 1);
        END;
      END;
    ELSIF (NOT ((round IN g25) OR (round IN g25))) THEN
      g23 := g23;
      WITH g24 DO
        IF (g22 = g22) THEN
          a91 := (((g24.f10 MOD 18446744073709551361) + 255) - g22^);
        END;
        g18 := g24.f12;
      END;
      IF (round IN g25) THEN
        g24.f12[((round MOD 1) + 1)] := 5;
      ELSE
        g21[round] := (((g23[(a90 MOD 45)] + (g20^ MOD 9223372036854775808)) MOD 35184372088832) * ((((a90 MOD 18446744073709550616) + 1000) - v92) MOD 524289));
        t119 := ADR(v92);
        IF ((v93 = 30) AND (v93 <= a91)) THEN t119 := ADR(v92) END;
          g25 := Set13{round, round..round};
      END;
    ELSE
      EXCL(g25, round);
      g25 := (g25 - Set13{12, 63});
      g20 := g20;
    END;
    t120 := ADR(v93);
    IF (((round IN g25) OR (round IN g25)) AND (58 IN g25)) THEN t120 := ADR(g18[1]) END;
      WITH g24 DO
        g26 := g24.f10;
      END;
      v92 := 805;
      g20 := ADR(g27);
      IF g21[round] > 0 THEN
        g23[round] := (((a91 MOD g21[round]) MOD 1000) + 1);
      END;
    t121 := v92;
    v92 := g15;
    g15 := g23[4];
    g23[4] := g15;
    g15 := t121;
  END;
  v93 := ((CAST(LONGCARD, v92) MOD 255) + 1);
  IF (round IN g25) THEN
    v92 := v92;
  ELSE
    v92 := g24.f10;
  END;
  WITH g24 DO
    IF (g22 = g22) AND ((g22 # g22) OR (round IN g25)) THEN
      RETURN;
    END;
    t122 := ADR(f11);
    IF ((round IN g25) OR (round IN g25)) THEN t122 := ADR(g24.f11) END;
      INCL(g25, round);
      t122^ := f11;
      g23[round] := ((((g24.f10 + 4611686018427387902) - (g21[(g27 MOD 38)] MOD 4611686018427387904)) MOD 1000) + 1);
    t124 := ADR(g23[(round DIV 9)]);
      g23 := g23;
    f11 := g19;
  END;
  g20 := ADR(g27);
  Mix(VAL(LONGINT, a91 MOD 65521));
  Mix(VAL(LONGINT, v93 MOD 65521));
END P89;
PROCEDURE P126(VAR a127: Range2);
  VAR
    v128: LONGCARD;
    v129: Range2;
    t130: LONGCARD;
    t131: LONGCARD;
    t132: INTEGER;
    t133: POINTER TO Array6;
    t134: LONGCARD;
BEGIN
  v128 := g17;
  v129 := g15;
  Mix(((VAL(LONGINT, g17) * 32) * 99));
  IF (g22 # g22) THEN
    g26 := ((v129 MOD 255) + 1);
    FOR t130 := 0 TO 1 DO
      t131 := P49((VAL(CARDINAL, (g16 MOD 4294967296)) MOD 4), g22, (v129 MOD 256));
      g27 := t131;
    END;
    FOR t132 := 0 TO ((round * 10) DIV 7) DO
      g23[t132] := g23[(t132 + 3)];
      g23[(t132 + 3)] := (((((g23[(t132 + 3)] + g23[(t132 + 3)]) + (g23[t132] * g23[t132])) + (((((g23[(t132 + 3)] MOD 18446744073709550616) + 1000) - g23[(t132 + 3)]) DIV 2) + 28)) MOD 1000) + 1);
    END;
  ELSIF ((g22 # g22) OR (g25 <= Set13{1, 42, 64, 8})) THEN
    IF g26 <= 254 THEN
      INC(g26);
    ELSE
      g26 := 1;
    END;
    P54(0, g18[1], g21, ADR(g20^), ADR(g22^));
  ELSIF (round IN g25) THEN
    NEW(t133); t133^ := g21;
      t134 := P49(3, g22, ((g24.f12[((round MOD 1) + 1)] SHL 2) MOD 256));
      g21[round] := t134;
      a127 := ((((t133^[round] DIV 67108864) * (t133^[round] DIV 274877906944)) MOD 1000) + 1);
    g21 := t133^; DISPOSE(t133);
  END;
  Mix(VAL(LONGINT, a127 MOD 65521));
END P126;
BEGIN
  hash := 0; noise := 1; round := 0;
  g14 := ((VAL(LONGCARD, Noise()) MOD 128) + 1);
  g15 := ((VAL(LONGCARD, Noise()) MOD 1000) + 1);
  g16 := VAL(LONGCARD, Noise());
  g17 := (VAL(LONGCARD, Noise()) MOD 256);
  FOR t145 := 1 TO 1 DO
    g18[t145] := 145;
  END;
  g19 := P33;
  g20 := ADR(g16);
  FOR t146 := 0 TO 37 DO
    g21[t146] := 320596950496701409;
  END;
  NEW(g22); g22^ := g17;
  FOR t147 := 0 TO 44 DO
    g23[t147] := 9;
  END;
  g24.f10 := ((VAL(LONGCARD, Noise()) MOD 255) + 1);
  g24.f11 := P33;
  FOR t148 := 1 TO 1 DO
    g24.f12[t148] := ((VAL(LONGCARD, Noise()) MOD 255) + 1);
  END;
  g25 := Set13{4, 6, 50};
  g26 := ((VAL(LONGCARD, Noise()) MOD 255) + 1);
  g27 := VAL(LONGCARD, Noise());
  FOR round := 1 TO 8 DO
    g14 := ((VAL(LONGCARD, Noise()) MOD 255) + 1);
    g15 := 2;
    g16 := VAL(LONGCARD, Noise());
    g20 := ADR(g16);
    g26 := 75;
    g21[round] := 6460639331939798759;
    g25 := Set13{63};
    IF (g25 >= g25) THEN
      g22 := ADR(g22^);
    END;
    t135 := g22^;
    g22^ := g17;
    g17 := t135;
    t136 := P28(g22^, g21[round], g17, g23[round]);
    Mix(VAL(LONGINT, t136 MOD 65521));
    t137 := P33(g22^, g27, g17, g23[round]);
    g24.f10 := t137;
    t138 := P44(g22^, g27, g17, g23[round]);
    g24.f10 := t138;
    t139 := P49((VAL(CARDINAL, g22^) MOD 4), g22, ((g16 BXOR 100) MOD 256));
    g21[round] := t139;
    P54(3, g24.f12[((round BAND 0) + 1)], g21, g20, ADR(g17));
    P89((g16 BXOR 100), g27);
    P126(g23[round]);
    Report;
  END;
  Report;
END SharedInterval.
