namespace CmsRules.Text;

/// <summary>
/// The files of the folder <c>rules</c>, which the build embeds. They are named <c>builtin:folder/file.yaml</c>.
/// </summary>
internal static class BuiltInFiles
{
    public const string Prefix = "builtin:";

    private static readonly YamlSnapshot Snapshot =
        new(() => typeof(BuiltInFiles).Assembly.GetManifestResourceStream("rules.snapshot")!);

    public static IReadOnlyCollection<string> Names => Snapshot.Names;

    /// <summary>Whether a path asks for a built-in file.</summary>
    public static bool IsNamedBy(string path) => path.StartsWith(Prefix, StringComparison.Ordinal);

    public static YamlValue Parse(string name) => Snapshot.Read(name);

    /// <summary>The file of that name, or the files in the folder of that name.</summary>
    public static List<string> Find(string name)
    {
        string folder = $"{name.TrimEnd('/')}/";
        bool IsMeant(string file) => file == name || file.StartsWith(folder, StringComparison.Ordinal);
        List<string> found = [.. Names.Where(IsMeant)];
        found.Sort(StringComparer.Ordinal);
        return found.Count > 0 ? found : throw new LoadException(Spelling.DidYouMean("built-in file", name, Names));
    }

    /// <summary>Resolves a path that stands in a built-in file.</summary>
    public static string Beside(string file, string path)
    {
        List<string> parts = [.. file[Prefix.Length..].Split('/')[..^1]];
        foreach (string part in path.Split('/'))
        {
            parts = part == ".." ? parts[..^1] : [.. parts, part];
        }

        return Prefix + string.Join('/', parts);
    }
}
