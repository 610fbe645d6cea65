using CmsRules.Layers;

namespace CmsRules.Rules.Subjects;

/// <summary>The subjects of <c>fault: KIND</c>. A fault may come without any layer, so it has few variables.</summary>
internal sealed record FaultTarget(DataType Variables, Action<RuleRun, Rule> JudgeAll) : Target(Variables, JudgeAll)
{
    public static FaultTarget? Read(YamlMap rule, SubjectTable subjects, YamlBinder binder)
    {
        if (binder.Name<FaultKind>(rule["fault"], "kind of fault") is not { } kind)
        {
            return null;
        }

        // A rule with a condition is about one known mistake, and takes its faults away from the general rule.
        var variables =
            DataType.Record("variables", () => [SubjectTable.Itself(subjects.Facts.Fault), SubjectTable.Now]);
        return new(variables, (run, own) => Judge((Evaluation)run, own, kind))
        {
            IndexKeys = [kind],
            RunsLast = rule["when"] is null,
        };
    }

    private static void Judge(Evaluation run, Rule rule, FaultKind kind)
    {
        int before = run.Failures.Count;
        foreach ((Fault fault, Layer? layer) in run.Analysis.Package.Faults)
        {
            // Of the built-in rules, only one reports a fault. A policy adds findings, or overrides by name.
            if (fault.Kind != kind || (rule.File.IsBuiltIn && run.Reported.Contains(fault)))
            {
                continue;
            }

            run.Steps.Reset();
            if (run.Judge(rule, new RuleSubject(fault, layer)) == Outcome.Failed && rule.File.IsBuiltIn)
            {
                run.Reported.Add(fault);
            }
        }

        if (run.Failures.Count == before)
        {
            run.Observer?.Invoke(rule, new RuleSubject(run.Analysis), Outcome.Held);
        }
    }
}
