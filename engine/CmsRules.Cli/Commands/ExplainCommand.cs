using System.CommandLine;
using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Authoring.Workbench.Linting;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules explain</c>: prints a rule, and then examples of it or its steps on one package.</summary>
internal sealed class ExplainCommand : Verb
{
    private const int MaxSubjects = 200;

    private readonly Argument<string> _rule;
    private readonly Argument<string?> _file;
    private readonly Option<string[]> _corpus;
    private readonly CheckOptions _options;

    public ExplainCommand()
        : base(
            "explain", "Show a rule with a passing and a failing case, or how it fares on one package.",
            "cmsrules explain rfc7906.key-use.consistent",
            "cmsrules explain acme.net.priority daily.der --rules acme.yaml")
    {
        _rule = Argument<string>("RULE", "A rule's id.", ArgumentArity.ExactlyOne);
        _file = Argument<string?>(
            "FILE", "A package: show each subject, and the value of each part of the rule.", ArgumentArity.ZeroOrOne);
        _corpus = Option<string[]>("--corpus", "PATH", "Take the passing and the failing case from here. Repeatable.");
        _options = new CheckOptions(this);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        CheckSettings settings = _options.Read(call);
        Checker checker = Checker.Load(settings);
        Rulebook book = checker.Validator.Book;
        string id = call.GetValue(_rule)!;
        Rule rule = book.Rules.ById.GetValueOrDefault(id)
            ?? throw new LoadException(Spelling.DidYouMean("rule", id, book.Rules.ById.Keys));
        using CheckedFile? file = call.GetValue(_file) is { } path ? checker.CheckOne(path, terminal) : null;
        ShowSource(rule, book, terminal);
        if (file is null)
        {
            ShowPlaces(rule, book, terminal);
            ShowExamples(rule, call.GetValue(_corpus) ?? [], settings, terminal);
        }
        else
        {
            file.Reports.ForEach(report => ShowSubjects(rule, book, report, terminal));
        }

        return ExitCode.Accepted;
    }

    private static void ShowSource(Rule rule, Rulebook book, Page page)
    {
        string error = rule.Error is null ? "" : $", {rule.Error}";
        page.Line(rule.Id, Tone.Bold).Line($"{rule.Cite}; {Spelling.Of(rule.Severity)}{error}");
        page.Line().Line($"{rule.Source.At}", Tone.Faint).Block(Lines(rule.Source.At, rule.Source.End), "");

        // Compiling the rule again visits every name in it. Those of named lists and expressions are printed too.
        List<Name> used = [];
        Mutant.Reload(
            rule, rule.Source, book,
            new CompilerHooks { Rewrite = part => Note(used, part as Name ?? (part as Call)?.Function, part) });
        foreach (Name use in used.DistinctBy(book.Vocabulary.Find))
        {
            if (book.Vocabulary.Find(use) is not (string[] parameters, Expr body))
            {
                continue;
            }

            string head = parameters.Length == 0 ? use.Text : $"{use.Text}({string.Join(", ", parameters)})";
            string text = body is ListOf list
                ? $"[{string.Join(", ", list.Items.Select(item => item.At.Text))}]"
                : body.At.Source.Text;
            page.Line().Line($"  {head} is", Tone.Faint).Block(text, "    ");
        }
    }

    /// <summary>For a rule about a type, the fields that have that type.</summary>
    private static void ShowPlaces(Rule rule, Rulebook book, Page page)
    {
        if (rule.Target is not TypeTarget { Type: var type })
        {
            return;
        }

        var types = new TypePlaces(book.Schema);
        List<TypePlace> places = types.InPackages(type);
        string name = types.FullName(type);
        page.Line().Line(places is [] ? $"No package has a value of {name}." : $"It meets {name} at:", Tone.Bold);
        places.ForEach(place => page.Line($"  {place.Path}"));
        if (places is [])
        {
            types.Outermost(type).ForEach(outer => page.Line($"  It is met with --as {types.FullName(outer)}."));
        }
    }

    private static Expr Note(List<Name> names, Name? name, Expr part)
    {
        if (name is not null)
        {
            names.Add(name);
        }

        return part;
    }

