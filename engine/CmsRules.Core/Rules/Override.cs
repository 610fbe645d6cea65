namespace CmsRules.Core.Rules;

/// <summary>A policy's change to the severity of one rule's findings.</summary>
internal sealed record Override(Severity Severity, string Reason)
{
    public string? Error { get; init; }

    /// <summary>The first moment at which it no longer holds.</summary>
    public DateTimeOffset? Expires { get; init; }

    public Glob[] Files { get; init; } = [];

    public Glob[] Paths { get; init; } = [];

    public bool Applies(DateTimeOffset now, string? file, Func<string> path) => !(now >= Expires)
        && (Files.Length == 0 || (file is not null && MatchesFile(file)))
        && (Paths.Length == 0 || Matches(Paths, path()));

    // The full path does not depend on the working folder. The name as given counts too, but not with "..":
    // "old/../new/a.der" is not in the folder "old".
    private bool MatchesFile(string file)
    {
        bool Has(string name) => Matches(Files, name.Replace(Path.DirectorySeparatorChar, '/'));
        bool isPath = file.Length > 0 && !file.Contains('\0');
        return (isPath && Has(Path.GetFullPath(file))) || (!file.Contains("..", StringComparison.Ordinal) && Has(file));
    }

    private static bool Matches(Glob[] patterns, string text) =>
        Array.Exists(patterns, pattern => pattern.Matches(text));
}
