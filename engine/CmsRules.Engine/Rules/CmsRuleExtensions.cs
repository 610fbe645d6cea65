using CmsRules.Layers;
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

        public bool SparesMail => ((RuleAnnotation)rule.Annotation!).SparesMail;

        public string? Hint => ((RuleAnnotation)rule.Annotation!).Hint;
    }

    extension(Finding finding)
    {
        /// <summary>The layer that it is about; null outside all layers.</summary>
        public Layer? Layer => (Layer?)finding.Container;
    }

    extension(Rulebook book)
    {
        public FactTypes Facts => ((CmsLanguage)book.Language).Facts;

        public CmsSchema Schema => book.Facts.Schema;

        public Vocabulary Vocabulary => book.Language.Vocabulary;
    }
}
