using System.CommandLine;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules diff</c>: checks packages under two rule sets, and prints what differs.</summary>
internal sealed class DiffCommand : Verb
{
    private readonly Argument<string[]> _paths;
    private readonly Option<string[]> _old;
    private readonly Option<string[]> _new;
    private readonly CheckOptions _options;

    public DiffCommand()
        : base(
            "diff", "Show which verdicts and findings change between two rule sets. Exits with 1 if any does.",
            "cmsrules diff archive --old policy-1.yaml --new policy-2.yaml --receiver receiver.yaml")
    {
        _paths = Argument<string[]>("PATH", "Packages, or folders of them.", ArgumentArity.OneOrMore);
        _old = Option<string[]>("--old", "PATH", "Rules that only the first set has. Repeatable.");
        _new = Option<string[]>("--new", "PATH", "Rules that only the second set has. Repeatable.");
        _options = new CheckOptions(this);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        (string[] old, string[] now) = (call.GetValue(_old) ?? [], call.GetValue(_new) ?? []);
        if (old.Length + now.Length == 0)
        {
            throw new LoadException("the two rule sets would be the same; give --old, --new or both");
        }

        foreach (string path in old.Concat(now))
        {
            if (FileKinds.Of(path) is { } kind and not FileKind.RuleFile)
            {
                throw new LoadException($"is a {FileKinds.Noun(kind)}, and --old and --new take rule files", path);
            }
        }

        // Only the rules may cause a difference. So both sides get the same validation time, and a limit on repeated
        // findings that is high enough not to cut their lists short.
        CheckSettings shared = _options.Read(call);
        shared = shared with
        {
            At = shared.At ?? DateTimeOffset.UtcNow,
            Options = shared.Options with { Limits = shared.Options.Limits with { RepeatedFindings = 10_000 } },
        };
        Checker[] sides =
        [
            Checker.Load(shared with { Rules = [.. shared.Rules, .. old] }),
            Checker.Load(shared with { Rules = [.. shared.Rules, .. now] }),
        ];
        var diff = new RuleSetDiff();
        var hidden = new HiddenFiles(terminal.PendingFiles);
        bool unreadable = false;
        int passedOver = 0;
        foreach (InputFile input in InputFile.Find(call.GetValue(_paths)!, terminal, hidden))
        {
            // A corpus has its cases, rules and receivers beside its packages.
            if (FileKinds.Of(input.Name) is not null)
            {
                passedOver++;
                continue;
            }

            // A pipe can be read only once. Each side gets its own copy of the bytes, as a report wipes them.
            byte[]? bytes = null;
            InputFile once = input with { Read = maxBytes => [.. bytes ??= input.Read(maxBytes)] };
            using CheckedFile before = sides[0].Check(once), after = sides[1].Check(once);
            System.Security.Cryptography.CryptographicOperations.ZeroMemory(bytes);
            if ((before.Problem ?? after.Problem) is { } problem)
            {
                terminal.Complain($"{input.Name}: {problem}");
                unreadable = true;
            }

            before.Reports.Zip(after.Reports).ToList().ForEach(pair => diff.Add(input.Name, pair.First, pair.Second));
        }

        if (diff.Packages == 0 && passedOver > 0 && !unreadable)
        {
            throw new LoadException(
                "there are only YAML files here; 'cmsrules test --update' builds the packages of cases");
        }

        Write(diff, hidden, terminal);
        if (passedOver > 0)
        {
            terminal.Line($"passed over: {Printable.Count(passedOver, "YAML file")}, such as cases", Tone.Faint);
        }

        if (unreadable)
        {
            return ExitCode.Refused;
        }

        return diff.IsEmpty ? ExitCode.Accepted : ExitCode.Rejected;
    }

    private static void Write(RuleSetDiff diff, HiddenFiles hidden, Page page)
    {
        foreach ((string rule, var changes) in diff.Findings)
        {
            page.Line(
                $"{rule}: {changes.Count(change => change.Sign == '+')} new, "
                + $"{changes.Count(change => change.Sign == '-')} gone",
                Tone.Bold);
            changes.ForEach(change => page.Line(
                $"  {change.Sign} {Spelling.Of(change.Severity)}  {change.File}  {change.Path}",
                change.Sign == '+' ? Tone.Red : Tone.Green));
            page.Line();
        }

        diff.Verdicts.ForEach(change => page.Line($"{change.File}: {change.Before} -> {change.After}"));
        string summary = $"{diff.Verdicts.Count} of {Printable.Count(diff.Packages, "verdict")} changed";
        page.Line(HiddenFiles.AddTo(summary, hidden.Count));
    }
}