    /// <summary>The whole lines of an entry, with the comment above it.</summary>
    private static string Lines(Mark start, int end)
    {
        string[] before = start.File!.Text[..start.Index].Split('\n');
        var comment = before.SkipLast(1).Reverse().TakeWhile(line => line.TrimStart().StartsWith('#')).Reverse();
        return string.Join('\n', comment.Append(before[^1] + start.File.Text[start.Index..end]));
    }

    private static void ShowExamples(Rule rule, string[] corpusPaths, CheckSettings settings, Page page)
    {
        (Example? passing, Example? failing) = corpusPaths.Length > 0
            ? ExamplesFromCorpus(rule, Corpus.Load(corpusPaths, settings.Rules))
            : BuiltInExamples(rule);
        string advice = corpusPaths.Length == 0 ? "; name your cases with --corpus" : "";
        Show("passing", passing);
        Show("failing", failing);

        void Show(string kind, Example? example)
        {
            if (example is null)
            {
                page.Line().Line($"No {kind} case is known{advice}.", Tone.Bold);
                return;
            }

            page.Line().Line($"A {kind} case, {example.Name}:", Tone.Bold).Block(example.Text, "  ");
        }
    }

    private static (Example? Passing, Example? Failing) ExamplesFromCorpus(Rule rule, Corpus corpus)
    {
        static Example? ExampleOf(CaseRun? run) =>
            run is null ? null : new Example(run.Case.Path, YamlParser.Load(run.Case.Path).At.File!.Text);

        RuleCoverage coverage = Coverage.Of([rule], corpus.Cases.Select(each => CaseRun.Of(each, corpus)))[0];
        return (ExampleOf(coverage.Passing), ExampleOf(coverage.Failing));
    }

    /// <summary>Each row of the embedded examples.tsv has a rule's id, a passing case and a failing case.</summary>
    private static (Example? Passing, Example? Failing) BuiltInExamples(Rule rule)
    {
        static Example ExampleOf(string name) => new($"corpus/{name}.yaml", Resources.Text($"corpus/{name}.yaml")!);

        if (!rule.File.IsBuiltIn)
        {
            return (null, null);
        }

        string[] lines = Resources.Text("corpus/examples.tsv")?.Split('\n') ?? [];
        string[]? row = lines.Select(line => line.Split('\t')).FirstOrDefault(cells => cells[0] == rule.Id);
        return row is null ? (null, null) : (ExampleOf(row[1]), ExampleOf(row[2]));
    }

    private static void ShowSubjects(Rule rule, Rulebook book, Report report, Page page)
    {
        List<Explanation> subjects = Explanation.Of(rule, book, report.Analysis);

        // If there are too many to show, those that failed come first.
        bool isCutShort = subjects.Count > MaxSubjects;
        IEnumerable<Explanation> shown = isCutShort
            ? subjects.OrderBy(each => each.Outcome != Outcome.Failed).Take(MaxSubjects)
            : subjects;
        foreach (Explanation subject in shown)
        {
            (string words, Tone tone) = subject.Outcome switch
            {
                Outcome.Held => ("held", Tone.Green),
                Outcome.Failed => ("failed", Tone.Red),
                Outcome.Crashed => ("could not be evaluated, which is an error", Tone.Red),
                Outcome.Unchecked => ("not checked: it needs a receiver, trust anchors or sealed content", Tone.Yellow),
                _ => ("did not apply", Tone.Faint),
            };
            page.Line().Write($"{subject.Path}: ").Line(words, tone);
            subject.Steps.ForEach(step => page.Write($"    {step.Expression}", Tone.Faint).Line($"  =  {step.Value}"));
        }

        string cutShort = isCutShort ? $", of which {MaxSubjects} are shown" : "";
        string summary = subjects.Count == 0
            ? "Nothing in this package is a subject of the rule."
            : $"{Printable.Count(subjects.Count, "subject")}{cutShort}.";
        page.Line().Line(summary);
        foreach (Finding finding in report.Findings.Where(finding => finding.Rule == rule.Id))
        {
            page.Line($"{finding}");
        }
    }

    private sealed record Example(string Name, string Text);
}
