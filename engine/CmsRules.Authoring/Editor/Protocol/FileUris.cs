namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>Paths as <c>file:</c> URIs. <see cref="Uri"/> misreads a % in a path, and VS Code's <c>c%3A</c>.</summary>
internal static class FileUris
{
    private const string Scheme = "file://";

    /// <summary>A text that was never saved gets a name in the working folder, where its imports are sought.</summary>
    public static string ToPath(string uri)
    {
        if (!uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return Path.GetFullPath(Uri.EscapeDataString(uri));
        }

        string path = Uri.UnescapeDataString(uri[Scheme.Length..]);
        return Path.GetFullPath(path switch
        {
            ['/', _, ':', ..] when OperatingSystem.IsWindows() => path[1..],
            ['/', ..] => path,
            _ => $"//{path}",
        });
    }

    public static string Of(string path)
    {
        string[] parts = path.Split(Path.DirectorySeparatorChar);
        string escaped = string.Join('/', parts.Select(Uri.EscapeDataString));
        return parts switch
        {
            ["", "", ..] => $"file:{escaped}",
            ["", ..] => Scheme + escaped,
            _ => $"{Scheme}/{escaped.Replace("%3A", ":", StringComparison.Ordinal)}",
        };
    }
}
