using System.Security.Cryptography.X509Certificates;
using System.Text;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Starter;

/// <summary>Writes a small policy whose cases prove it. It writes all its files or none, and replaces none.</summary>
internal sealed class StarterFolder
{
    private const string TemplatePrefix = "starter/";
    private const string Context = "cases/context/";

    private readonly string _folder;
    private readonly Stack<FileSystemInfo> _made = [];

    private StarterFolder(string folder) => _folder = folder;

    /// <summary>Gives the names of the files, within the folder.</summary>
    public static List<string> Write(string folder)
    {
        if (folder.Length == 0 || folder.Contains('\0'))
        {
            throw new LoadException("cmsrules: the folder has no valid name");
        }

        Dictionary<string, string> texts = Texts();
        List<string> cases = [.. texts.Keys.Where(name => Path.GetDirectoryName(name) == "cases")];
        List<string> names = [.. texts.Keys.Concat(cases.Select(BytesOf)).Order(StringComparer.Ordinal)];
        RefuseExisting(names.Select(name => Path.Combine(folder, name)));
        var starter = new StarterFolder(folder);
        try
        {
            foreach ((string name, string text) in texts)
            {
                starter.Create(name, Encoding.UTF8.GetBytes(text));
            }

            cases.ForEach(name => starter.Create(BytesOf(name), starter.Build(name)));
            return names;
        }
        catch
        {
            starter.Undo();
            throw;
        }
    }

    private static string BytesOf(string name) => Path.ChangeExtension(name, ".der");

    private static Dictionary<string, string> Texts()
    {
        var texts = EmbeddedFiles.Names.ToDictionary(
            name => name.Replace(TemplatePrefix, "", StringComparison.Ordinal), EmbeddedFiles.Text);
        (texts[$"{Context}source.key"], texts[$"{Context}source.pem"]) =
            ThrowAwayKey.Create("CN=Test source", X509KeyUsageFlags.DigitalSignature);
        (texts[$"{Context}device.key"], texts[$"{Context}device.pem"]) =
            ThrowAwayKey.Create("CN=Test device", X509KeyUsageFlags.KeyAgreement);
        return texts;
    }

    private static void RefuseExisting(IEnumerable<string> paths)
    {
        List<LoadMistake> taken =
        [
            .. paths.Where(Path.Exists).Select(path => new LoadMistake(path, 0, 0, "exists, so nothing was written")),
        ];
        if (taken.Count > 0)
        {
            throw new LoadException(taken);
        }
    }

    /// <summary>The bytes of a case, as <c>test --update</c> would write them.</summary>
    private byte[] Build(string name) => Recipe.Build(
        YamlParser.Load(Path.Combine(_folder, name)), RuleSet.Rfc7906, Recipe.Repeatable(Path.GetFileName(name)));

    private void Create(string name, byte[] bytes)
    {
        string path = Path.Combine(_folder, name);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (Path.GetExtension(name) == ".key" && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            var file = new FileInfo(path);
            CreateFolder(file.Directory!);
            using var stream = new FileStream(path, options);
            _made.Push(file);
            stream.Write(bytes);
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw NamedOutput.Failure(problem, path);
        }
    }

    private void CreateFolder(DirectoryInfo folder)
    {
        if (File.Exists(folder.FullName))
        {
            throw new LoadException("is a file, where a folder is needed", folder.FullName);
        }

        if (!folder.Exists && folder.Parent is { } parent)
        {
            CreateFolder(parent);
            folder.Create();
            _made.Push(folder);
        }
    }

    private void Undo()
    {
        while (_made.TryPop(out FileSystemInfo? made))
        {
            try
            {
                made.Delete();
            }
            catch (Exception problem) when (Files.IsFileProblem(problem))
            {
                // The reason why writing failed matters more.
            }
        }
    }
}
