using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing;

/// <summary>What probing a policy showed.</summary>
/// <param name="Rules">For each rule, what it rejects and accepts.</param>
/// <param name="NewCases">Cases that notice mutants which the corpus does not.</param>
/// <param name="Mutants">How many mutants there are, without those that are listed as equivalent.</param>
/// <param name="Unnoticed">Those that neither the corpus nor the new cases notice.</param>
/// <param name="Packages">How many packages were tried.</param>
/// <param name="RanOutOfTime">The clock ended it, so another run may find more.</param>
internal sealed record ProbeResult(
    List<RuleExamples> Rules,
    List<NewCase> NewCases,
    int Mutants,
    List<PolicyMutant> Unnoticed,
    int Packages,
    bool RanOutOfTime);
