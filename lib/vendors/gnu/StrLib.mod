IMPLEMENTATION MODULE StrLib;

FROM CharClass IMPORT IsWhiteSpace;

PROCEDURE StrLess(CONST left, right: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN Strings.CompareStr(left, right) < 0
END StrLess;

PROCEDURE IsSubString(CONST text, part: ARRAY OF CHAR): BOOLEAN;
BEGIN
  RETURN (part[0] = 0C) OR (Strings.Pos(part, text) <= HIGH(text))
END IsSubString;

PROCEDURE StrRemoveWhitePrefix(CONST source: ARRAY OF CHAR; VAR target: ARRAY OF CHAR);
VAR start: CARDINAL;
BEGIN
  start := 0;
  WHILE (start <= HIGH(source)) AND IsWhiteSpace(source[start]) DO INC(start) END;
  Strings.Extract(source, start, MAX(CARDINAL), target)
END StrRemoveWhitePrefix;

END StrLib.
