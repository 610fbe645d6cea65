using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// One mutant of a run: a small change to a rule, an import, an override or a type. Cases may load different sets of
/// rules, and rules may share a named expression, so it has a mutation for each place where it applies.
/// </summary>
internal sealed class PolicyMutant(List<Mutation> mutations)
{
    /// <summary>What is changed: the id of a rule, or words such as "the type Net".</summary>
    public string Owner => mutations[0].Name.Owner;

    public string Change => mutations[0].Name.Change;

    public string CaseNeeded => mutations[0].CaseNeeded;

    /// <summary>A rule that a package must reach to notice it; null for a change to a type.</summary>
    public string? RuleId => mutations[0].RuleId;

    /// <summary>Its name in each rule that shares it.</summary>
    public IEnumerable<(string Owner, string Change)> Names => mutations.Select(mutation => mutation.Name).Distinct();

    /// <summary>Whether a package gets other findings, or another verdict, than from the unchanged rules.</summary>
    public bool IsNoticedBy(JudgedPackage package) => Breaks(package, package.Recorded);

    /// <summary>Whether it makes a package depart from an expectation, which it meets without it.</summary>
    public bool Breaks(JudgedPackage package, Expectation expected) => mutations.Exists(mutation =>
        mutation.Book == package.Validator.Book && mutation.Loads && mutation.Breaks(package, expected));

    public override string ToString() => $"{Owner}: {Change}";
}
