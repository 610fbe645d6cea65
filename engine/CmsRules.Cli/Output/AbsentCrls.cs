namespace CmsRules.Cli.Output;

/// <summary>
/// The notices that no CRL was at hand, as one line. A receiver without CRLs gets one for every signer, and they
/// would bury the findings that say something about the package.
/// </summary>
internal sealed class AbsentCrls(List<Report> reports)
{
    private const string Rule = "rfc5280.crl.absent";

    private readonly List<Finding> _notices = [.. reports.SelectMany(report => report.Findings).Where(Covers)];

    /// <summary>How many of the findings that the reports left out are known to be such notices.</summary>
    public int Omitted { get; } = reports.Where(OmitsNothingElse).Sum(report => report.Omitted);

    /// <summary>Null if there is no such notice.</summary>
    public string? Line
    {
        get
        {
            if (_notices is not [var first, ..])
            {
                return null;
            }

            string message = _notices.TrueForAll(notice => notice.Message == first.Message)
                ? first.Message
                : "No valid, current CRL covers some certificates, so they may have been revoked.";
            bool mayBeMore = reports.Exists(report =>
                report.Omitted > 0 && IsFull(report, report.Findings.Count(Covers)) && !OmitsNothingElse(report));
            string signers = Printable.Count(_notices.Count + Omitted, "signer");
            return $"{message} ({(mayBeMore ? "at least " : "")}{signers}; {Rule})";
        }
    }

    /// <summary>Whether <see cref="Line"/> stands for this finding. An overridden notice is printed in full.</summary>
    public static bool Covers(Finding finding) =>
        finding is { Rule: Rule, Severity: Severity.Notice, OverrideReason: null };

    /// <summary>
    /// Whether all that the report omitted are such notices. A report gives only the total that it omitted. But it
    /// omits only from a list that has reached its limit, so this holds if no other list has reached it.
    /// </summary>
    private static bool OmitsNothingElse(Report report)
    {
        if (report.Omitted == 0)
        {
            return true;
        }

        var others = report.Findings.Where(finding => !Covers(finding)).CountBy(finding => finding.Rule);
        return IsFull(report, report.Findings.Count(Covers))
            && !IsFull(report, report.Unchecked.Count)
            && !others.Any(rule => IsFull(report, rule.Value));
    }

    private static bool IsFull(Report report, int listed) => listed >= report.Analysis.Options.Limits.RepeatedFindings;
}
