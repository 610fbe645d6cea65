using System.CommandLine;
using CmsRules.Cli.Output;
using CmsRules.Rules;

namespace CmsRules.Cli.Commands;

internal sealed class LintCommand : Verb
{
    private readonly Argument<string[]> _paths;
    private readonly Option<string?> _profile;

    public LintCommand()
        : base("lint", "List every mistake in rule files, each with its line.", "cmsrules lint site-policy.yaml")
    {
        _paths = Argument<string[]>(
            "PATH", "Rule files or folders, which are loaded together.", ArgumentArity.OneOrMore);
        _profile = ProfileOption();
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        try
        {
            string profile = call.GetValue(_profile) ?? RuleSet.Profiles[0];
            Rulebook book = RuleSet.Load(profile, call.GetValue(_paths)!).Book;
            int rules = book.Rules.All.Count - RuleSet.Load(profile, []).Book.Rules.All.Count;
            foreach (var overrides in book.Overrides.Where(all => all.Any(one => one.Expires <= DateTimeOffset.UtcNow)))
            {
                terminal.Line($"note: an override of {overrides.Key} has expired, and no longer applies", Tone.Faint);
            }

            terminal.Line(
                $"no mistakes in {Printable.Count(rules, "rule")} and "
                + $"{Printable.Count(book.Overrides.Sum(group => group.Count()), "override")}",
                Tone.Green);
            return ExitCode.Accepted;
        }
        catch (LoadException refusal)
        {
            foreach (LoadMistake mistake in refusal.Mistakes)
            {
                Show(mistake, terminal.Line($"{mistake}", Tone.Bold));
            }

            terminal.Line(Printable.Count(refusal.Mistakes.Count, "mistake"), Tone.Red);
            return ExitCode.Refused;
        }
    }

    private static void Show(LoadMistake mistake, Page page)
    {
        // A long run of hex or base64 is no rule, and may be a key in a file that was named by mistake.
        string line = mistake.SourceLine.Replace('\t', ' ');
        if (mistake.Line > 0 && line.Length <= 400 && !line.Split(' ', '.', '-', '"', '\'', '(', '[')
            .Any(word => word.Length >= 32 && word.Any(char.IsAsciiDigit)))
        {
            int column = Printable.Escape(line[..Math.Min(line.Length, mistake.Column - 1)]).Length;
            page.Write($"{mistake.Line,5} | ", Tone.Faint).Line(line).Write("      | ", Tone.Faint)
                .Line($"{new string(' ', column)}^", Tone.Red);
        }
    }
}
