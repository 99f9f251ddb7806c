// The benchmark's command line: times minic beside its peers, section by section, and prints the ratios.
using System.CommandLine;
using MiniCompiler.Bench;
using MiniCompiler.Bench.Sections;

ISection[] sections = [new CodeSection(), new InterpreterSection(), new CompilerSection(), new ScalingSection(),
    new PliSection(), new HandlerSection(), new WindowsSection(), new WorkbenchSection()];

var sectionOption = ListOption("--section", "The sections to run (default: all)", sections.Select(s => s.Name));
var programOption = ListOption("--program", "The programs to time (default: all)", Workload.All.Select(w => w.Name));
var minicOption = new Option<FileInfo>("--minic") { Description = "A published minic (default: publish one now)" }
    .AcceptExistingOnly();
var runsOption = new Option<int>("--runs")
{
    Description = "How often each command runs; the best run counts",
    DefaultValueFactory = _ => 3,
};
var root = new RootCommand("Times minic beside gm2, Free Pascal and Lua.")
{
    sectionOption, programOption, minicOption, runsOption,
};
root.SetAction(arguments =>
{
    try
    {
        var workloads = Chosen(Workload.All, workload => workload.Name, arguments.GetValue(programOption));
        var tools = new Tools(arguments.GetValue(minicOption)?.FullName ?? Tools.PublishMinic());
        var run = new BenchRun(tools, workloads, Math.Max(1, arguments.GetValue(runsOption)));
        foreach (var section in Chosen(sections, section => section.Name, arguments.GetValue(sectionOption)))
            run.Guard(() => section.Run(run));
        run.PrintSummary();
        return run.HasFailed ? 1 : 0;
    }
    catch (BenchException failure)
    {
        Console.Error.WriteLine(failure.Message);
        return 1;
    }
});
return root.Parse(args).Invoke();

static Option<string[]> ListOption(string name, string description, IEnumerable<string> choices) =>
    new Option<string[]>(name) { Description = description, AllowMultipleArgumentsPerToken = true }
        .AcceptOnlyFromAmong([.. choices]);

static List<T> Chosen<T>(IEnumerable<T> all, Func<T, string> nameOf, string[]? names) =>
    [.. all.Where(item => names is null or [] || names.Contains(nameOf(item)))];
