namespace CmsRules.Core.Rules;

/// <summary>The subjects of <c>fault: KIND</c>.</summary>
/// <param name="Kind">The kind of fault.</param>
/// <param name="InsteadOf">For a rule about one known mistake, the general rule that it takes its faults from.</param>
/// <param name="Variables">The variables.</param>
internal sealed record FaultTarget(FaultKind Kind, Scalar? InsteadOf, DataType Variables)
    : Target(Variables, (run, rule) => ((FaultTarget)rule.Target).Judge(run, rule))
{
    public static FaultTarget? Read(YamlMap rule, RuleLanguage language, YamlBinder binder)
    {
        if (binder.Name<FaultKind>(rule["fault"], "kind of fault") is not { } kind)
        {
            return null;
        }

        Scalar? insteadOf = binder.Text(rule["instead-of"]);
        return new FaultTarget(kind, insteadOf, language.FaultVariables)
        {
            IndexKeys = [kind],
            RunsLast = insteadOf is null,
        };
    }

    /// <summary>What expressions can ask about a fault.</summary>
    public static IEnumerable<Member> Facts(Schema schema)
    {
        var names = schema.AllTypes.SelectMany(type => type.Fields).Select(field => field.Name).Concat(schema.OidNames);
        return
        [
            Fact<RuleRun, Fault>.Of("message", DataType.String, "What the decoder says.", (_, it) => it.Message),
            Fact<RuleRun, Fault>.Of(
                "field", DataType.SymbolOf("field", names.Distinct()),
                "The field, table entry or content type that has the fault.", (_, it) => it.Node?.Field.Name ?? ""),
            Fact<RuleRun, Fault>.Of(
                "found", DataType.String, "The tag that stands there, as in `OCTET STRING` or `constructed [1]`.",
                (_, it) => it.Found),
        ];
    }

    /// <summary>Refuses an <c>instead-of</c> that would do nothing, or would waive what cannot be waived.</summary>
    public static void CheckInsteadOf(Rule rule, RuleIndex rules, YamlBinder binder)
    {
        if (rule.Source["instead-of"] is not { } name)
        {
            return;
        }

        if (rule.Target is not FaultTarget own || !rule.IsConditional)
        {
            binder.Add(rule.Source.KeyMark("instead-of"), "'instead-of' goes with 'fault' and 'when'");
            return;
        }

        if (binder.Find(name, "rule", rules.ById) is not { } general)
        {
            return;
        }

        if (general.Target is not FaultTarget { InsteadOf: null } other || other.Kind != own.Kind)
        {
            binder.Add(name.At, $"'{general.Id}' is not a general rule about the same kind of fault");
        }
        else if (!general.Waivable && (rule.Waivable || rule.Severity != Severity.Error))
        {
            binder.Add(name.At, $"'{general.Id}' cannot be waived, so this must be an error with 'waivable: false'");
        }
    }

    private void Judge(RuleRun run, Rule rule)
    {
        int before = run.Failures.Count;
        string general = InsteadOf?.Text ?? rule.Id;
        foreach (Fault fault in run.Input.Faults)
        {
            if (fault.Kind != Kind || run.Claimed.Contains((fault, general)))
            {
                continue;
            }

            run.Steps.Reset();
            Outcome outcome = run.Judge(rule, new RuleSubject(fault, fault.Container));
            if (outcome == Outcome.Failed && InsteadOf is not null)
            {
                run.Claimed.Add((fault, general));
            }
        }

        // Every fault that such a rule meets is a failure, so it holds where it has met none.
        if (run.Failures.Count == before)
        {
            run.Observer?.Invoke(rule, run.Whole, Outcome.Held);
        }
    }
}

/// <summary>The form <c>fault</c>: each fault of the rule's kind is a finding.</summary>
internal sealed class NoFault : Check
{
    public override bool Holds(RuleRun run) => false;

    public override string Describe(RuleRun run) => ((Fault)run.Subject.Item).Message;
}
