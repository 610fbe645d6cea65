using System.Text;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Editor;

/// <summary>Read-only copies of the built-in rule files, as an editor can go only to a file.</summary>
internal sealed class BuiltInCopies(string folder, PendingFiles files)
{
    /// <summary>The path of a copy, which is written if it is missing or from another release.</summary>
    public string Write(TextFile builtIn)
    {
        var copy = new FileInfo(PathOf(builtIn.Name));
        byte[] bytes = Encoding.UTF8.GetBytes(builtIn.Text);
        try
        {
            if (copy.Exists && Files.Read(copy.FullName).AsSpan().SequenceEqual(bytes))
            {
                return copy.FullName;
            }

            copy.Directory!.Create();
            if (copy.Exists)
            {
                copy.IsReadOnly = false;
            }

            files.Write(copy.FullName, bytes);
            new FileInfo(copy.FullName).IsReadOnly = true;
            return copy.FullName;
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw NamedOutput.Failure(problem, copy.FullName);
        }
    }

    /// <summary>The name of the built-in file of which this is the copy, if any.</summary>
    public string? NameOf(string path) =>
        BuiltInFiles.Names.FirstOrDefault(name => Workspace.Paths.Equals(PathOf(name), path));

    private string PathOf(string name) => Path.GetFullPath(Path.Combine(folder, name[BuiltInFiles.Prefix.Length..]));
}
