namespace CmsRules.Authoring.Cases;

/// <summary>How a case ended. It holds nothing of the package, so that very many can be kept.</summary>
/// <param name="Case">The case.</param>
/// <param name="Problems">What differs from its expectation, or its mistakes.</param>
/// <param name="Updated">The files that the run rewrote.</param>
/// <param name="Time">How long it took.</param>
internal sealed record CaseResult(CorpusCase Case, string[] Problems, string[] Updated, TimeSpan Time)
{
    public bool Passed => Problems.Length == 0;
}
