// The command line: generates programs from a run of seeds, compares the voices on each, and shrinks what differs.
using System.CommandLine;
using MiniCompiler.RandomPrograms;
using MiniCompiler.RandomPrograms.Comparison;
using MiniCompiler.RandomPrograms.Generation;
using MiniCompiler.RandomPrograms.Pli;

var minicOption = new Option<FileInfo>("--minic") { Description = "A published minic (default: this build)" }
    .AcceptExistingOnly();
var seedOption = Number("--seed", "The first seed", 1);
var countOption = Number("--count", "How many programs to try", 100);
var jobsOption = Number("--jobs", "How many programs to try at a time", 1);
var shrinkOption = Number("--shrink", "How many of the failing programs to shrink", 3);
var againstOption = new Option<string>("--against")
{
    Description = "What to compare with the interpreter",
    DefaultValueFactory = _ => "native",
}.AcceptOnlyFromAmong("native", "gm2", "windows", "dos");
var keepOption = new Option<DirectoryInfo>("--keep")
{
    Description = "Where failing programs go",
    DefaultValueFactory = _ => new DirectoryInfo(Path.Combine("artifacts", "random")),
};
var printOption = new Option<bool>("--print") { Description = "Only print the program of the first seed" };
var quickOption = new Option<bool>("--quick") { Description = "Try seven programs of eight only at -O2" };
var pliOption = new Option<bool>("--pli") { Description = "Write PL/I, and compare with its oracle" };
var root = new RootCommand("Compares minic's interpreter and code generators on random programs.")
{
    minicOption, seedOption, countOption, jobsOption, shrinkOption, againstOption, keepOption, printOption, pliOption,
    quickOption,
};
root.SetAction(arguments =>
{
    var path = arguments.GetValue(minicOption)?.FullName;
    Ending Minic(params string[] words) =>
        path is null ? Processes.RunMinicHere(words) : Processes.Run(Environment.CurrentDirectory, path, words);
    var (profile, voices) = arguments.GetValue(againstOption) switch
    {
        "gm2" => (Profile.Portable, [.. Voice.Native(Minic), Voice.Gm2]),
        "windows" => (Profile.Full, Voice.Windows(Minic)),
        "dos" => (Profile.Narrow, Voice.Dos(Minic)),
        _ => (Profile.Full, Voice.Native(Minic)),
    };
    var (first, isPli) = (arguments.GetValue(seedOption), arguments.GetValue(pliOption));
    if (arguments.GetValue(printOption))
    {
        Console.Write(isPli ? PliProgram.Generate(first).Source : ProgramGenerator.Generate(first, profile).ToString());
        return 0;
    }
    var seeds = Enumerable.Range(first, Math.Max(0, arguments.GetValue(countOption)));
    if (isPli)
        return new PliCampaign(Minic, voices, arguments.GetValue(keepOption)!).Run(seeds) ? 0 : 1;
    var campaign = new Campaign(
        Minic, profile, voices, arguments.GetValue(keepOption)!, arguments.GetValue(shrinkOption))
    {
        IsQuick = arguments.GetValue(quickOption),
    };
    return campaign.Run(seeds, Math.Max(1, arguments.GetValue(jobsOption))) ? 0 : 1;
});
return root.Parse(args).Invoke();

static Option<int> Number(string name, string description, int standard) =>
    new(name) { Description = description, DefaultValueFactory = _ => standard };
