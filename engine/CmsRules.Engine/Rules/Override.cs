using CmsRules.Text;

namespace CmsRules.Rules;

/// <summary>A policy's change to the severity of one rule's findings.</summary>
internal sealed record Override(Severity Severity, string Reason)
{
    public string? Error { get; init; }

    /// <summary>The first moment at which it no longer holds.</summary>
    public DateTimeOffset? Expires { get; init; }

    public Glob[] Files { get; init; } = [];

    public Glob[] Paths { get; init; } = [];

    public bool Applies(DateTimeOffset now, string? file, Func<string> path) => !(now >= Expires)
        && (Files.Length == 0 || (file is not null && Matches(Files, Resolved(file))))
        && (Paths.Length == 0 || Matches(Paths, path()));

    // "old/../new/a.der" is not in the folder "old".
    private static string Resolved(string file) =>
        (file.Contains("..", StringComparison.Ordinal) ? Path.GetFullPath(file) : file)
            .Replace(Path.DirectorySeparatorChar, '/');

    private static bool Matches(Glob[] patterns, string text) =>
        Array.Exists(patterns, pattern => pattern.Matches(text));
}
