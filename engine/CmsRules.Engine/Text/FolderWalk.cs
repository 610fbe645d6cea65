namespace CmsRules.Text;

/// <summary>Lists the files below a folder, lazily and in a fixed order, without going round a loop of links.</summary>
internal static class FolderWalk
{
    public static bool IsYaml(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Every file whose name does not start with a dot. A folder that cannot be listed is given as if it were a file,
    /// so that reading it reports the cause.
    /// </summary>
    public static IEnumerable<string> Files(string folder) => Walk(folder, []);

    private static IEnumerable<string> Walk(string folder, HashSet<string> visited)
    {
        List<(string Name, bool IsFolder)>? entries = null;
        try
        {
            if (!visited.Add(RealPath(Path.GetFullPath(folder))))
            {
                yield break;
            }

            var options = new EnumerationOptions { IgnoreInaccessible = false, AttributesToSkip = 0 };
            entries = [.. new System.IO.Enumeration.FileSystemEnumerable<(string, bool)>(
                folder, (ref entry) => (entry.FileName.ToString(), entry.IsDirectory), options)];
            entries.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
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

        foreach ((string name, bool isFolder) in entries.Where(entry => !entry.Name.StartsWith('.')))
        {
            string path = Path.Join(folder, name);
            foreach (string file in isFolder ? Walk(path, visited) : [path])
            {
                yield return file;
            }
        }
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
}
