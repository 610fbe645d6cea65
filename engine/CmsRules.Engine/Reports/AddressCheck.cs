using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules;
using CmsRules.Rules.Subjects;

namespace CmsRules.Reports;

/// <summary>
/// Tells, before a layer is opened, whether its attributes name other receivers (RFC 7906 §9). It runs the built-in
/// rules that set a member aside for an attribute. Those ask only for the attribute and the receiver, whereas a
/// policy's own may need facts that are not there yet.
/// </summary>
internal sealed class AddressCheck(Analysis analysis, Rulebook book)
{
    private Evaluation Run => field ??= new Evaluation(analysis, book.Rules);

    private ReportBuilder Grader => field ??= new ReportBuilder(Run, book.Overrides);

    private Rule[] Rules => field ??=
        [.. book.Rules.All.Where(rule => rule is { SetsAside: true, File.IsBuiltIn: true, Target: AttributeTarget })];

    /// <summary>It is false outside a collection, where a package for someone else is rejected as a whole.</summary>
    public bool NamesOthers(Layer layer) =>
        layer.InnermostMember is not null && !analysis.Unavailable.HasFlag(Checks.Receiver)
        && layer.Owners.SelectMany(owner => owner.Occurrences).Any(NamesOthers);

    private bool NamesOthers(Occurrence occurrence)
    {
        Run.Failures.Clear();
        foreach (Rule rule in Rules)
        {
            var target = (AttributeTarget)rule.Target;
            if (target.Attributes.Contains(occurrence.Definition))
            {
                target.Judge(Run, rule, occurrence);
            }
        }

        return Run.Failures.Exists(it => it.Crash is null && Grader.Grade(it).Severity == Severity.Error);
    }
}
