using CmsRules.Rules;
using CmsRules.Rules.Facts;

namespace CmsRules;

/// <summary>The CMS side of the core's rules.</summary>
internal static class CmsRuleExtensions
{
    extension(Rule rule)
    {
        public Stage Stage => ((RuleAnnotation)rule.Annotation!).Stage;

        public bool SetsAside => ((RuleAnnotation)rule.Annotation!).SetsAside;
    }

    extension(Rulebook book)
    {
        public FactTypes Facts => ((CmsLanguage)book.Language).Facts;

        public CmsSchema Schema => book.Facts.Schema;

        public Vocabulary Vocabulary => book.Language.Vocabulary;
    }
}
