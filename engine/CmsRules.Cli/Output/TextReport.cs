using CmsRules.Cli.Input;
using CmsRules.Text;

namespace CmsRules.Cli.Output;

internal sealed class TextReport(bool colour) : ReportFormat
{
    public static Tone ToneOf(Verdict verdict) => verdict switch
    {
        Verdict.Accepted => Tone.Green,
        Verdict.Rejected => Tone.Red,
        _ => Tone.Yellow,
    };

    public override void Render(CheckedFile file, Stream chunk)
    {
        var page = new Page(chunk, colour);
        if (file.Problem is null)
        {
            Write(file, page);
        }

        page.Flush();
    }

    public override void End(Stream output, Tally tally)
    {
        if (tally.Total > 1)
        {
            string unreadable = tally[ExitCode.Refused] > 0 ? $", {tally[ExitCode.Refused]} unreadable" : "";
            string counts = $"{tally[ExitCode.Accepted]} accepted, {tally[ExitCode.Rejected]} rejected, "
                + $"{tally[ExitCode.Incomplete]} incomplete{unreadable}";
            new Page(output, colour).Line(counts).Flush();
        }
    }

    public static void Write(CheckedFile file, Page page)
    {
        int keys = file.Reports.Sum(report => report.Keys.Count);
        int usable = file.Reports.Sum(report => report.Keys.Count(file.IsUsable));
        page.Write($"{file.Name}: ", Tone.Bold).Write(file.Heading, ToneOf(file.Verdict));
        page.Line(
            file.Verdict != Verdict.Accepted || keys == 0
                ? ""
                : $", {(usable < keys ? $"{usable} of " : "")}{Printable.Count(keys, "key")} usable");
        bool any = false;
        foreach ((string prefix, Finding finding) in file.Each(report => report.Findings))
        {
            Write(finding, prefix, page.Line());
            any = true;
        }

        foreach (var gaps in file.Each(report => report.Unchecked)
            .GroupBy(gap => (gap.Item.What, gap.Item.Reason, gap.Item.Skipped, gap.Item.NoKeyHelps)))
        {
            int more = gaps.Count() - 1;
            string where = $"{gaps.First().Prefix}{gaps.First().Item.Path}{(more > 0 ? $" and {more} more" : "")}";
            page.Line().Write(
                gaps.Key.Skipped ? "  skipped  " : "  unchecked  ", gaps.Key.Skipped ? Tone.Faint : Tone.Yellow);
            page.Line(
                $"{gaps.Key.What} at {where}"
                + $"{(gaps.Key.Skipped ? "" : $": {gaps.Key.Reason}.{Advice(gaps.First().Item)}")}");
            any = true;
        }

        if (file.Omitted > 0)
        {
            page.Line().Line($"  {file.Omitted} more like these were left out.", Tone.Faint);
        }

        if (any)
        {
            page.Line();
        }
    }

    private static string Advice(Unchecked gap) => gap.What switch
    {
        "decryption" when gap.NoKeyHelps => " No key would help; --skip decryption leaves this layer out.",
        "mac" when gap.NoKeyHelps => " No key would help.",
        "trust" => " Give --trust or --receiver, or --skip trust.",
        "receiver" => " Give --receiver, or --skip receiver.",
        "decryption" => " Give --key or --receiver, or --skip decryption.",
        "mac" => " Give --key or --receiver.",
        _ => "",
    };

    private static void Write(Finding finding, string prefix, Page page)
    {
        string severity = Spelling.Of(finding.Severity);
        string indent = new(' ', severity.Length + 4);
        Tone tone = finding.Severity switch
        {
            Severity.Error => Tone.Red,
            Severity.Warning => Tone.Yellow,
            _ => Tone.Cyan
        };
        page.Write($"  {severity}  ", tone).Line(finding.Message);
        Place[] places = [finding.Place, .. finding.Related];
        int width = places.Max(place => place.Path.Length);
        foreach (Place place in places)
        {
            page.Line(
                $"{indent}{(place == finding.Place ? "at " : "and")}  {prefix}{place.Path.PadRight(width)}    "
                + $"{Offset(place)}");
        }

        if (finding.OverrideReason is { } reason)
        {
            page.Line($"{indent}overridden from {Spelling.Of(finding.OriginalSeverity)}: {reason}");
        }

        page.Line($"{indent}{finding.Rule}, {finding.Cite}", Tone.Faint);
    }

    public static string Offset(Place place) =>
        $"byte {place.Offset}{(place.Within is null ? "" : $" of the {place.Within}")}";
}
