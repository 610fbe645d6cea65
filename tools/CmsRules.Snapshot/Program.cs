using CmsRules;
using CmsRules.Text;

// Parses the rule files of a folder, and writes the snapshot that the library embeds.
(string folder, string output) = (args[0], args[1]);
using var bytes = new MemoryStream();
using var snapshot = new BinaryWriter(bytes);
try
{
    foreach (string path in FolderWalk.Files(folder).Where(FolderWalk.IsYaml))
    {
        string name = Path.GetRelativePath(folder, path).Replace('\\', '/');
        YamlSnapshot.Write(snapshot, $"builtin:{name}", YamlParser.Load(path));
    }
}
catch (LoadException refusal)
{
    Console.Error.WriteLine($"error: {refusal.Message}");
    return 1;
}

File.WriteAllBytes(output, bytes.ToArray());
return 0;
