using System.Text;

namespace CmsRules.Authoring.Cases;

/// <summary>A finding that a case expects. What is null may be anything.</summary>
internal sealed record ExpectedFinding(string Rule, string? Path = null)
{
    public Severity Severity { get; init; }

    public string? Error { get; init; }

    public string? Says { get; init; }

    public bool Matches(Finding finding) => finding.Rule == Rule && (Path ?? finding.Place.Path) == finding.Place.Path
        && Severity == finding.Severity && (Error ?? finding.Error) == finding.Error
        && finding.Message.Contains(Says ?? "", StringComparison.Ordinal);

    public override string ToString() =>
        $"{Rule}{(Path is null ? "" : $" at {Path}")}{(Says is null ? "" : $" that says '{Says}'")}";
}

/// <summary>What a case expects of its report. The findings are all of them: any other fails the case.</summary>
internal sealed record Expectation(Verdict Verdict, string? Error, int? Usable, List<ExpectedFinding> Findings)
{
    public static readonly string[] Keys = ["verdict", "error", "usable", "findings"];

    public static Expectation? Read(YamlValue? value, Rulebook book, YamlBinder binder)
    {
        if (binder.Map(value, Keys) is not { } map)
        {
            return null;
        }

        string[] rules = [.. book.Rules.ById.Keys, Reports.Backstop.Id];
        return new Expectation(
            binder.Name<Verdict>(binder.Required(map, "verdict"), "verdict") ?? default,
            binder.OneOf(map["error"], "error code", book.Schema.Errors.Keys),
            binder.NonNegativeInt(map["usable"]),
            [
                .. (map["findings"] is YamlList { Items: [] } ? [] : binder.List(map["findings"])).Select(ReadFinding)
                .OfType<ExpectedFinding>(),
            ]);

        ExpectedFinding? ReadFinding(YamlValue entry)
        {
            // "RULE at PATH" is an error, so that a case notices when its rule no longer rejects.
            (Severity severity, YamlValue item) =
                entry is YamlMap { Entries: [({ Text: "warning" or "notice" } word, var rest)] }
                    ? (Spelling.Parse<Severity>(word.Text)!.Value, rest)
                    : (Severity.Error, entry);
            if (item is Scalar line)
            {
                string[] parts = line.Text.Split(" at ", 2, StringSplitOptions.TrimEntries);
                return binder.OneOf(new Scalar(parts[0]) { At = line.At }, "rule", rules) is { } id
                    ? new ExpectedFinding(id, parts.ElementAtOrDefault(1)) { Severity = severity }
                    : null;
            }

            return binder.Map(item, ["rule", "at", "severity", "error", "says"]) is { } fields
                && binder.OneOf(binder.Required(fields, "rule"), "rule", rules) is { } rule
                ? new ExpectedFinding(rule, binder.Text(fields["at"])?.Text)
                {
                    Severity = binder.Name<Severity>(fields["severity"], "severity") ?? severity,
                    Error = binder.OneOf(fields["error"], "error code", book.Schema.Errors.Keys),
                    Says = binder.Text(fields["says"])?.Text,
                }
                : null;
        }
    }

    /// <summary>The "expect" entry that a report would meet, as YAML.</summary>
    public static string Record(Report report)
    {
        var text = new StringBuilder("expect:\n  verdict: ").Append(Spelling.Of(report.Verdict));
        text.Append(report.Error is null ? "" : $"\n  error: {report.Error}");
        text.Append(report.Verdict == Verdict.Accepted ? $"\n  usable: {report.Keys.Count(key => key.Usable)}" : "");
        text.Append(report.Findings.Count > 0 ? "\n  findings:" : "");
        foreach (Finding finding in report.Findings)
        {
            string line = $"{finding.Rule} at {finding.Place.Path}";
            text.Append("\n    - ").Append(Label(finding.Severity)).Append(
                line.AsSpan().ContainsAny(":#") ? $"'{line.Replace("'", "''", StringComparison.Ordinal)}'" : line);
        }

        return text.ToString();
    }

    public List<string> Differences(Report report)
    {
        List<string> differences = [];
        if (report.Verdict != Verdict || (Error is not null && report.Error != Error))
        {
            differences.Add(
                $"expected {Spelling.Of(Verdict)}{Code(Error)}, but it is "
                + $"{Spelling.Of(report.Verdict)}{Code(report.Error)}");
        }

        if (Usable is { } wanted && report.Keys.Count(key => key.Usable) is var usable && usable != wanted)
        {
            differences.Add($"expected {Printable.Count(wanted, "usable key")}, but there are {usable}");
        }

        // The most exact expectations choose first, so that a loose one does not take their finding.
        List<Finding> left = [.. report.Findings];
        foreach (ExpectedFinding expected in Findings.OrderBy(finding => (finding.Path is null, finding.Says is null)))
        {
            if (!(left.Find(expected.Matches) is { } match && left.Remove(match)))
            {
                differences.Add($"missing: {Label(expected.Severity)}{expected}");
            }
        }

        differences.AddRange(left.Select(finding => $"unexpected: {finding}"));
        return differences;
    }

    private static string Label(Severity severity) => severity == Severity.Error ? "" : $"{Spelling.Of(severity)}: ";

    private static string Code(string? error) => error is null ? "" : $" ({error})";
}
