IMPLEMENTATION MODULE PliTitles;

FROM SYSTEM IMPORT ADDADR;
FROM PliOutput IMPORT Ending;
FROM PliScratch IMPORT Text;

CONST LargestRecord = 100000000;

PROCEDURE Clear(VAR options: Options);
BEGIN
  WITH options DO
    format := unsettled; ending := system; hasOneSize := FALSE; recordSize := 0; appends := FALSE;
    organization := consecutive; keyStart := 0; keyLength := 0
  END
END Clear;

PROCEDURE Is(text: Text; length: INTEGER; CONST word: ARRAY OF CHAR): BOOLEAN;
VAR i: INTEGER;
BEGIN
  IF length # VAL(INTEGER, LENGTH(word)) THEN RETURN FALSE END;
  FOR i := 0 TO length - 1 DO
    IF CAP(text^[i]) # word[i] THEN RETURN FALSE END
  END;
  RETURN TRUE
END Is;

PROCEDURE IsSeparator(ch: CHAR): BOOLEAN;
BEGIN
  RETURN (ch = " ") OR (ch = ",") OR (ch = "(") OR (ch = ")")
END IsSeparator;

PROCEDURE Read(text: Text; length: INTEGER; VAR options: Options): BOOLEAN;
VAR next, wordLength: INTEGER; word: Text;

  PROCEDURE TakeWord;
  BEGIN
    WHILE (next < length) AND IsSeparator(text^[next]) DO INC(next) END;
    word := ADDADR(text, next); wordLength := 0;
    WHILE (next < length) AND NOT IsSeparator(text^[next]) DO INC(next); INC(wordLength) END
  END TakeWord;

  PROCEDURE Says(CONST known: ARRAY OF CHAR): BOOLEAN;
  BEGIN
    RETURN Is(word, wordLength, known)
  END Says;

  PROCEDURE HasArgument(): BOOLEAN;
  BEGIN
    WHILE (next < length) AND (text^[next] = " ") DO INC(next) END;
    RETURN (next < length) AND (text^[next] = "(")
  END HasArgument;

  PROCEDURE TakeNumber(VAR number: INTEGER): BOOLEAN;
  VAR i: INTEGER;
  BEGIN
    TakeWord;
    number := 0;
    FOR i := 0 TO wordLength - 1 DO
      IF (word^[i] < "0") OR (word^[i] > "9") OR (number > LargestRecord DIV 10) THEN RETURN FALSE END;
      number := 10 * number + VAL(INTEGER, ORD(word^[i]) - ORD("0"))
    END;
    RETURN wordLength > 0
  END TakeNumber;

  (* These words stand by themselves, or after TYPE or ORGANIZATION. *)
  PROCEDURE TakeKind(): BOOLEAN;
  BEGIN
    WITH options DO
      IF Says("TEXT") THEN format := lines
      ELSIF Says("LF") THEN format := lines; ending := lineFeed
      ELSIF Says("CRLF") THEN format := lines; ending := returnAndLineFeed
      ELSIF Says("FIXED") THEN format := fixedLength
      ELSIF Says("VARLS") THEN format := prefixed
      ELSIF Says("U") THEN format := unformatted
      ELSIF Says("F") OR Says("FB") OR Says("FS") OR Says("FBS") THEN hasOneSize := TRUE
      ELSIF Says("CONSECUTIVE") THEN organization := consecutive
      ELSIF Says("INDEXED") THEN organization := indexed
      ELSIF Says("RELATIVE") THEN organization := relative
      ELSE RETURN FALSE
      END
    END;
    RETURN TRUE
  END TakeKind;

  PROCEDURE TakeOption(): BOOLEAN;
  VAR number: INTEGER;
  BEGIN
    WITH options DO
      IF Says("TYPE") OR Says("ORGANIZATION") THEN TakeWord; RETURN TakeKind()
      ELSIF Says("RECSIZE") OR Says("LRECL") THEN RETURN TakeNumber(recordSize)
      ELSIF Says("KEYLENGTH") THEN RETURN TakeNumber(keyLength)
      ELSIF Says("KEYLOC") THEN
        IF NOT TakeNumber(number) THEN RETURN FALSE END;
        IF number > 0 THEN keyStart := number - 1 END
      ELSIF Says("REGIONAL") THEN
        IF NOT TakeNumber(number) THEN RETURN FALSE END;
        IF number = 1 THEN organization := regional ELSE organization := indexed END
      ELSIF Says("APPEND") THEN
        appends := TRUE;
        IF HasArgument() THEN TakeWord; appends := Says("Y"); RETURN appends OR Says("N") END
      ELSIF NOT TakeKind() AND HasArgument() THEN
        WHILE (next < length) AND (text^[next] # ")") DO INC(next) END
      END
    END;
    RETURN TRUE
  END TakeOption;

BEGIN
  next := 0;
  LOOP
    TakeWord;
    IF wordLength = 0 THEN RETURN TRUE END;
    IF NOT TakeOption() THEN RETURN FALSE END
  END
END Read;

PROCEDURE ReadTitle(VAR title: Text; VAR length: INTEGER; VAR options: Options): BOOLEAN;
VAR comma, slashes: INTEGER; isRead: BOOLEAN;
BEGIN
  WHILE (length > 0) AND (title^[0] = " ") DO title := ADDADR(title, 1); DEC(length) END;
  isRead := TRUE;
  IF (length > 1) AND (title^[0] = "/") THEN
    comma := 0; slashes := 0;
    WHILE (comma < length) AND (title^[comma] # ",") DO
      IF title^[comma] = "/" THEN INC(slashes) END;
      INC(comma)
    END;
    isRead := Read(ADDADR(title, comma), length - comma, options);
    IF (comma < length) OR (slashes = 1) OR (title^[1] = "/") OR (title^[1] = ".") THEN
      title := ADDADR(title, 1); length := comma - 1
    END
  END;
  WHILE (length > 0) AND (title^[length - 1] = " ") DO DEC(length) END;
  RETURN isRead
END ReadTitle;

END PliTitles.
