using System.Text.Json;
using CmsRules.Authoring.Probing;

namespace CmsRules.Cli.Output;

/// <summary>What <c>cmsrules probe</c> prints.</summary>
/// <param name="result">What probing showed.</param>
/// <param name="written">The file of each new case; null if they were not to be written.</param>
internal sealed class ProbeReport(ProbeResult result, List<string>? written)
{
    private const int Width = 120;
    private const int MaxExamples = 16;
    private const int WidthOfValues = 70;
    private const int Indent = 11;
    private const string Separator = " · ";
    private const string LineEnd = " ·";

    private static readonly (Treatment Treatment, string Word, string JsonName, Tone Tone)[] Rows =
    [
        (Treatment.Rejects, "rejects", "rejects", Tone.Red),
        (Treatment.Warns, "warns", "warns", Tone.Plain),
        (Treatment.Accepts, "accepts", "accepts", Tone.Green),
        (Treatment.OthersReject, "leaves", "leavesToOthers", Tone.Faint),
    ];

    public void Write(Page page, bool showsAll)
    {
        result.Rules.ForEach(rule => WriteRule(rule, page, showsAll));
        foreach ((string path, NewCase added) in written?.Zip(result.NewCases) ?? [])
        {
            page.Line($"wrote {path}: {added.About}");
        }

        foreach (var mutant in result.Unnoticed)
        {
            page.Line($"no case found for {mutant}; it needs {mutant.CaseNeeded}");
        }

        if (result.RanOutOfTime)
        {
            page.Line("The time ran out before every rule had its share. Use --rule to give one rule all of it.");
        }

        WriteSummary(page);
    }

    private void WriteSummary(Page page)
    {
        string cases = Printable.Count(result.NewCases.Count, "new case");
        string noticed = $"{result.Mutants - result.Unnoticed.Count} of {result.Mutants} mutants";
        page.Line((result.NewCases.Count, written) switch
        {
            (0, _) => $"The cases notice {noticed}, and there is no case to add.",
            (_, null) => $"--write would add {cases}. The cases would then notice {noticed}.",
            _ => $"With {cases}, {noticed} are noticed. Read each 'about', then run 'cmsrules test --update'.",
        });
        int silent = result.Rules.Count(rule => rule.Problem is not null);
        page.Line(
            $"{result.Rules.Count - silent} of {Printable.Count(result.Rules.Count, "rule")} made to fail, "
            + $"in {Printable.Count(result.Packages, "package")}",
            silent == 0 ? Tone.Green : Tone.Red);
    }

    public void WriteJson(Page page)
    {
        page.Stream.Write(JsonWriting.Render(JsonWriting.Options, json =>
        {
            json.WriteStartObject();
            json.WriteArray("rules", result.Rules, rule => WriteRule(rule, json));
            json.WriteArray("cases", result.NewCases.Index(), each =>
            {
                json.WriteString("file", written?[each.Index]);
                json.WriteString("about", each.Item.About);
            });
            json.WriteNumber("mutants", result.Mutants);
            json.WriteStrings("unnoticed", result.Unnoticed.Select(mutant => $"{mutant}"));
            json.WriteNumber("packages", result.Packages);
            json.WriteBoolean("ranOutOfTime", result.RanOutOfTime);
            json.WriteEndObject();
        }));
        page.Stream.Write("\n"u8);
    }

    private static void WriteRule(RuleExamples rule, Utf8JsonWriter json)
    {
        json.WriteString("rule", rule.Rule.Id);
        json.WriteString("subject", rule.Subject);
        json.WriteString("problem", rule.Problem);
        json.WriteString("seed", rule.Origin?.Seed.Source.Name);
        json.WriteStrings("given", rule.Origin?.Changes.Select(change => $"{change}") ?? []);
        foreach ((Treatment treatment, _, string name, _) in Rows)
        {
            json.WriteStrings(name, rule.Examples.Where(it => it.Treatment == treatment).Select(it => $"{it.Change}"));
        }
    }

    private static void WriteRule(RuleExamples rule, Page page, bool showsAll)
    {
        page.Write(rule.Rule.Id, Tone.Bold).Line($"   {rule.Subject}");
        if (rule.Problem is { } problem)
        {
            page.Line($"  {problem}", Tone.Red);
        }

        WriteRow("given", rule.Origin?.Changes.ConvertAll(change => $"{change}") ?? [], Tone.Faint, page);
        foreach ((Treatment treatment, string word, _, Tone tone) in Rows)
        {
            if (treatment == Treatment.OthersReject && !showsAll)
            {
                continue;
            }

            List<string> examples = [.. rule.Words(treatment, showsAll ? int.MaxValue : WidthOfValues)];
            if (!showsAll && examples.Count > MaxExamples + 1)
            {
                examples = [.. examples[..MaxExamples], $"{examples.Count - MaxExamples} more with --rule"];
            }

            WriteRow(word, examples, tone, page);
        }

        page.Line();
    }

    private static void WriteRow(string word, List<string> entries, Tone tone, Page page)
    {
        if (entries.Count == 0)
        {
            return;
        }

        page.Write($"  {word}".PadRight(Indent), tone).Write(entries[0]);
        int column = Indent + entries[0].Length;
        foreach (string entry in entries.Skip(1))
        {
            if (column + Separator.Length + entry.Length + LineEnd.Length > Width)
            {
                page.Line(LineEnd).Write(new string(' ', Indent));
                column = Indent;
            }
            else
            {
                page.Write(Separator);
                column += Separator.Length;
            }

            page.Write(entry);
            column += entry.Length;
        }

        page.Line();
    }
}
