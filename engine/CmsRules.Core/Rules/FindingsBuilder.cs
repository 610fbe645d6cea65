namespace CmsRules.Core.Rules;

/// <summary>The error codes of findings whose rule cannot supply one.</summary>
/// <param name="Limit">For a rule that ran out of steps.</param>
/// <param name="Crash">For a rule that could not be evaluated for another reason.</param>
/// <param name="NoPlace">For a rule with <c>by-place</c>, where no type around the place has a code.</param>
internal sealed record FallbackErrors(string Limit, string Crash, string NoPlace);

/// <summary>Turns the rules that did not hold into findings and a verdict.</summary>
internal class FindingsBuilder(RuleRun run, ILookup<string, Override> overrides, FallbackErrors fallbacks)
{
    /// <summary>The time that an override's <c>until</c> is compared with.</summary>
    public DateTimeOffset Now { get; protected init; } = DateTimeOffset.MaxValue;

    /// <summary>The name that an override's <c>files</c> are matched against.</summary>
    public string? InputName { get; protected init; }

    /// <summary>How many findings of one rule and severity are listed.</summary>
    public int MaxRepeats { get; protected init; } = int.MaxValue;

    /// <summary>How many findings were left out for that.</summary>
    public int Omitted { get; private set; }

    public static Verdict VerdictOf(IReadOnlyList<Finding> findings, bool allWasChecked)
    {
        if (findings is [{ Severity: Severity.Error }, ..])
        {
            return Verdict.Rejected;
        }

        return allWasChecked ? Verdict.Accepted : Verdict.Incomplete;
    }

    /// <summary>The errors, then the warnings, then the notices.</summary>
    public List<Finding> Findings(List<RuleFailure> failures)
    {
        List<Finding> findings = [];
        if (failures.Count == 0)
        {
            return findings;
        }

        Dictionary<(Severity, string), int> counts = [];
        foreach (GradedFailure graded in Arrange(failures.ConvertAll(Grade)))
        {
            var kind = (graded.Severity, graded.Failure.Rule.Id);
            counts[kind] = counts.GetValueOrDefault(kind) + 1;
            if (counts[kind] <= MaxRepeats)
            {
                findings.Add(Describe(graded));
            }
            else
            {
                Omitted++;
            }
        }

        return findings;
    }

    /// <summary>The failures to report, in their order. The most severe must come first.</summary>
    protected virtual IEnumerable<GradedFailure> Arrange(List<GradedFailure> failures) =>
        failures.OrderBy(graded => (graded.Severity, graded.Failure.Rule.Order));

    /// <summary>Where a failure stands. The run has turned to its subject.</summary>
    protected virtual InputPosition PositionOf(RuleFailure failure) => failure.Subject switch
    {
        { Item: Fault { Node: { } node } fault } => InputPosition.Of(node) with { Bytes = fault.Place },
        { Item: Fault fault } => InputPosition.Of(fault.Place),
        { Value: { } value } => InputPosition.Of(value),
        _ => InputPosition.Of(new Region(run.Input.Input)),
    };

    /// <summary>A second place that has to do with a failure.</summary>
    /// <param name="failure">The failure, to whose subject the run has turned.</param>
    /// <param name="named">What the rule's <c>related</c> gives, if it has one.</param>
    protected virtual InputPosition? RelatedTo(RuleFailure failure, object? named) =>
        named is Node value ? InputPosition.Of(value) : null;

    /// <summary>The code for <c>error: by-place</c>.</summary>
    protected virtual string? CodeOfPlace(RuleFailure failure, InputPosition position) =>
        position.Node?.Nearest(type => type.Error);

    /// <summary>The last override that applies decides. None applies to a rule that could not be evaluated.</summary>
    public GradedFailure Grade(RuleFailure failure)
    {
        if (failure.Crash is not null)
        {
            return new GradedFailure(failure) { Severity = Severity.Error };
        }

        Override? change = overrides[failure.Rule.Id]
            .LastOrDefault(candidate => candidate.Applies(Now, InputName, () => TurnTo(failure).Path));
        return new GradedFailure(failure) { Change = change, Severity = change?.Severity ?? failure.Rule.Severity };
    }

    private InputPosition TurnTo(RuleFailure failure)
    {
        run.Round = failure.Round;
        run.Begin(failure.Subject);
        return PositionOf(failure);
    }

    private Finding Describe(GradedFailure graded)
    {
        RuleFailure failure = graded.Failure;
        InputPosition position = TurnTo(failure);
        run.Steps.Reset();
        string message = graded.Remark is null ? MessageOf(failure) : $"{MessageOf(failure)} {graded.Remark}";
        return new Finding(failure.Rule.Id, CiteOf(failure, position), message, new Place(position))
        {
            Severity = graded.Severity,
            OriginalSeverity = failure.Rule.Severity,
            Error = graded.Severity == Severity.Error ? CodeOf(graded, position) : null,
            Related = RelatedPlaces(failure),
            OverrideReason = graded.Change is { } change ? Printable.Escape(change.Reason) : null,
            Source = failure.Rule,
            Container = failure.Subject.Container,
        };
    }

    private string MessageOf(RuleFailure failure)
    {
        if (failure.Crash is { } crash)
        {
            return $"This rule could not be evaluated, which counts as an error: {crash.Message.TrimEnd('.')}.";
        }

        return failure.Rule.Expressions.Message?.Value.Render(run) ?? failure.Rule.Check!.Describe(run);
    }

    /// <summary>A general rule about values that break their type cites the clause that defines the type.</summary>
    private static string CiteOf(RuleFailure failure, InputPosition position)
    {
        bool breaksType =
            failure.Subject.Item is Fault { Kind: FaultKind.Malformed or FaultKind.Constraint or FaultKind.Extension };
        string? ofType = breaksType && !failure.Rule.IsConditional ? position.Node?.Nearest(type => type.Cite) : null;
        return ofType ?? failure.Rule.Cite;
    }

    private string? CodeOf(GradedFailure graded, InputPosition position)
    {
        RuleFailure failure = graded.Failure;
        if (failure.Crash is not null)
        {
            return failure.Crash is LimitException ? fallbacks.Limit : fallbacks.Crash;
        }

        string? code = graded.Change?.Error ?? failure.Rule.Error;
        return code == Rule.ByPlace ? CodeOfPlace(failure, position) ?? fallbacks.NoPlace : code;
    }

    private Place[] RelatedPlaces(RuleFailure failure)
    {
        if (failure.Crash is not null)
        {
            return [];
        }

        try
        {
            object? named = failure.Rule.Expressions.Related?.Evaluate(run);
            return RelatedTo(failure, named) is { } related ? [new Place(related)] : [];
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return [];
        }
    }
}
