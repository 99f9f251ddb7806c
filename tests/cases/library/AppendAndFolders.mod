MODULE AppendAndFolders;
(* Appending needs no flag old, and a folder is no file. *)

IMPORT SeqFile, TextIO, ChanConsts;
FROM libc IMPORT printf;

VAR f: SeqFile.ChanId; result: SeqFile.OpenResults; line: ARRAY [0..19] OF CHAR;

PROCEDURE Append(text: ARRAY OF CHAR);
BEGIN
  SeqFile.OpenAppend(f, "append.txt", SeqFile.text, result);
  TextIO.WriteString(f, text); SeqFile.Close(f)
END Append;

BEGIN
  SeqFile.OpenWrite(f, "append.txt", SeqFile.old, result); SeqFile.Close(f);
  Append("one"); Append("two");
  SeqFile.OpenRead(f, "append.txt", SeqFile.read, result);
  TextIO.ReadString(f, line); SeqFile.Close(f);
  printf("%s\n", line);

  SeqFile.OpenRead(f, ".", SeqFile.read, result); printf("%d", result = ChanConsts.wrongPermissions);
  SeqFile.OpenAppend(f, ".", SeqFile.write, result); printf("%d\n", result = ChanConsts.wrongPermissions)
END AppendAndFolders.
