using CmsRules.Authoring.Storage;

namespace CmsRules.Cli.Input;

/// <summary>One input of a command.</summary>
/// <param name="Name">The path that it was given or found by, or - for standard input.</param>
/// <param name="Read">Reads it, given a limit on the number of bytes.</param>
internal sealed record InputFile(string Name, Func<int, byte[]> Read)
{
    /// <summary>False for standard input, a pipe or a device, whose bytes are gone once they are read.</summary>
    public bool CanReadAgain { get; private init; } = true;

    /// <summary>Files, the files below folders, and - for standard input.</summary>
    public static IEnumerable<InputFile> Find(IEnumerable<string> paths, Terminal terminal, HiddenFiles? hidden = null)
    {
        return paths.SelectMany(path => path != "-" && Directory.Exists(path)
            ? InFolder(path, hidden).DefaultIfEmpty(Refused(path, "this folder has no files"))
            : [Named(path, terminal)]);
    }

    private static InputFile Named(string path, Terminal terminal)
    {
        if (path == "-")
        {
            return new InputFile(path, maxBytes => Files.ReadUpTo(terminal.Input, maxBytes)) { CanReadAgain = false };
        }

        if (FileNames.IsGarbled(path))
        {
            return Garbled(path);
        }

        return new InputFile(path, maxBytes => Files.ReadUpTo(path, maxBytes))
        {
            CanReadAgain = FileTypes.Of(path) != FileType.Special,
        };
    }

    private static IEnumerable<InputFile> InFolder(string folder, HiddenFiles? hidden)
    {
        // After garbling, two different files can have one name, which opens only the file that really has it. So a
        // repeat of such a name is refused. Otherwise one file would be checked twice, and the other not at all.
        HashSet<string> seen = [];
        foreach (string path in FolderWalk.Files(folder, hidden is null ? null : hidden.Add))
        {
            if (FileNames.MayBeGarbled(path) && (FileNames.IsGarbled(path) || !seen.Add(path)))
            {
                yield return Garbled(path);
            }
            else
            {
                yield return new InputFile(path, maxBytes => ReadUnlessSpecial(path, maxBytes));
            }
        }
    }

    /// <summary>A pipe or a device in a folder is taken as empty, as opening it might never return.</summary>
    private static byte[] ReadUnlessSpecial(string path, int maxBytes) =>
        FileTypes.Of(path) == FileType.Special ? [] : Files.ReadUpTo(path, maxBytes);

    private static InputFile Garbled(string path) =>
        Refused(path, $"cannot be read: {FileNames.NotUtf8}; rename it, or give it on standard input");

    private static InputFile Refused(string path, string cause) => new(path, _ => throw new LoadException(cause, path));
}
