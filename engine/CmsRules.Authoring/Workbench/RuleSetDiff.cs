namespace CmsRules.Authoring.Workbench;

/// <summary>What changes for some packages between two rule sets.</summary>
internal sealed class RuleSetDiff
{
    public int Packages { get; private set; }

    public List<(string File, string Before, string After)> Verdicts { get; } = [];

    /// <summary>By rule: each finding that only the second set gives (+) or only the first (-).</summary>
    public SortedDictionary<string, List<(char Sign, string File, Severity Severity, string Path)>> Findings { get; } =
        new(StringComparer.Ordinal);

    public bool IsEmpty => Verdicts.Count == 0 && Findings.Count == 0;

    public void Add(string file, Report before, Report after)
    {
        Packages++;
        if (Outcome(before) != Outcome(after))
        {
            Verdicts.Add((file, Outcome(before), Outcome(after)));
        }

        Note('-', file, before, after);
        Note('+', file, after, before);
    }

    private static string Outcome(Report report) =>
        Spelling.Of(report.Verdict) + (report.Error is null ? "" : $" ({report.Error})");

    private void Note(char sign, string file, Report one, Report other)
    {
        static (string, Severity, string?, string, int) Key(Finding f) =>
            (f.Rule, f.Severity, f.Error, f.Place.Path, f.Place.Offset);
        foreach (Finding finding in one.Findings.ExceptBy(other.Findings.Select(Key), Key))
        {
            Findings.TryAdd(finding.Rule, []);
            Findings[finding.Rule].Add((sign, file, finding.Severity, finding.Place.Path));
        }
    }
}
