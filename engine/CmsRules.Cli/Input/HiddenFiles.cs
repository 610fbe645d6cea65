using CmsRules.Authoring.Storage;

namespace CmsRules.Cli.Input;

/// <summary>Counts the files and folders that a walk passes over because their names start with a dot.</summary>
internal sealed class HiddenFiles(PendingFiles ownFiles)
{
    public int Count { get; private set; }

    /// <summary>The words for a summary; null if nothing was passed over.</summary>
    public string? Note => NoteFor(Count);

    public static string? NoteFor(int count) => count switch
    {
        0 => null,
        1 => "1 hidden file or folder was passed over",
        _ => $"{count} hidden files or folders were passed over",
    };

    /// <summary>A line of summary, with the note after it if there is one.</summary>
    public static string AddTo(string summary, int count) => count == 0 ? summary : $"{summary}; {NoteFor(count)}";

    /// <summary>For output that has no summary, the note goes to standard error.</summary>
    public void Complain(Terminal terminal)
    {
        if (Note is { } note)
        {
            terminal.Complain($"cmsrules: {note}");
        }
    }

    /// <summary>Walks a folder only to count the hidden files in it.</summary>
    public void AddAllIn(string folder) => _ = FolderWalk.Files(folder, Add).Count();

    public void Add(string path)
    {
        // The run's own report has a hidden temporary name until it is whole, and may lie in the folder being checked.
        if (!ownFiles.Contains(path))
        {
            Count++;
        }
    }
}
