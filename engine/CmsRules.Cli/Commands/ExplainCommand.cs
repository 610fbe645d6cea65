using System.CommandLine;
using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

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
        page.Line(rule.Id, Tone.Bold).Line(
            $"{rule.Cite}; {Spelling.Of(rule.Severity)}{(rule.Error is null ? "" : $", {rule.Error}")}");
        page.Line().Line($"{rule.Source.At}", Tone.Faint).Block(Lines(rule.Source.At, rule.Source.End), "");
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

            string name = use.Text;
            page.Line().Line(
                $"  {name}{(parameters.Length == 0 ? "" : $"({string.Join(", ", parameters)})")} is", Tone.Faint);
            page.Block(
                body is ListOf list
                    ? $"[{string.Join(", ", list.Items.Select(item => item.At.Text))}]"
                    : body.At.Source.Text, "    ");
        }
    }

    private static Expr Note(List<Name> names, Name? name, Expr part)
    {
        names.AddRange(name is null ? [] : [name]);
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
        (string Name, string Text)?[] examples = [null, null];
        if (corpusPaths.Length > 0)
        {
            Corpus corpus = Corpus.Load(corpusPaths, settings.Rules);
            RuleCoverage coverage = Coverage.Of([rule], corpus.Cases.Select(each => CaseRun.Of(each, corpus)))[0];
            examples = [.. ((CaseRun?[])[coverage.Passing, coverage.Failing])
                .Select(run =>
                    run is null
                        ? null
                        : ((string, string)?)(run.Case.Path, YamlParser.Load(run.Case.Path).At.File!.Text)),
            ];
        }
        else if (rule.File.IsBuiltIn && Resources.Text("corpus/examples.tsv")?.Split('\n')
                .Select(row => row.Split('\t')).FirstOrDefault(row => row[0] == rule.Id) is { } row)
        {
            examples =
            [
                .. row[1..].Select(name =>
                    ((string, string)?)($"corpus/{name}.yaml", Resources.Text($"corpus/{name}.yaml")!)),
            ];
        }

        foreach ((string kind, (string Name, string Text)? example) in ((string[])["passing", "failing"]).Zip(examples))
        {
            page.Line().Line(
                example is null
                    ? $"No {kind} case is known{(corpusPaths.Length == 0 ? "; name your cases with --corpus" : "")}."
                    : $"A {kind} case, {example.Value.Name}:", Tone.Bold);
            if (example is not null)
            {
                page.Block(example.Value.Text, "  ");
            }
        }
    }

    private static void ShowSubjects(Rule rule, Rulebook book, Report report, Page page)
    {
        List<Explanation> subjects = Explanation.Of(rule, book, report.Analysis);
        foreach (Explanation subject in subjects.Count > MaxSubjects
            ? subjects.OrderBy(each => each.Outcome != Outcome.Failed).Take(MaxSubjects)
            : subjects)
        {
            (string words, Tone tone) = subject.Outcome switch
            {
                Outcome.Held => ("held", Tone.Green),
                Outcome.Failed => ("failed", Tone.Red),
                Outcome.Crashed => ("could not be evaluated, which is an error", Tone.Red),
                Outcome.Unchecked => ("not checked: it needs a receiver or trust anchors", Tone.Yellow),
                _ => ("did not apply", Tone.Faint),
            };
            page.Line().Write($"{subject.Path}: ").Line(words, tone);
            subject.Steps.ForEach(step => page.Write($"    {step.Expression}", Tone.Faint).Line($"  =  {step.Value}"));
        }

        page.Line().Line(subjects.Count == 0 ? "Nothing in this package is a subject of the rule."
            : $"{Printable.Count(subjects.Count, "subject")}"
                + $"{(subjects.Count > MaxSubjects ? $", of which {MaxSubjects} are shown" : "")}.");
        report.Findings.Where(finding => finding.Rule == rule.Id).ToList().ForEach(finding => page.Line($"{finding}"));
    }
}
