using CmsRules.Expressions;
using CmsRules.Rules.Facts;
using CmsRules.Syntax;

namespace CmsRules.Rules;

/// <summary>What a set of rule files comes to once it is loaded.</summary>
internal sealed record Rulebook(
    FactTypes Facts,
    Vocabulary Vocabulary,
    IReadOnlyList<RuleFile> Files,
    RuleIndex Rules,
    ILookup<string, Override> Overrides)
{
    public Schema Schema => Facts.Schema;
}
