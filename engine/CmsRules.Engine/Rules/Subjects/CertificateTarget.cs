namespace CmsRules.Rules.Subjects;

/// <summary>The subjects of <c>each: certificate</c>, which a plain value can have as well as a package.</summary>
internal sealed record CertificateTarget(DataType Variables, Action<RuleRun, Rule> JudgeAll)
    : Target(Variables, JudgeAll);
