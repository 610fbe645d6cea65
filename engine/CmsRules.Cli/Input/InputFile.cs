using CmsRules.Authoring.Storage;

namespace CmsRules.Cli.Input;

/// <summary>One input, under the name that it was given or found by.</summary>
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
            return new InputFile(path, most => Files.ReadUpTo(terminal.Input, most)) { CanReadAgain = false };
        }

        if (FileNames.IsGarbled(path))
        {
            return Garbled(path);
        }

        return new InputFile(path, most => Files.ReadUpTo(path, most))
        {
            CanReadAgain = FileTypes.Of(path) != FileType.Special,
        };
    }

    private static IEnumerable<InputFile> InFolder(string folder, HiddenFiles? hidden)
    {
        // A garbled name may equal a real one, whose file must not be checked in the place of both.
        HashSet<string> doubtful = [];
        foreach (string path in FolderWalk.Files(folder, hidden is null ? null : hidden.Add))
        {
            if (FileNames.MayBeGarbled(path) && (FileNames.IsGarbled(path) || !doubtful.Add(path)))
            {
                yield return Garbled(path);
            }
            else
            {
                // A pipe or a device is taken as empty, as opening it might never return.
                yield return new InputFile(
                    path, most => FileTypes.Of(path) == FileType.Special ? [] : Files.ReadUpTo(path, most));
            }
        }
    }

    private static InputFile Garbled(string path) =>
        Refused(path, $"cannot be read: {FileNames.NotUtf8}; rename it, or give it on standard input");

    private static InputFile Refused(string path, string cause) => new(path, _ => throw new LoadException(cause, path));
}
