using System.CommandLine;
using CmsRules.Authoring.Workbench;
using CmsRules.Authoring.Workbench.Linting;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules lint</c>: loads files, and prints each mistake and warning with its line.</summary>
internal sealed class LintCommand : Verb
{
    private const int MaxQuotedLength = 400;

    private readonly Argument<string[]> _paths;
    private readonly Option<string?> _profile;
    private readonly Option<bool> _strict;

    public LintCommand()
        : base(
            "lint", "List the mistakes in rule files, and what probably checks nothing.",
            "cmsrules lint site-policy.yaml --strict")
    {
        _paths = Argument<string[]>(
            "PATH", "Rule files or folders, which are loaded together. Receiver files and cases may be among them.",
            ArgumentArity.OneOrMore);
        _profile = ProfileOption();
        _strict = Option<bool>("--strict", null, "Exit with 1 if there is a warning.");
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        var byKind =
            call.GetValue(_paths)!.SelectMany(FilesOf).ToLookup(path => FileKinds.Of(path) ?? FileKind.RuleFile);
        var others = byKind.Where(files => files.Key != FileKind.RuleFile).ToList();
        string profile = call.GetValue(_profile) ?? RuleSet.Profiles[0];
        var cases = new CaseLint(profile, [.. byKind[FileKind.RuleFile]]);
        IEnumerable<LoadMistake> MistakesOf(string path, FileKind kind) =>
            kind == FileKind.Case ? cases.Mistakes(path) : FileKinds.Mistakes(path, kind);
        List<LoadMistake> mistakes = [.. others.SelectMany(all => all.SelectMany(path => MistakesOf(path, all.Key)))];
        List<string> counts = others.ConvertAll(files => Printable.Count(files.Count(), FileKinds.Noun(files.Key)));
        List<LoadMistake> warnings = [];
        try
        {
            if (byKind.Contains(FileKind.RuleFile))
            {
                warnings = CheckRules(profile, byKind[FileKind.RuleFile], counts, terminal);
            }
        }
        catch (LoadException refusal)
        {
            mistakes.InsertRange(0, refusal.Mistakes);
        }

        // A mistake in a rule file or a receiver file is also met by each case that loads it.
        mistakes = [.. mistakes.DistinctBy(mistake => $"{mistake}")];
        mistakes.ForEach(mistake => Show(mistake, terminal.Line($"{mistake}", Tone.Bold)));
        warnings.ForEach(warning => Show(warning, terminal.Line(Lint.Line(warning), Tone.Yellow)));
        if (mistakes.Count > 0)
        {
            terminal.Line(Printable.Count(mistakes.Count, "mistake"), Tone.Red);
            return ExitCode.Refused;
        }

        string butWarnings = warnings.Count == 0 ? "" : $", but {Printable.Count(warnings.Count, "warning")}";
        Tone tone = warnings.Count == 0 ? Tone.Green : Tone.Yellow;
        terminal.Line($"no mistakes in {string.Join(" and ", counts)}{butWarnings}", tone);
        return warnings.Count > 0 && call.GetValue(_strict) ? ExitCode.Rejected : ExitCode.Accepted;
    }

    /// <summary>A folder with no YAML files is passed on itself, so that the loader reports it as empty.</summary>
    private static IEnumerable<string> FilesOf(string path) =>
        Directory.Exists(path) ? FolderWalk.Files(path).Where(FolderWalk.IsYaml).DefaultIfEmpty(path) : [path];

    /// <summary>Loads the rule files and returns their warnings. Adds what they hold to the counts.</summary>
    private static List<LoadMistake> CheckRules(
        string profile, IEnumerable<string> files, List<string> counts, Page page)
    {
        Rulebook book = RuleSet.Load(profile, files).Book;
        foreach (var overrides in book.Overrides.Where(all => all.Any(one => one.Expires <= DateTimeOffset.UtcNow)))
        {
            page.Line($"note: an override of {overrides.Key} has expired, and no longer applies", Tone.Faint);
        }

        int rules = book.Rules.All.Count - RuleSet.Load(profile, []).Book.Rules.All.Count;
        int overridden = book.Overrides.Sum(group => group.Count());
        counts.InsertRange(0, [Printable.Count(rules, "rule"), Printable.Count(overridden, "override")]);
        return Lint.Warnings(book);
    }

    /// <summary>Prints the line of a mistake, with a caret under its column.</summary>
    private static void Show(LoadMistake mistake, Page page)
    {
        string line = mistake.SourceLine.Replace('\t', ' ');
        if (mistake.Line <= 0 || line.Length > MaxQuotedLength || MayHoldKey(line))
        {
            return;
        }

        int column = Printable.Escape(line[..Math.Min(line.Length, mistake.Column - 1)]).Length;
        page.Write($"{mistake.Line,5} | ", Tone.Faint).Line(line);
        page.Write("      | ", Tone.Faint).Line($"{new string(' ', column)}^", Tone.Red);
    }

    /// <summary>A long run of hex or base64 is no rule, and may be a key in a file that was named by mistake.</summary>
    private static bool MayHoldKey(string line) =>
        line.Split(' ', '.', '-', '"', '\'', '(', '[').Any(word => word.Length >= 32 && word.Any(char.IsAsciiDigit));
}
