namespace CmsRules.Authoring.Cases;

/// <summary>A finding that a case expects. What is null may be anything.</summary>
internal sealed record ExpectedFinding(string Rule, string? Path = null)
{
    public Severity Severity { get; init; }

    public string? Error { get; init; }

    public string? Says { get; init; }

    public bool Matches(Finding finding) =>
        finding.Rule == Rule
        && finding.Severity == Severity
        && (Path is null || finding.Place.Path == Path)
        && (Error is null || finding.Error == Error)
        && (Says is null || finding.Message.Contains(Says, StringComparison.Ordinal));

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
        Verdict verdict = binder.Name<Verdict>(binder.Required(map, "verdict"), "verdict") ?? default;
        string? error = binder.OneOf(map["error"], "error code", book.Schema.Errors.Keys);
        int? usable = binder.NonNegativeInt(map["usable"]);
        List<ExpectedFinding> findings =
            [.. binder.ListOrEmpty(map["findings"]).Select(ReadFinding).OfType<ExpectedFinding>()];
        return new Expectation(verdict, error, usable, findings);

        ExpectedFinding? ReadFinding(YamlValue entry)
        {
            // Unless it is written as "warning: ..." or "notice: ...", the finding must be an error. That way a case
            // fails if its rule is weakened and no longer rejects.
            Severity severity = Severity.Error;
            YamlValue item = entry;
            if (entry is YamlMap { Entries: [({ Text: "warning" or "notice" } word, var rest)] })
            {
                severity = Spelling.Parse<Severity>(word.Text)!.Value;
                item = rest;
            }

            if (item is Scalar line)
            {
                string[] parts = line.Text.Split(" at ", 2, StringSplitOptions.TrimEntries);
                return binder.OneOf(new Scalar(parts[0]) { At = line.At }, "rule", rules) is { } id
                    ? new ExpectedFinding(id, parts.ElementAtOrDefault(1)) { Severity = severity }
                    : null;
            }

            if (binder.Map(item, ["rule", "at", "severity", "error", "says"]) is not { } fields)
            {
                return null;
            }

            if (binder.OneOf(binder.Required(fields, "rule"), "rule", rules) is not { } rule)
            {
                return null;
            }

            return new ExpectedFinding(rule, binder.Text(fields["at"])?.Text)
            {
                Severity = binder.Name<Severity>(fields["severity"], "severity") ?? severity,
                Error = binder.OneOf(fields["error"], "error code", book.Schema.Errors.Keys),
                Says = binder.Text(fields["says"])?.Text,
            };
        }
    }

    /// <summary>What a case would expect once this report is recorded in it.</summary>
    public static Expectation Of(Report report) => new(
        report.Verdict, report.Error, report.Keys.Count(key => key.Usable),
        [.. report.Findings.Select(it => new ExpectedFinding(it.Rule, it.Place.Path) { Severity = it.Severity })]);

    /// <summary>The "expect" entry that a report would meet, as YAML.</summary>
    public static string Record(Report report)
    {
        List<string> lines = ["expect:", $"  verdict: {Spelling.Of(report.Verdict)}"];
        if (report.Error is not null)
        {
            lines.Add($"  error: {report.Error}");
        }

        if (report.Verdict == Verdict.Accepted)
        {
            lines.Add($"  usable: {report.Keys.Count(key => key.Usable)}");
        }

        if (report.Findings.Count > 0)
        {
            lines.Add("  findings:");
        }

        foreach (Finding finding in report.Findings)
        {
            string text = QuoteIfNeeded($"{finding.Rule} at {finding.Place.Path}");
            lines.Add($"    - {Label(finding.Severity)}{text}");
        }

        return string.Join('\n', lines);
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

        int usable = report.Keys.Count(key => key.Usable);
        if (Usable is { } wanted && usable != wanted)
        {
            differences.Add($"expected {Printable.Count(wanted, "usable key")}, but there are {usable}");
        }

        // The most exact expectations choose first, so that a loose one does not take their finding.
        List<Finding> left = [.. report.Findings];
        foreach (ExpectedFinding expected in Findings.OrderBy(finding => (finding.Path is null, finding.Says is null)))
        {
            if (left.Find(expected.Matches) is { } match)
            {
                left.Remove(match);
            }
            else
            {
                differences.Add($"missing: {Label(expected.Severity)}{expected}");
            }
        }

        differences.AddRange(left.Select(finding => $"unexpected: {finding}"));
        return differences;
    }

    private static string QuoteIfNeeded(string text) =>
        text.AsSpan().ContainsAny(":#") ? $"'{text.Replace("'", "''", StringComparison.Ordinal)}'" : text;

    private static string Label(Severity severity) => severity == Severity.Error ? "" : $"{Spelling.Of(severity)}: ";

    private static string Code(string? error) => error is null ? "" : $" ({error})";
}
