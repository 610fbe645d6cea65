using CmsRules.Fixtures.Generators;

namespace CmsRules.Fixtures;

/// <summary>Replaces sets of files in corpus/context, and mends the cases that quote from them.</summary>
internal static class FixtureTool
{
    /// <summary>The sets, by name. No file depends on one of another set, so each set can be replaced alone.</summary>
    public static IReadOnlyDictionary<string, Action<FixtureFiles>> Sets { get; } =
        new Dictionary<string, Action<FixtureFiles>>
        {
            ["main"] = MainKeys.Make,
            ["pki"] = files => new PathsAndCrls(files).Make(),
            ["points"] = CrlPoints.Make,
            ["ocsp"] = OcspResponses.Make,
            ["rare"] = RareCertificates.Make,
            ["secrets"] = Secrets.Make,
            ["attribute-certificates"] = AttributeCertificates.Make,
        };

    private static int Main(string[] args)
    {
        if (args is not [string corpus, _, ..] || !Directory.Exists(Path.Combine(corpus, "context")))
        {
            return Usage();
        }

        string[] chosen = args is [_, "all"] ? [.. Sets.Keys] : [.. args.Skip(1).Distinct()];
        if (!chosen.All(Sets.ContainsKey))
        {
            return Usage();
        }

        var files = new FixtureFiles(corpus);
        foreach (string set in chosen)
        {
            Sets[set](files);
        }

        // The cases come first, because the old files tell what to look for in them.
        int mended = CaseMender.Replace(corpus, Quotations.ChangedBy(files));
        files.Save();
        Console.WriteLine($"Wrote {files.Made.Count} files, and mended {mended} cases that quote from them.");
        Console.WriteLine("Now run `cmsrules test corpus samples --update` twice, as some cases hold others.");
        return 0;
    }

    private static int Usage()
    {
        Console.Error.WriteLine("Usage: dotnet run --project tools/CmsRules.Fixtures -- CORPUS-FOLDER (all | SET...)");
        Console.Error.WriteLine($"The sets are {string.Join(", ", Sets.Keys)}.");
        return 2;
    }
}
