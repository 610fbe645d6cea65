using CmsRules.Cryptography;
using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Rules;
using CmsRules.Syntax;
using CmsRules.Trust;

namespace CmsRules.Reports;

/// <summary>Turns the rules that did not hold into findings and a verdict.</summary>
internal sealed class ReportBuilder(Evaluation run, ILookup<string, Override> overrides)
{
    private readonly HashSet<Layer> _setAside = [];
    private readonly HashSet<Signer> _distrusted = [];
    private int _omitted;

    private Analysis Analysis => run.Analysis;

    public Report Build()
    {
        List<Finding> findings = run.Hits.Count == 0 ? [] : Findings();
        if (findings is not [{ Severity: Severity.Error }, ..] && Backstop.Find(Analysis, _setAside) is { } unjudged)
        {
            findings.Insert(0, unjudged);
        }

        var gaps = new Gaps(Analysis, run);
        return new Report(Analysis, run.Subjects.Keys)
        {
            Verdict = findings is [{ Severity: Severity.Error }, ..] ? Verdict.Rejected
                : gaps.AllSkipped ? Verdict.Accepted
                : Verdict.Incomplete,
            Findings = findings,
            Unchecked = gaps.Listed,
            Omitted = _omitted + gaps.Omitted,
            SetAside = _setAside,
            Distrusted = _distrusted,
        };
    }

    private List<Finding> Findings()
    {
        List<Weighed> hits = run.Hits.ConvertAll(Weigh);
        SetAsideMembers(hits);
        _distrusted.UnionWith(hits.Where(Distrusts).Select(hit => hit.Hit.Case.Signer).OfType<Signer>());
        List<Finding> findings = [];
        var groups = hits.GroupBy(hit => (hit.Severity, hit.Hit.Rule))
            .OrderBy(group => (group.Key.Severity, group.Key.Rule.Stage, group.Key.Rule.Order));
        foreach (var repeats in groups)
        {
            int most = Math.Max(1, Analysis.Options.Limits.RepeatedFindings);
            findings.AddRange(repeats.Take(most).Select(Describe));
            _omitted += Math.Max(0, repeats.Count() - most);
        }

        return findings;
    }

    /// <summary>The last override that applies decides. None applies to a rule that could not be evaluated.</summary>
    private Weighed Weigh(Hit hit)
    {
        Override? change = hit.Crash is not null ? null : overrides[hit.Rule.Id]
            .LastOrDefault(candidate => candidate.Applies(Analysis.Now, Analysis.Name, () => SpotOf(hit).Path));
        return new Weighed(hit, change)
        { Severity = hit.Crash is not null ? Severity.Error : change?.Severity ?? hit.Rule.Severity };
    }

    /// <summary>
    /// RFC 7906 §9: members for someone else cost only their own keys, as long as some other is left.
    /// </summary>
    private void SetAsideMembers(List<Weighed> hits)
    {
        List<Weighed> elsewhere = hits.FindAll(hit =>
            hit is { Severity: Severity.Error, Hit: { Crash: null, Rule.SetsAside: true } }
            && MemberOf(hit.Hit.Case.Layer) is not null);
        _setAside.UnionWith(elsewhere.Select(hit => MemberOf(hit.Hit.Case.Layer)!));
        bool someLeft = Analysis.Package.Layers.Exists(layer =>
            (layer.Keys.Count > 0 || Analysis.Protection[layer].State == OpeningState.Sealed)
            && !Report.IsWithin(layer, _setAside));
        if (!someLeft)
        {
            _setAside.Clear();
            return;
        }

        elsewhere.ForEach(hit => (hit.Severity, hit.SetAside) = (Severity.Warning, true));
    }

    private static bool Distrusts(Weighed hit) => hit.Severity == Severity.Error
        && (hit.Hit.Rule.Stage == Stage.Trust || (hit.Change?.Error ?? hit.Hit.Rule.Error) == "notAuthorized");

    private static Layer? MemberOf(Layer? layer) =>
        layer is null or { Member: not null } ? layer : MemberOf(layer.Parent);

    private Spot SpotOf(Hit hit)
    {
        (run.Case, run.Steps) = (hit.Case, 0);
        return (hit.Crash is null ? Spot.Of(hit.Rule.Check.Where(run)) : null) ?? hit.Case.Spot;
    }

    private Finding Describe(Weighed weighed)
    {
        (Rule rule, Case subject, Exception? crash) = weighed.Hit;
        Spot spot = SpotOf(weighed.Hit);
        run.Steps = 0;
        string message = crash is not null
            ? $"This rule could not be evaluated, which counts as an error: {crash.Message.TrimEnd('.')}."
            : rule.Logic.Message?.Value.Render(run) ?? rule.Check.Describe(run);
        string? code = crash is LimitException ? "insufficientMemory"
            : crash is not null ? "other" : weighed.Change?.Error ?? rule.Error;
        bool byType = !rule.IsConditional
            && subject.Subject is Fault { Kind: FaultKind.Malformed or FaultKind.Constraint or FaultKind.Extension };
        string cite = (byType ? spot.Node?.Nearest(type => type.Cite) : null) ?? rule.Cite;
        return new Finding(
            rule.Id, cite, weighed.SetAside ? $"{message} This member is set aside; its keys are not usable." : message,
            new Place(spot))
        {
            Severity = weighed.Severity,
            OriginalSeverity = rule.Severity,
            Error = weighed.Severity != Severity.Error ? null
                : code == Rule.ByPlace ? CodeOfPlace(weighed.Hit, spot) ?? "decodeFailure" : code,
            Related = crash is null && Spot.Of(RelatedTo(rule, subject)) is { } related ? [new Place(related)] : [],
            OverrideReason = weighed.Change is { } change ? Text.Printable.Escape(change.Reason) : null,
            Stage = rule.Stage,
            Layer = subject.Layer,
        };
    }

    /// <summary>A default is reported at its signer, but has the code of the place that it stands in for.</summary>
    private static string? CodeOfPlace(Hit hit, Spot spot)
    {
        if (hit.Case.Subject is not DefaultOccurrence given)
        {
            return spot.Node?.Nearest(type => type.Error);
        }

        Node? value = hit.Rule.Subject == SubjectKind.Type ? hit.Case.Value : null;
        return value?.Nearest(type => type.Error) ?? given.Site.Nearest(type => type.Error);
    }

    private object? RelatedTo(Rule rule, Case subject)
    {
        try
        {
            return rule.Logic.Related?.Run(run) ?? rule.Check.Related(run) ?? subject.Related;
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return null;
        }
    }

    private sealed record Weighed(Hit Hit, Override? Change)
    {
        public Severity Severity { get; set; }

        public bool SetAside { get; set; }
    }
}
