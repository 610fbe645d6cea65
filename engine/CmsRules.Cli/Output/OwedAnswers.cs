using System.Security.Cryptography;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>The answers for one input, made but not yet written; or why they could not be made.</summary>
internal sealed record OwedAnswers(List<Answer> Messages, List<string> Warnings, string? Problem = null)
{
    public static OwedAnswers For(CheckedFile file)
    {
        try
        {
            // A file is accepted as a whole, so a good package beside a bad one gets no receipt.
            List<AnswerSet> sets = [.. file.Reports.Where(each => each.Verdict == file.Verdict).Select(AnswerSet.For)];
            return new OwedAnswers(
                [.. sets.SelectMany(set => set.Messages)], [.. sets.SelectMany(set => set.Warnings)]);
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            string cause = problem switch
            {
                LoadException refusal => $"{refusal.Mistakes[0]}",
                CryptographicException or IOException => Printable.Escape(problem.Message),
                _ => Program.Fault(problem),
            };
            return new OwedAnswers([], [], cause);
        }
    }
}

/// <summary>What became of the answers for one input.</summary>
/// <param name="Files">The files that were written.</param>
/// <param name="Warnings">Why something that was asked for is not owed, or is not encrypted.</param>
/// <param name="Problem">Why an answer that is owed was not written.</param>
internal sealed record AnswerOutcome(List<string> Files, List<string> Warnings, string? Problem);
