namespace CmsRules.Rules.Facts;

/// <summary>Declares the facts about a part of a package. The base class has the kinds of fact.</summary>
internal sealed class Fact<T> : Fact<Evaluation, T>
    where T : class;
