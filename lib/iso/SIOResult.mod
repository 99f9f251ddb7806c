IMPLEMENTATION MODULE SIOResult;

FROM IsoChannels IMPORT defaultInput, Result;

PROCEDURE ReadResult(): ReadResults;
BEGIN
  RETURN Result(defaultInput)
END ReadResult;

END SIOResult.
