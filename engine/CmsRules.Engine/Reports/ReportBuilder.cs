using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules;
using CmsRules.Rules.Forms;

namespace CmsRules.Reports;

/// <summary>Adds to the core's findings what is CMS's own: members set aside, root causes, and the backstop.</summary>
internal sealed class ReportBuilder : FindingsBuilder
{
    private readonly Evaluation _run;
    private readonly HashSet<Layer> _setAside = [];
    private Blame? _blame;

    public ReportBuilder(Evaluation run, ILookup<string, Override> overrides)
        : base(run, overrides, run.Schema.FallbackErrors)
    {
        _run = run;
        Now = Analysis.Now;
        InputName = Analysis.Name;
        MaxRepeats = Math.Max(1, Analysis.Options.Limits.RepeatedFindings);
    }

    private Analysis Analysis => _run.Analysis;

    public Report Build()
    {
        List<Finding> findings = Findings(_run.Failures);
        if (findings is not [{ Severity: Severity.Error }, ..] && Backstop.Find(Analysis, _setAside) is { } unjudged)
        {
            findings.Insert(0, unjudged);
        }

        var gaps = new UncheckedParts(Analysis, _run);
        return new Report(Analysis, _run.Subjects.Keys)
        {
            Verdict = VerdictOf(findings, gaps.AllSkipped),
            Findings = findings,
            Unchecked = gaps.Listed,
            Omitted = Omitted + gaps.Omitted,
            SetAside = _setAside,
            Blame = _blame,
        };
    }

    /// <summary>The root cause first. What a failed proof covers comes last, and else the stages decide.</summary>
    protected override IEnumerable<GradedFailure> Arrange(List<GradedFailure> failures)
    {
        // The rules ran once for each path of a signer, and most failures are the same each time.
        if (Analysis.Paths.MaxInUse > 1)
        {
            failures = [.. failures.DistinctBy(graded => (graded.Failure.Rule, graded.Failure.Subject))];
        }

        SetAsideMembers(failures);
        List<GradedFailure> errors = failures.FindAll(graded => graded.Severity == Severity.Error);
        _blame = errors.Count == 0 ? null : new Blame(_run, errors);
        return failures.OrderBy(Rank);
    }

    protected override InputPosition PositionOf(RuleFailure failure)
    {
        object? exact = failure.Crash is null ? (failure.Rule.Check as PackageCheck)?.Where(_run) : null;
        return PackagePosition.Of(exact) ?? failure.Subject.Position;
    }

    protected override InputPosition? RelatedTo(RuleFailure failure, object? named) =>
        PackagePosition.Of(named ?? (failure.Rule.Check as PackageCheck)?.Related(_run) ?? failure.Subject.Related);

    /// <summary>A default is reported at its signer, but has the code of the place that it stands in for.</summary>
    protected override string? CodeOfPlace(RuleFailure failure, InputPosition position)
    {
        if (failure.Subject.Item is not DefaultOccurrence given)
        {
            return base.CodeOfPlace(failure, position);
        }

        Node? value = failure.Rule.Target is TypeTarget ? failure.Subject.Value : null;
        return value?.Nearest(type => type.Error) ?? given.Site.Nearest(type => type.Error);
    }

    private (Severity, bool, Stage, int) Rank(GradedFailure graded) => (
        graded.Severity,
        graded.Severity == Severity.Error && _blame!.IsUnderFailedProof(graded.Failure),
        graded.Failure.Rule.Stage,
        graded.Failure.Rule.Order);

    /// <summary>
    /// RFC 7906 §9: members for someone else cost only their own keys, as long as some other is left.
    /// </summary>
    private void SetAsideMembers(List<GradedFailure> failures)
    {
        List<GradedFailure> elsewhere = failures.FindAll(graded =>
            graded is { Severity: Severity.Error, Failure: { Crash: null, Rule.SetsAside: true } }
            && graded.Failure.Subject.Layer?.InnermostMember is not null);
        _setAside.UnionWith(elsewhere.Select(graded => graded.Failure.Subject.Layer!.InnermostMember!));
        bool someLeft = Analysis.Package.Layers.Exists(layer =>
            (layer.Keys.Count > 0 || Analysis.Protection[layer].State is OpeningState.Sealed or OpeningState.Skipped)
            && !Report.IsWithin(layer, _setAside));
        if (!someLeft)
        {
            _setAside.Clear();
            return;
        }

        foreach (GradedFailure graded in elsewhere)
        {
            graded.Severity = Severity.Warning;
            graded.Remark = "This member is set aside; its keys are not usable.";
        }
    }
}
