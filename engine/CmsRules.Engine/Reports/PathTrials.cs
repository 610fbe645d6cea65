using CmsRules.Pipeline;
using CmsRules.Trust;

namespace CmsRules.Reports;

/// <summary>
/// Tries the other paths of a package's signers. One path is enough if the package is accepted with it, and only the
/// rules can tell that: a path brings its defaults, and a policy may ask anything of its certificates.
/// </summary>
internal static class PathTrials
{
    private const int MaxTrials = 32;

    /// <summary>Leaves the analysis with the first choice that has no error, or else the fewest.</summary>
    public static void Run(Analysis analysis, Func<Analysis, Report> judge)
    {
        // Each trial goes over the whole package again. So a large package gets fewer: together they may cost as much
        // as one package of the largest size that the limits allow.
        PackageBudget budget = analysis.Package.Budget;
        long trials = Math.Clamp(budget.Limits.Nodes / Math.Max(1, budget.Nodes.Spent), 2, MaxTrials);
        (PathChoice Paths, int Errors) best = (analysis.Paths, int.MaxValue);
        for (int trial = 1; ; trial++)
        {
            Report report = judge(analysis);
            if (report.Blame is not { } blame)
            {
                return;
            }

            int errors = report.Findings.Count(finding => finding.Severity == Severity.Error);
            best = errors < best.Errors ? (analysis.Paths, errors) : best;
            if (trial == trials || analysis.Paths.Next(blame.Paths, blame.Layers) is not { } next)
            {
                break;
            }

            analysis.Use(next);
        }

        if (best.Paths != analysis.Paths)
        {
            analysis.Use(best.Paths);
        }
    }
}
