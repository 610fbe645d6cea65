using System.IO.Enumeration;
using System.Runtime.InteropServices;

namespace CmsRules.Text;

/// <summary>Lists the files below a folder, lazily and in a fixed order, without going round a loop of links.</summary>
internal static class FolderWalk
{
    public static bool IsYaml(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Every file whose name does not start with a dot. A folder that cannot be listed is given as if it were a file,
    /// so that reading it reports the cause. Each file or folder that is passed over goes to <paramref name="hidden"/>.
    /// </summary>
    public static IEnumerable<string> Files(string folder, Action<string>? hidden = null) => Walk(folder, [], hidden);

    private static IEnumerable<string> Walk(string folder, HashSet<string> visited, Action<string>? hidden)
    {
        IEnumerable<(string Name, bool IsFolder)>? entries;
        try
        {
            entries = visited.Add(RealPath(Path.GetFullPath(folder))) ? Sorted(folder) : [];
        }
        catch (Exception problem) when (Text.Files.IsFileProblem(problem))
        {
            entries = null;
        }

        if (entries is null)
        {
            yield return folder;
            yield break;
        }

        string? previous = null;
        foreach ((string name, bool isFolder) in entries)
        {
            string path = Path.Join(folder, name);
            if (name.StartsWith('.'))
            {
                hidden?.Invoke(path);
                continue;
            }

            // Two names that differ only in bytes that are not UTF-8 read the same. The second cannot be listed.
            bool canList = isFolder && name != previous;
            previous = name;
            foreach (string file in canList ? Walk(path, visited, hidden) : [path])
            {
                yield return file;
            }
        }
    }

    /// <summary>The names stay in one buffer until they are wanted, as a folder may have very many.</summary>
    private static IEnumerable<(string Name, bool IsFolder)> Sorted(string folder)
    {
        List<char> names = [];
        Entry Keep(ref FileSystemEntry found)
        {
            names.AddRange(found.FileName);
            return new Entry(names.Count - found.FileName.Length, (short)found.FileName.Length, found.IsDirectory);
        }

        ReadOnlySpan<char> Name(Entry entry) => CollectionsMarshal.AsSpan(names).Slice(entry.Start, entry.Length);
        var options = new EnumerationOptions { IgnoreInaccessible = false, AttributesToSkip = 0 };
        List<Entry> entries = [.. new FileSystemEnumerable<Entry>(folder, Keep, options)];
        entries.Sort((left, right) => Name(left).SequenceCompareTo(Name(right)));
        return entries.Select(entry => (Name(entry).ToString(), entry.IsFolder));
    }

    private static string RealPath(string path)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        path = Path.Join(RealPath(parent), Path.GetFileName(path));
        return Directory.ResolveLinkTarget(path, returnFinalTarget: true) is { } target
            ? RealPath(target.FullName)
            : path;
    }

    private readonly record struct Entry(int Start, short Length, bool IsFolder);
}
