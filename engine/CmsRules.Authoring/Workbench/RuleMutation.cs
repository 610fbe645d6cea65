using CmsRules.Authoring.Cases;
using CmsRules.Rules;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench;

/// <summary>A set of rules with a mutant in the place of one rule.</summary>
internal sealed class RuleMutation : Mutation
{
    private readonly Mutant _mutant;
    private readonly Lazy<RuleIndex> _alone;

    public RuleMutation(Mutant mutant, Rulebook book)
        : base(book, mutant.Rule.Id, mutant.Change, mutant.CaseNeeded)
    {
        (_mutant, RuleId, Site, IsNeedless) = (mutant, mutant.Rule.Id, mutant.Site, mutant.IsNeedless);
        _alone = new(() => new RuleIndex(mutant.Load(book) is { } changed ? [changed] : []));
    }

    public override bool Loads => _mutant.Source is null || _alone.Value.All.Count > 0;

    public override bool Breaks(JudgedPackage package, Expectation expected)
    {
        // Where neither the rule nor its mutant finds anything or leaves it unchecked, the report cannot differ.
        (Rule rule, RuleIndex alone) = (_mutant.Rule, _alone.Value);
        bool mayDiffer = package.Troubles(rule.Id)
            || (rule.Check is Template && package.Analysis.Receiver.Templates.Length > 0)
            || new Evaluation(package.Analysis, alone).Run() is { Failures.Count: > 0 } or { Unchecked.Count: > 0 };
        if (!mayDiffer)
        {
            return false;
        }

        var whole = new RuleIndex([.. Book.Rules.All.SelectMany(other => other == rule ? alone.All : [other])]);
        return expected.Differences(package.Validator.Judge(package.Analysis, whole)).Count > 0;
    }
}
