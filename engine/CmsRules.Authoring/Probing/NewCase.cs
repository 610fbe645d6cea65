using System.Text;
using CmsRules.Authoring.Recipes;
using CmsRules.Authoring.Storage;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing;

/// <summary>A trial that is worth keeping as a case.</summary>
/// <param name="Trial">The trial.</param>
/// <param name="Rule">The rule that it was found for; null if it was for a type.</param>
internal sealed record NewCase(Trial Trial, string? Rule)
{
    /// <summary>What was changed, and what the policy does with it, for the author to confirm.</summary>
    public string About
    {
        get
        {
            string RulesThat(bool reject) => string.Join(" and ", Trial.Findings
                .Where(found => (found.Value == Severity.Error) == reject).Select(found => found.Key));
            string warning = Trial.Findings.GetValueOrDefault(Rule ?? "", Severity.Error) == Severity.Error ? "" : $", with a finding of {Rule}";
            string treatment = Trial.Verdict == Verdict.Rejected ? $"Rejected by {RulesThat(reject: true)}" : $"{Trial.Verdict}";
            string changes = Trial.Changes.Count == 0 ? "" : $", with {string.Join(", then ", Trial.Changes)}";
            return $"{treatment}{warning}. It is {Path.GetFileName(Trial.Seed.Source.Path)}{changes}.";
        }
    }

    /// <summary>
    /// Picks few trials that together notice every mutant which any of them does. It goes rule by rule, and prefers a
    /// sound package that needs few changes and that no other rule rejects.
    /// </summary>
    public static List<NewCase> Choose(List<Search> searches, List<PolicyMutant> alive, Corpus corpus)
    {
        List<(Trial Trial, JudgedPackage Package)> pool =
            [.. searches.SelectMany(search => search.Useful).Select(trial => (trial, trial.Judge(corpus)!))];
        Dictionary<PolicyMutant, List<Trial>> noticers = alive.ToDictionary(
            mutant => mutant, mutant => pool.Where(each => mutant.IsNoticedBy(each.Package)).Select(each => each.Trial).ToList());
        pool.ForEach(each => each.Package.Report.Dispose());

        List<NewCase> chosen = [];
        foreach (Search search in searches)
        {
            List<PolicyMutant> Left() => alive.FindAll(mutant => mutant.RuleId == search.Id);
            while (Left().SelectMany(mutant => noticers[mutant]).CountBy(trial => trial).ToList() is [_, ..] candidates)
            {
                Trial best = candidates.OrderBy(each => !each.Key.IsSound)
                    .ThenBy(each => each.Key.Findings.Count(found => found.Key != search.Id && found.Value == Severity.Error))
                    .ThenByDescending(each => each.Value)
                    .ThenBy(each => each.Key.Changes.Count).First().Key;
                chosen.Add(new NewCase(best, search.Id));
                alive.RemoveAll(mutant => noticers[mutant].Contains(best));
            }
        }

        return chosen;
    }

    /// <summary>Writes it beside its seed, whose paths it shares, under a name that no file has. Gives that path.</summary>
    public string Write(PendingFiles files)
    {
        YamlMap document = Trial.Case.Copy();
        document.Entries.Insert(document.Entries.FindIndex(entry => entry.Key.Text == "version") + 1, (new Scalar("about"), About));
        string stem = string.Concat((Rule ?? "types").Take(80).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        string PathOf(int number) => Path.Combine(Path.GetDirectoryName(Trial.Seed.Source.Path)!, $"probe-{stem}-{number}.yaml");
        using PendingFile file = files.Create(PathOf(1));
        file.Stream.Write(Encoding.UTF8.GetBytes(RecipeText.Of(document)));

        // The bytes of a case are written over by test --update, so that name must be free too.
        int free = Enumerable.Range(1, int.MaxValue).First(
            number => !Path.Exists(Path.ChangeExtension(PathOf(number), ".der")) && file.TryCommitAs(PathOf(number)));
        return PathOf(free);
    }
}
