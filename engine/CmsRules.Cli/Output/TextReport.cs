using CmsRules.Cli.Input;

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
        if (tally.Total <= 1 && tally.Hidden.Count == 0)
        {
            return;
        }

        string counts = $"{tally[ExitCode.Accepted]} accepted, {tally[ExitCode.Rejected]} rejected, "
            + $"{tally[ExitCode.Incomplete]} incomplete";
        if (tally[ExitCode.Refused] > 0)
        {
            counts += $", {tally[ExitCode.Refused]} unreadable";
        }

        if (tally.Unanswered > 0)
        {
            counts += $"; {tally.Unanswered} could not be answered";
        }

        new Page(output, colour).Line(HiddenFiles.AddTo(counts, tally.Hidden.Count)).Flush();
    }

    public static void Write(CheckedFile file, Page page)
    {
        page.Write($"{file.Name}: ", Tone.Bold).Write(file.Heading, ToneOf(file.Verdict)).Line(UsableKeys(file));
        if (file.Reports.TrueForAll(report => report.Findings.Count + report.Unchecked.Count == 0))
        {
            return;
        }

        foreach ((string prefix, Finding finding) in file.Each(report => report.Findings))
        {
            if (!AbsentCrls.Covers(finding))
            {
                Write(finding, prefix, page.Line());
            }
        }

        var absentCrls = new AbsentCrls(file.Reports);
        if (absentCrls.Line is { } line)
        {
            page.Line().Write("  notice  ", Tone.Cyan).Line(line);
        }

        WriteUnchecked(file, page);
        if (CommonHint(file) is { } hint)
        {
            page.Line().Write("  hint  ", Tone.Cyan).Line(hint);
        }

        int omitted = file.Omitted - absentCrls.Omitted;
        if (omitted > 0)
        {
            page.Line().Line($"  {omitted} more like these were left out.", Tone.Faint);
        }

        page.Line();
    }

    /// <summary>The hint that the rules of all errors give, if they give the same.</summary>
    private static string? CommonHint(CheckedFile file)
    {
        var errors = file.Reports.SelectMany(report => report.Findings).Where(it => it.Severity == Severity.Error);
        return errors.Select(error => error.Source?.Hint).Distinct().ToList() is [var only] ? only : null;
    }

    private static string UsableKeys(CheckedFile file)
    {
        if (file.Verdict != Verdict.Accepted)
        {
            return "";
        }

        int keys = file.Reports.Sum(report => report.Keys.Count);
        int usable = file.Reports.Sum(report => report.Keys.Count(file.IsUsable));
        string share = usable < keys ? $"{usable} of " : "";
        return keys == 0 ? "" : $", {share}{Printable.Count(keys, "key")} usable";
    }

    private static void WriteUnchecked(CheckedFile file, Page page)
    {
        var groups = file.Each(report => report.Unchecked)
            .GroupBy(gap => (gap.Item.What, gap.Item.Reason, gap.Item.Skipped, gap.Item.NoKeyHelps));
        foreach (var alike in groups)
        {
            (string prefix, Unchecked gap) = alike.First();
            int more = alike.Count() - 1;
            string subject = $"{gap.What} at {prefix}{gap.Path}{(more > 0 ? $" and {more} more" : "")}";
            if (gap.Skipped)
            {
                const string NoneRan = ": none of your rules ran, as this value holds nothing that they are about.";
                page.Line().Write("  skipped  ", Tone.Faint).Line(gap.What == "rules" ? subject + NoneRan : subject);
            }
            else
            {
                page.Line().Write("  unchecked  ", Tone.Yellow).Line($"{subject}: {gap.Reason}.{Advice(gap)}");
            }
        }
    }

    private static string Advice(Unchecked gap) => gap.What switch
    {
        _ when gap.KeyIsUnavailable => " Check the package again when the key is back.",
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
