IMPLEMENTATION MODULE Utf16;

FROM Channels IMPORT Encoding, Receive;

CONST
  FirstHigh = 0D800H; FirstLow = 0DC00H; Halves = 400H; (* a character above 0FFFFH is a high and a low half *)
  Replacement = 0FFFDH;

VAR at, stop: CARDINAL; (* of the bytes that wait *)

PROCEDURE TakeUnit(channel: Channel): CARDINAL;
BEGIN
  INC(at, 2);
  WITH channel^ DO
    WHILE (stop < at) AND NOT drained DO INC(stop, Receive(channel, stop, at - stop)) END;
    IF stop < at THEN RETURN Replacement END;
    IF encoding = bigEndian THEN RETURN 256 * ORD(buffer^[at - 2]) + ORD(buffer^[at - 1]) END;
    RETURN 256 * ORD(buffer^[at - 1]) + ORD(buffer^[at - 2])
  END
END TakeUnit;

PROCEDURE Add(channel: Channel; byte: CARDINAL);
BEGIN
  channel^.buffer^[channel^.filled] := CHR(byte);
  INC(channel^.filled)
END Add;

PROCEDURE Decode(channel: Channel; count: CARDINAL);
VAR unit, high: CARDINAL;
BEGIN
  at := Waiting;
  stop := Waiting + count;
  WHILE at < stop DO
    unit := TakeUnit(channel);
    high := 0; (* the bits of the character above the lowest ten, if it has two halves *)
    IF unit DIV Halves = FirstHigh DIV Halves THEN high := unit MOD Halves + 40H; unit := TakeUnit(channel) END;
    IF (high > 0) # (unit DIV Halves = FirstLow DIV Halves) THEN high := 0; unit := Replacement END;

    IF high > 0 THEN
      Add(channel, 0F0H + high DIV 256);
      Add(channel, 80H + high DIV 4 MOD 64);
      Add(channel, 80H + high MOD 4 * 16 + unit DIV 64 MOD 16)
    ELSIF unit >= 800H THEN
      Add(channel, 0E0H + unit DIV 4096);
      Add(channel, 80H + unit DIV 64 MOD 64)
    ELSIF unit >= 80H THEN
      Add(channel, 0C0H + unit DIV 64)
    END;
    IF unit >= 80H THEN Add(channel, 80H + unit MOD 64) ELSE Add(channel, unit) END
  END
END Decode;

PROCEDURE Unread(channel: Channel): CARDINAL;
VAR i, count: CARDINAL; byte: CHAR;
BEGIN
  count := 0;
  FOR i := channel^.next + 1 TO channel^.filled DO
    byte := channel^.buffer^[i - 1];
    IF byte >= 360C THEN INC(count, 4) ELSIF (byte < 200C) OR (byte >= 300C) THEN INC(count, 2) END
  END;
  RETURN count
END Unread;

END Utf16.
