IMPLEMENTATION MODULE PliData;

FROM SYSTEM IMPORT ADR, ADDADR;
FROM Channels IMPORT errors, Put, PutString, PutLine;
FROM PliInput IMPORT Source, Outcome, FindItem, IsAt, MeetEnd, GetValue;
FROM PliScratch IMPORT Text;
FROM PliStrings IMPORT Compare, Join;
IMPORT PliConditions, PliInput;

CONST LongestName = 1000; MostSubscripts = 225; NoSuchName = 10; (* IBM's code *)

VAR
  (* As it was written, without blanks; and its names in capitals, with only the periods between them. *)
  written, names: ARRAY [0..LongestName] OF CHAR; writtenLength, namesLength: INTEGER;
  subscripts: ARRAY [0..MostSubscripts - 1] OF INTEGER; count: INTEGER;
  isWellFormed, hasValue: BOOLEAN;

(* Reads those from just after an opening bracket to just after the closing one. *)
PROCEDURE TakeSubscripts(VAR at: INTEGER): BOOLEAN;
VAR sign, value, first: INTEGER;
BEGIN
  REPEAT
    sign := 1; value := 0;
    IF written[at] = "-" THEN sign := -1; INC(at) ELSIF written[at] = "+" THEN INC(at) END;
    first := at;
    WHILE (written[at] >= "0") AND (written[at] <= "9") AND (value < MAX(INTEGER) DIV 10) DO
      value := 10 * value + VAL(INTEGER, ORD(written[at]) - ORD("0")); INC(at)
    END;
    IF (at = first) OR (count = MostSubscripts) THEN RETURN FALSE END;
    subscripts[count] := sign * value; INC(count); INC(at)
  UNTIL written[at - 1] # ",";
  RETURN written[at - 1] = ")"
END TakeSubscripts;

PROCEDURE TakeApart(): BOOLEAN;
VAR at: INTEGER;
BEGIN
  at := 0; namesLength := 0; count := 0;
  written[writtenLength] := 0C;
  WHILE at < writtenLength DO
    INC(at);
    IF written[at - 1] # "(" THEN names[namesLength] := CAP(written[at - 1]); INC(namesLength)
    ELSIF NOT TakeSubscripts(at) THEN RETURN FALSE
    END
  END;
  RETURN (namesLength > 0) AND (writtenLength < LongestName)
END TakeApart;

PROCEDURE NextName(VAR source: Source): BOOLEAN;
VAR depth: INTEGER; ch: CHAR;
BEGIN
  WHILE FindItem(source) AND IsAt(source, ",") DO INC(source.next) END;
  IF NOT FindItem(source) THEN MeetEnd(source); RETURN FALSE END;
  IF IsAt(source, ";") THEN INC(source.next); RETURN FALSE END;
  writtenLength := 0; depth := 0;
  WHILE FindItem(source) AND NOT IsAt(source, "=") AND NOT IsAt(source, ";")
    AND NOT (IsAt(source, ",") AND (depth = 0))
  DO
    ch := source.line^[source.next];
    INC(source.next);
    IF ch = "(" THEN INC(depth) ELSIF ch = ")" THEN DEC(depth) END;
    IF writtenLength < LongestName THEN written[writtenLength] := ch; INC(writtenLength) END
  END;
  hasValue := IsAt(source, "=");
  IF hasValue THEN INC(source.next) END;
  isWellFormed := hasValue AND TakeApart();
  RETURN TRUE
END NextName;

(* The offset of the last name in a text, which ends at an offset. *)
PROCEDURE StartOfLast(text: Text; end: INTEGER): INTEGER;
BEGIN
  WHILE (end > 0) AND (text^[end - 1] # ".") DO DEC(end) END;
  RETURN end
END StartOfLast;

(* From the right: the last names must be equal, and each earlier one must come somewhere in the full name. *)
PROCEDURE Names(full: Text; length, rank: INTEGER): BOOLEAN;
VAR end, start, fullStart: INTEGER;
BEGIN
  IF NOT isWellFormed OR (rank # count) THEN RETURN FALSE END;
  end := namesLength;
  WHILE (end > 0) AND (length > 0) DO
    start := StartOfLast(ADR(names), end); fullStart := StartOfLast(full, length);
    IF Compare(ADR(names[start]), end - start, ADDADR(full, fullStart), length - fullStart, " ") = 0 THEN
      end := start - 1
    ELSIF end = namesLength THEN RETURN FALSE
    END;
    length := fullStart - 1
  END;
  RETURN end < 0
END Names;

PROCEDURE Subscript(number: INTEGER): INTEGER;
BEGIN
  RETURN subscripts[number]
END Subscript;

PROCEDURE IsWithin(number, low, high: INTEGER): BOOLEAN;
BEGIN
  RETURN (subscripts[number] >= low) AND (subscripts[number] <= high)
END IsWithin;

PROCEDURE Refuse(VAR source: Source);
VAR i: INTEGER;
BEGIN
  WITH source DO
    PliConditions.detail := ADR(written); PliConditions.detailLength := writtenLength;
    IF hasValue AND (GetValue(source, FALSE) = found) THEN
      written[writtenLength] := "=";
      PliConditions.detail := Join(ADR(written), writtenLength + 1, PliInput.item, PliInput.itemLength);
      PliConditions.detailLength := writtenLength + 1 + PliInput.itemLength
    END;
    IF channel = NIL THEN
      PliConditions.Raise(PliConditions.None, NIL, NoSuchName, "ERROR: GET DATA has no such variable")
    END;
    IF NOT PliConditions.Run(PliConditions.Name, file, NoSuchName) THEN
      PutString(errors, "NAME: GET DATA passes over '");
      FOR i := 0 TO PliConditions.detailLength - 1 DO Put(errors, PliConditions.detail^[i]) END;
      Put(errors, "'"); PutLine(errors)
    END
  END;
  PliConditions.detailLength := 0
END Refuse;

END PliData.
