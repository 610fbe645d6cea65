namespace CmsRules.Text;

/// <summary>The rule files on disk, and the built-in ones.</summary>
internal class LocalRuleFiles : RuleFileStore
{
    public override List<string> Find(string path, RuleFile? importer)
    {
        if (importer is not null && !BuiltInFiles.IsNamedBy(path))
        {
            path = importer.IsBuiltIn ? BuiltInFiles.Beside(importer.Name, path) : Files.Beside(importer.Name, path);
        }

        if (BuiltInFiles.IsNamedBy(path))
        {
            return BuiltInFiles.Find(path);
        }

        if (Directory.Exists(path))
        {
            List<string> found = [.. FolderWalk.Files(path).Where(FolderWalk.IsYaml)];
            return found.Count > 0 ? found : throw new LoadException("this folder has no .yaml file", path);
        }

        bool isPath = path.Length > 0 && !path.Contains('\0');
        return isPath ? [path] : throw new LoadException("a rule file has no valid name");
    }

    public override string IdentityOf(string name) => BuiltInFiles.IsNamedBy(name) ? name : Path.GetFullPath(name);

    public override YamlValue Parse(string name) =>
        BuiltInFiles.IsNamedBy(name) ? BuiltInFiles.Parse(name) : YamlParser.Load(name);

    public override TextFile ReadText(string path, RuleFile importer)
    {
        string name = Files.Beside(importer.Name, path);
        return new TextFile(name, YamlBinder.LoadFile(name, JoinedText.Read));
    }
}
