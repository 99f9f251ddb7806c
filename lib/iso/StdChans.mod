IMPLEMENTATION MODULE StdChans;

FROM SYSTEM IMPORT ADR;
FROM Channels IMPORT Stream, input, output, errors;
FROM IsoChannels IMPORT defaultInput, defaultOutput, defaultErrors, Reader, Writer;

VAR null: Stream;

PROCEDURE StdInChan(): ChanId;
BEGIN
  RETURN input
END StdInChan;

PROCEDURE StdOutChan(): ChanId;
BEGIN
  RETURN output
END StdOutChan;

PROCEDURE StdErrChan(): ChanId;
BEGIN
  RETURN errors
END StdErrChan;

PROCEDURE NullChan(): ChanId;
BEGIN
  null.readable := TRUE;
  null.writable := TRUE;
  null.lastLineEnded := TRUE;
  RETURN ADR(null)
END NullChan;

PROCEDURE InChan(): ChanId;
BEGIN
  RETURN defaultInput
END InChan;

PROCEDURE OutChan(): ChanId;
BEGIN
  RETURN defaultOutput
END OutChan;

PROCEDURE ErrChan(): ChanId;
BEGIN
  RETURN defaultErrors
END ErrChan;

PROCEDURE SetInChan(cid: ChanId);
BEGIN
  defaultInput := Reader(cid)
END SetInChan;

PROCEDURE SetOutChan(cid: ChanId);
BEGIN
  defaultOutput := Writer(cid)
END SetOutChan;

PROCEDURE SetErrChan(cid: ChanId);
BEGIN
  defaultErrors := Writer(cid)
END SetErrChan;

END StdChans.
