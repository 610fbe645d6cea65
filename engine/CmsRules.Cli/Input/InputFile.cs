using CmsRules.Text;

namespace CmsRules.Cli.Input;

/// <summary>One input, under the name that it was given or found by.</summary>
internal sealed record InputFile(string Name, Func<int, byte[]> Read)
{
    /// <summary>Files, the files below folders, and - for standard input.</summary>
    public static IEnumerable<InputFile> Find(IEnumerable<string> paths, Terminal terminal) => paths.SelectMany(path =>
        path == "-" ? [new InputFile(path, most => Files.ReadUpTo(terminal.Input, most))]
        : !Directory.Exists(path) ? [new InputFile(path, most => Files.ReadUpTo(path, most))]
        : FolderWalk.Files(path).Select(file => new InputFile(
            file, most => IsEmpty(file) ? [] : Files.ReadUpTo(file, most)))
            .DefaultIfEmpty(new InputFile(path, _ => throw new LoadException("this folder has no files", path))));

    /// <summary>A pipe or a device in a folder has no length either, and opening it might never return.</summary>
    public static bool IsEmpty(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return (file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? file.ResolveLinkTarget(true) : file)
                is FileInfo { Exists: true, Length: 0 };
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            return false;
        }
    }
}
