using System.CommandLine;
using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules test</c>: selects cases, and has <see cref="TestRun"/> run them once or on each edit.</summary>
internal sealed class TestCommand : Verb
{
    private readonly Argument<string[]> _paths;
    private readonly Option<string[]> _rules;
    private readonly Option<bool> _coverage;
    private readonly Option<bool> _mutate;
    private readonly Option<bool> _update;
    private readonly Option<bool> _watch;
    private readonly Option<string?> _filter;
    private readonly Option<string?> _shard;
    private readonly Option<string?> _format;
    private readonly Option<string?> _output;
    private readonly Option<int?> _jobs;

    public TestCommand()
        : base(
            "test", "Run a corpus of cases, and measure how well it tests the rules.",
            "cmsrules test cases --rules site-policy.yaml --coverage --mutate",
            "cmsrules test cases --shard 1/4 --format junit --output results.xml")
    {
        _paths = Argument<string[]>("PATH", "Folders of cases, or single cases.", ArgumentArity.OneOrMore);
        _rules = RulesOption();
        _coverage = Option<bool>("--coverage", null, "Fail if a rule under test never held or never failed.");
        _mutate = Option<bool>("--mutate", null, "Weaken each rule under test in turn, and fail if no case notices.");
        _update = Option<bool>("--update", null, "Write the built bytes, and record what is found as expected.");
        _watch = Option<bool>("--watch", null, "Run again whenever a case or a rule file changes.");
        _filter = Option<string?>(
            "--filter", "TEXT", "Only the cases whose name has this text, or matches this pattern with *.");
        _shard = Option<string?>("--shard", "I/N", "Only the I-th of N parts of the cases.");
        _format = Choice("--format", ["text", "junit"], "The form of the report (default: text).");
        _output = Option<string?>("--output", "FILE", "Write the report here, not to standard output.");
        _jobs = JobsOption();
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        if (call.GetValue(_shard) is not null && (call.GetValue(_coverage) || call.GetValue(_mutate)))
        {
            throw new LoadException("--coverage and --mutate need the whole corpus, so they do not go with --shard");
        }

        HashSet<string> watched = [.. call.GetValue(_paths)!, .. call.GetValue(_rules) ?? []];

        // With --watch, only a signal ends this loop. A file that does not load is reported, and may yet be mended.
        while (call.GetValue(_watch))
        {
            try
            {
                RunOnce(call, terminal, watched);
            }
            catch (LoadException refusal)
            {
                terminal.Complain(refusal);
            }

            terminal.Line("Watching for changes; Ctrl-C ends.", Tone.Faint).Flush();
            WaitForChange(watched);
        }

        return RunOnce(call, terminal, watched);
    }

    private static void WaitForChange(HashSet<string> paths)
    {
        List<(string, DateTime)> before = WriteTimes(paths);
        while (before.SequenceEqual(WriteTimes(paths)))
        {
            Thread.Sleep(300);
        }
    }

    private static List<(string, DateTime)> WriteTimes(HashSet<string> paths)
    {
        var files = paths.SelectMany(path => Directory.Exists(path) ? FolderWalk.Files(path) : [path]);
        return [.. files.Select(file => (file, File.GetLastWriteTimeUtc(file)))];
    }

    private int RunOnce(ParseResult call, Terminal terminal, HashSet<string> watched)
    {
        string[] paths = call.GetValue(_paths)!;
        Corpus corpus = Corpus.Load(paths, call.GetValue(_rules));

        // The --rules files are loaded first, so that a mistake in them is reported once and not for every case.
        corpus.Context.RulesFor(new CheckSettings { Rules = corpus.Rules });
        List<CorpusCase> cases = Select(corpus, call.GetValue(_filter), call.GetValue(_shard));
        var run = new TestRun(corpus, terminal)
        {
            Updates = call.GetValue(_update),
            MeasuresCoverage = call.GetValue(_coverage),
            Mutates = call.GetValue(_mutate),
        };
        run.RunCases(cases, call.GetValue(_jobs) ?? Environment.ProcessorCount);
        watched.UnionWith(run.RuleFiles);

        TestResults results = run.Measure(paths);
        bool Write(Page page) =>
            call.GetValue(_format) == "junit" ? results.WriteJUnit(page.Stream) : results.Write(page);
        return WriteTo(call, call.GetValue(_output), terminal, Write) ? ExitCode.Accepted : ExitCode.Rejected;
    }

    private static List<CorpusCase> Select(Corpus corpus, string? filter, string? shard)
    {
        (int index, int count) = ParseShard(shard ?? "1/1");
        Glob? pattern = filter?.Contains('*') == true ? new Glob(filter) : null;
        bool IsWanted(CorpusCase each) =>
            pattern?.Matches(each.Name) ?? each.Name.Contains(filter ?? "", StringComparison.Ordinal);
        List<CorpusCase> cases = [.. corpus.Cases.Where(IsWanted).Where((_, at) => at % count == index - 1)];
        return cases.Count > 0 ? cases : throw new LoadException("no case is left after --filter and --shard");
    }

    private static (int Index, int Count) ParseShard(string shard)
    {
        if (shard.Split('/') is [var first, var second]
            && int.TryParse(first, out int index) && int.TryParse(second, out int count)
            && index >= 1 && index <= count)
        {
            return (index, count);
        }

        throw new LoadException("--shard needs I/N, with I from 1 to N");
    }
}
