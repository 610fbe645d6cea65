using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Editor;

/// <summary>Rule files as the editor has them: the text of an open file takes the place of what is on disk.</summary>
internal sealed class EditorRuleFiles(Workspace workspace) : LocalRuleFiles
{
    /// <summary>A mended form of a half-typed file, to be read in its place.</summary>
    public YamlValue? Draft { get; init; }

    public override string IdentityOf(string name) =>
        OperatingSystem.IsWindows() ? base.IdentityOf(name).ToUpperInvariant() : base.IdentityOf(name);

    public override YamlValue Parse(string name)
    {
        if (BuiltInFiles.IsNamedBy(name))
        {
            return base.Parse(name);
        }

        string path = Path.GetFullPath(name);
        if (Draft is not null && Workspace.Paths.Equals(Draft.At.File?.Name, path))
        {
            return Draft;
        }

        return workspace.Find(path)?.Root ?? workspace.ParseSaved(Regular(path));
    }

    public override TextFile ReadText(string path, RuleFile importer)
    {
        string name = Files.Beside(importer.Name, path);
        if (!name.Contains('\0') && workspace.Find(Regular(Path.GetFullPath(name))) is { } open)
        {
            return new TextFile(open.Path, open.Text);
        }

        return base.ReadText(path, importer);
    }

    // A half-typed path may name a pipe, for which the server would wait for ever.
    private static string Regular(string path) => FileTypes.Of(path) == FileType.Special
        ? throw new LoadException("cannot be read: it is not a regular file", path)
        : path;
}
