using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring.Workbench;

/// <summary>What mutating a policy against a corpus showed.</summary>
/// <param name="Noticed">How many mutants made some case fail.</param>
/// <param name="Survivors">Those that no case noticed.</param>
/// <param name="Equivalent">Those that no case noticed, and that are listed as no different, with the reason.</param>
/// <param name="Stale">Entries of that list that name no surviving mutant.</param>
/// <param name="NotMutated">What was left alone, a line for each kind.</param>
internal sealed record MutationResult(
    int Noticed,
    List<PolicyMutant> Survivors,
    List<(PolicyMutant Mutant, string Reason)> Equivalent,
    List<string> Stale,
    List<string> NotMutated);

/// <summary>Judges the cases' packages again under each mutant, and sorts out those that no case notices.</summary>
internal static class MutationTest
{
    public const string EquivalentsFile = "equivalent-mutants.yaml";

    public static MutationResult Run(
        PolicyMutants mutants, IReadOnlyList<CaseRun> runs, IEnumerable<string> corpusPaths, Action<int, int> progress)
    {
        Dictionary<(string Owner, string Change), string> listed = ReadEquivalents(corpusPaths);
        List<(JudgedPackage Package, Expectation Expected)> cases =
            [.. runs.Where(run => run.Report is not null).Select(run => (JudgedPackage.Of(run), run.Expectation!))];
        List<PolicyMutant> unnoticed = [];
        foreach ((int at, PolicyMutant mutant) in mutants.All.Index())
        {
            // The cases in which the rule fails are the likeliest to notice, so they are tried first.
            if (!cases.OrderBy(each => !each.Package.Troubles(mutant.Owner))
                .Any(each => mutant.Breaks(each.Package, each.Expected)))
            {
                unnoticed.Add(mutant);
            }

            progress(at + 1, mutants.All.Count);
        }

        var result = new MutationResult(mutants.All.Count - unnoticed.Count, [], [], [], mutants.NotMutated.Lines());
        foreach (PolicyMutant mutant in unnoticed)
        {
            if (listed.Remove(mutant.Names.FirstOrDefault(listed.ContainsKey), out string? reason))
            {
                result.Equivalent.Add((mutant, reason));
            }
            else
            {
                result.Survivors.Add(mutant);
            }
        }

        // The entries that are left name no survivor. They are stale, unless they name what this run left alone.
        var stale = listed.Keys.Where(entry => !mutants.PassesOver(entry.Owner, entry.Change));
        result.Stale.AddRange(stale.Select(entry => $"{entry.Owner}: {entry.Change}"));
        return result;
    }

    private static Dictionary<(string, string), string> ReadEquivalents(IEnumerable<string> corpusPaths)
    {
        var binder = new YamlBinder();
        Dictionary<(string, string), string> listed = [];
        foreach (string file in corpusPaths.Select(path => Path.Combine(path, EquivalentsFile)).Where(File.Exists))
        {
            YamlValue? entries =
                binder.Document(YamlParser.Load(file), ["version", "equivalent-mutants"])?["equivalent-mutants"];
            foreach (YamlMap entry in binder.List(entries)
                .Select(item => binder.Map(item, ["rule", "change", "reason"])).OfType<YamlMap>())
            {
                string Text(string key) => binder.Text(binder.Required(entry, key))?.Text.Trim() ?? "";
                listed[(Text("rule"), Text("change"))] = Text("reason");
            }
        }

        binder.ThrowIfAny();
        return listed;
    }
}
