using System.Buffers;
using System.Collections.Concurrent;
using System.Text;

namespace CmsRules.Text;

/// <summary>The rule files that are embedded in the library, named <c>builtin:folder/file.yaml</c>.</summary>
internal static class BuiltInFiles
{
    public const string Prefix = "builtin:";

    private static readonly ConcurrentDictionary<string, Lazy<Yaml>> Parsed = new();

    private static readonly Dictionary<string, string> Resources = typeof(BuiltInFiles).Assembly
        .GetManifestResourceNames()
        .Where(FolderWalk.IsYaml)
        .ToDictionary(resource => Prefix + resource.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys;

    /// <summary>Whether a path asks for a built-in file.</summary>
    public static bool IsNamedBy(string path) => path.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The file of that name, or the files in the folder of that name.</summary>
    public static List<string> Find(string name)
    {
        string folder = $"{name.TrimEnd('/')}/";
        List<string> found =
            [.. Names.Where(file => file == name || file.StartsWith(folder, StringComparison.Ordinal))];
        found.Sort(StringComparer.Ordinal);
        return found.Count > 0 ? found : throw new LoadException(Spelling.Unknown("built-in file", name, Names));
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

    public static Yaml Parse(string name) => Parsed.GetOrAdd(name, static file => new Lazy<Yaml>(() =>
    {
        using Stream stream = typeof(BuiltInFiles).Assembly.GetManifestResourceStream(Resources[file])!;
        byte[] buffer = ArrayPool<byte>.Shared.Rent((int)stream.Length);
        string text = Encoding.UTF8.GetString(buffer, 0, stream.ReadAtLeast(buffer, (int)stream.Length));
        ArrayPool<byte>.Shared.Return(buffer);
        return TidyYaml.Parse(file, text.ReplaceLineEndings("\n"));
    })).Value;
}
