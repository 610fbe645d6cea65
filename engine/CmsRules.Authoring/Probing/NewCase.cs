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
    private const int MaxStem = 80;

    /// <summary>What was changed, and what the policy does with it, for the author to confirm.</summary>
    public string About
    {
        get
        {
            string changes = Trial.Changes.Count == 0 ? "" : $", with {string.Join(", then ", Trial.Changes)}";
            return $"{Treatment()}. It is {Path.GetFileName(Trial.Seed.Source.Path)}{changes}.";
        }
    }

    /// <summary>
    /// Picks few trials that together notice every mutant which any of them does. It goes rule by rule, and prefers a
    /// sound package that needs few changes and that no other rule rejects. Those mutants are taken off the list.
    /// </summary>
    public static List<NewCase> Choose(List<Search> searches, List<PolicyMutant> alive, Corpus corpus)
    {
        Dictionary<PolicyMutant, List<Trial>> noticers = NoticersOf(alive, searches, corpus);
        List<NewCase> chosen = [];
        foreach (Search search in searches)
        {
            while (BestFor(search.Id, alive, noticers) is { } best)
            {
                chosen.Add(new NewCase(best, search.Id));
                alive.RemoveAll(mutant => noticers[mutant].Contains(best));
            }
        }

        return chosen;
    }

    /// <summary>Writes it under a free name beside its seed, whose paths it shares. Gives that path.</summary>
    public string Write(PendingFiles files)
    {
        YamlMap document = Trial.Case.Copy();
        int afterVersion = document.Entries.FindIndex(entry => entry.Key.Text == "version") + 1;
        document.Entries.Insert(afterVersion, (new Scalar("about"), About));

        using PendingFile file = files.Create(PathOf(1));
        file.Stream.Write(Encoding.UTF8.GetBytes(RecipeText.Of(document)));
        for (int number = 1; ; number++)
        {
            // The bytes of a case are written over by test --update, so that name must be free too.
            string path = PathOf(number);
            if (!Path.Exists(Path.ChangeExtension(path, ".der")) && file.TryCommitAs(path))
            {
                return path;
            }
        }
    }

    /// <summary>For each mutant, the trials that notice it, whichever search found them.</summary>
    private static Dictionary<PolicyMutant, List<Trial>> NoticersOf(
        List<PolicyMutant> mutants, List<Search> searches, Corpus corpus)
    {
        var noticers = mutants.ToDictionary(mutant => mutant, _ => new List<Trial>());
        foreach (Trial trial in searches.SelectMany(search => search.Useful))
        {
            JudgedPackage package = trial.Judge(corpus)!;
            using Report report = package.Report;
            foreach (PolicyMutant mutant in mutants.Where(mutant => mutant.IsNoticedBy(package)))
            {
                noticers[mutant].Add(trial);
            }
        }

        return noticers;
    }

    /// <summary>Null if no trial notices a mutant of the rule that is still alive.</summary>
    private static Trial? BestFor(
        string? rule, List<PolicyMutant> alive, Dictionary<PolicyMutant, List<Trial>> noticers)
    {
        var candidates =
            from mutant in alive
            where mutant.RuleId == rule
            from trial in noticers[mutant]
            group mutant by trial into noticed
            let trial = noticed.Key
            let otherRejections = trial.RejectedBy.Count(other => other != rule)
            orderby trial.IsSound descending, otherRejections, noticed.Count() descending, trial.Changes.Count
            select trial;
        return candidates.FirstOrDefault();
    }

    private string Treatment()
    {
        string verdict = Trial.Verdict == Verdict.Rejected
            ? $"Rejected by {string.Join(" and ", Trial.RejectedBy)}"
            : $"{Trial.Verdict}";
        bool warns = Rule is not null && Trial.Findings.ContainsKey(Rule) && !Trial.RejectedBy.Contains(Rule);
        return warns ? $"{verdict}, with a finding of {Rule}" : verdict;
    }

    private string PathOf(int number)
    {
        var stem = (Rule ?? "types").Take(MaxStem).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-');
        return Trial.Seed.Beside($"probe-{string.Concat(stem)}-{number}.yaml");
    }
}
