using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring;

/// <summary>
/// One file of a corpus: a package, the options to check it with, and the verdict and findings to expect.
/// </summary>
public sealed class CorpusCase
{
    internal static readonly string[] Keys = [.. Recipe.Keys, "file", "options", "expect"];

    private readonly Corpus _corpus;

    internal CorpusCase(Corpus corpus, string path, string name) => (_corpus, Path, Name) = (corpus, path, name);

    /// <summary>Its file.</summary>
    public string Path { get; }

    /// <summary>Its path within the corpus, without the extension.</summary>
    public string Name { get; }

    /// <summary>
    /// Runs the case. Gives what differs from its expectation, or its mistakes; nothing if it passes.
    /// </summary>
    public IReadOnlyList<string> Run()
    {
        CaseRun run = CaseRun.Of(this, _corpus, countOutcomes: false);
        run.Report?.Dispose();
        return run.Result.Problems;
    }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
