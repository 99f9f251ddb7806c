IMPLEMENTATION MODULE Str;

PROCEDURE Copy(VAR target: ARRAY OF CHAR; CONST source: ARRAY OF CHAR);
BEGIN
  Strings.Assign(source, target)
END Copy;

PROCEDURE Append(VAR target: ARRAY OF CHAR; CONST source: ARRAY OF CHAR);
BEGIN
  Strings.Append(source, target)
END Append;

PROCEDURE Concat(VAR target: ARRAY OF CHAR; CONST first, second: ARRAY OF CHAR);
BEGIN
  Strings.Concat(first, second, target)
END Concat;

PROCEDURE Slice(VAR target: ARRAY OF CHAR; CONST source: ARRAY OF CHAR; start, count: CARDINAL);
BEGIN
  Strings.Extract(source, start, count, target)
END Slice;

PROCEDURE Insert(VAR target: ARRAY OF CHAR; CONST source: ARRAY OF CHAR; start: CARDINAL);
BEGIN
  Strings.Insert(source, start, target)
END Insert;

PROCEDURE Pos(CONST text, pattern: ARRAY OF CHAR): CARDINAL;
VAR found: BOOLEAN; position: CARDINAL;
BEGIN
  position := MAX(CARDINAL);
  Strings.FindNext(pattern, text, 0, found, position);
  RETURN position
END Pos;

END Str.
