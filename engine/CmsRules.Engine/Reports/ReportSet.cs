namespace CmsRules.Reports;

/// <summary>The reports for one input. A file with several packages is as good as the worst of them.</summary>
internal class ReportSet(string name, List<Report> reports)
{
    public ReportSet(Report only)
        : this(only.Analysis.Name ?? "", [only])
    {
    }

    public string Name { get; } = name;

    public List<Report> Reports { get; } = reports;

    /// <summary>Why the file could not be checked at all.</summary>
    public string? Problem { get; protected init; }

    public Verdict Verdict { get; } = reports.Count == 0 ? Verdict.Incomplete : reports.Min(report => report.Verdict);

    public string? Error => Reports.Find(report => report.Error is not null)?.Error;

    public int Omitted => Reports.Sum(report => report.Omitted);

    /// <summary>What goes before each path of a report: nothing, unless the file has several.</summary>
    public string Prefix(Report report) => Reports.Count > 1 ? $"block[{Reports.IndexOf(report)}]/" : "";

    /// <summary>Something from each report, with the prefix for its paths.</summary>
    public IEnumerable<(string Prefix, T Item)> Each<T>(Func<Report, IEnumerable<T>> select) =>
        Reports.SelectMany(report => select(report).Select(item => (Prefix(report), item)));

    public bool IsUsable(PackageKey key) => Verdict == Verdict.Accepted && key.Usable;
}
