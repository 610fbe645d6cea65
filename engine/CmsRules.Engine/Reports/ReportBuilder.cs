using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules;
using CmsRules.Rules.Forms;
using CmsRules.Rules.Subjects;

namespace CmsRules.Reports;

/// <summary>Turns the rules that did not hold into findings and a verdict.</summary>
internal sealed class ReportBuilder(Evaluation run, ILookup<string, Override> overrides)
{
    private readonly HashSet<Layer> _setAside = [];
    private Blame? _blame;
    private int _omitted;

    private Analysis Analysis => run.Analysis;

    public Report Build()
    {
        List<Finding> findings = run.Failures.Count == 0 ? [] : Findings();
        if (findings is not [{ Severity: Severity.Error }, ..] && Backstop.Find(Analysis, _setAside) is { } unjudged)
        {
            findings.Insert(0, unjudged);
        }

        var gaps = new UncheckedParts(Analysis, run);
        return new Report(Analysis, run.Subjects.Keys)
        {
            Verdict = findings is [{ Severity: Severity.Error }, ..] ? Verdict.Rejected
                : gaps.AllSkipped ? Verdict.Accepted
                : Verdict.Incomplete,
            Findings = findings,
            Unchecked = gaps.Listed,
            Omitted = _omitted + gaps.Omitted,
            SetAside = _setAside,
            Blame = _blame,
        };
    }

    /// <summary>The root cause first. What a failed proof covers comes last, and else the stages decide.</summary>
    private List<Finding> Findings()
    {
        IEnumerable<GradedFailure> found = run.Failures.Select((failure, at) => Grade(failure, run.RoundOf(at)));
        List<GradedFailure> failures = Analysis.Paths.MostInUse == 1
            ? [.. found]
            : [.. found.DistinctBy(graded => (graded.Failure.Rule, graded.Failure.Subject))];
        SetAsideMembers(failures);
        List<GradedFailure> errors = failures.FindAll(graded => graded.Severity == Severity.Error);
        _blame = errors.Count == 0 ? null : new Blame(run, errors);

        List<Finding> findings = [];
        Dictionary<(Severity, Rule), int> counts = [];
        int most = Math.Max(1, Analysis.Options.Limits.RepeatedFindings);
        foreach (GradedFailure graded in failures.OrderBy(Rank))
        {
            var kind = (graded.Severity, graded.Failure.Rule);
            if ((counts[kind] = counts.GetValueOrDefault(kind) + 1) <= most)
            {
                findings.Add(Describe(graded));
            }
        }

        _omitted = failures.Count - findings.Count;
        return findings;
    }

    private (Severity, bool, Stage, int) Rank(GradedFailure graded) => (
        graded.Severity,
        graded.Severity == Severity.Error && _blame!.IsUnderFailedProof(graded.Failure),
        graded.Failure.Rule.Stage,
        graded.Failure.Rule.Order);

    /// <summary>The last override that applies decides. None applies to a rule that could not be evaluated.</summary>
    private GradedFailure Grade(RuleFailure failure, int round)
    {
        var graded = new GradedFailure(failure, round) { Severity = Severity.Error };
        if (failure.Crash is null)
        {
            graded.Change = overrides[failure.Rule.Id].LastOrDefault(candidate =>
                candidate.Applies(Analysis.Now, Analysis.Name, () => PositionOf(graded).Path));
            graded.Severity = graded.Change?.Severity ?? failure.Rule.Severity;
        }

        return graded;
    }

    /// <summary>
    /// RFC 7906 §9: members for someone else cost only their own keys, as long as some other is left.
    /// </summary>
    private void SetAsideMembers(List<GradedFailure> failures)
    {
        List<GradedFailure> elsewhere = failures.FindAll(graded =>
            graded is { Severity: Severity.Error, Failure: { Crash: null, Rule.SetsAside: true } }
            && MemberOf(graded.Failure.Subject.Layer) is not null);
        _setAside.UnionWith(elsewhere.Select(graded => MemberOf(graded.Failure.Subject.Layer)!));
        bool someLeft = Analysis.Package.Layers.Exists(layer =>
            (layer.Keys.Count > 0 || Analysis.Protection[layer].State == OpeningState.Sealed)
            && !Report.IsWithin(layer, _setAside));
        if (!someLeft)
        {
            _setAside.Clear();
            return;
        }

        elsewhere.ForEach(failure => (failure.Severity, failure.SetAside) = (Severity.Warning, true));
    }

    private string Default(DefaultError use) => run.Schema.DefaultErrors[use];

    private static Layer? MemberOf(Layer? layer) =>
        layer is null or { Member: not null } ? layer : MemberOf(layer.Parent);

    private PackagePosition PositionOf(GradedFailure graded)
    {
        RuleFailure failure = graded.Failure;
        run.Round = graded.Round;
        run.Begin(failure.Subject);
        return (failure.Crash is null ? PackagePosition.Of((failure.Rule.Check as PackageCheck)?.Where(run)) : null)
            ?? failure.Subject.Position;
    }

    private Finding Describe(GradedFailure graded)
    {
        (Rule rule, RuleSubject subject, Exception? crash) = graded.Failure;
        PackagePosition position = PositionOf(graded);
        run.Steps.Reset();
        string message = crash is not null
            ? $"This rule could not be evaluated, which counts as an error: {crash.Message.TrimEnd('.')}."
            : rule.Logic.Message?.Value.Render(run) ?? rule.Check!.Describe(run);
        string? code = crash is LimitException ? Default(DefaultError.Limit)
            : crash is not null ? Default(DefaultError.Crash) : graded.Change?.Error ?? rule.Error;
        bool byType = !rule.IsConditional
            && subject.Item is Fault { Kind: FaultKind.Malformed or FaultKind.Constraint or FaultKind.Extension };
        string cite = (byType ? position.Node?.Nearest(type => type.Cite) : null) ?? rule.Cite;
        return new Finding(
            rule.Id, cite, graded.SetAside ? $"{message} This member is set aside; its keys are not usable." : message,
            new Place(position))
        {
            Severity = graded.Severity,
            OriginalSeverity = rule.Severity,
            Error = graded.Severity != Severity.Error ? null
                : code == Rule.ByPlace ? CodeOfPlace(graded.Failure, position) ?? Default(DefaultError.NoPlace) : code,
            Related = crash is null && PackagePosition.Of(RelatedTo(rule, subject)) is { } related
                ? [new Place(related)]
                : [],
            OverrideReason = graded.Change is { } change ? Printable.Escape(change.Reason) : null,
            Stage = rule.Stage,
            Layer = subject.Layer,
        };
    }

    /// <summary>A default is reported at its signer, but has the code of the place that it stands in for.</summary>
    private static string? CodeOfPlace(RuleFailure failure, PackagePosition position)
    {
        if (failure.Subject.Item is not DefaultOccurrence given)
        {
            return position.Node?.Nearest(type => type.Error);
        }

        Node? value = failure.Rule.Target is TypeTarget ? failure.Subject.Value : null;
        return value?.Nearest(type => type.Error) ?? given.Site.Nearest(type => type.Error);
    }

    private object? RelatedTo(Rule rule, RuleSubject subject)
    {
        try
        {
            return rule.Logic.Related?.Evaluate(run) ?? (rule.Check as PackageCheck)?.Related(run) ?? subject.Related;
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return null;
        }
    }
}
