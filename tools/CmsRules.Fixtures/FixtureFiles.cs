using System.Text;

namespace CmsRules.Fixtures;

/// <summary>New files for the folder context of a corpus. They stay in memory until all have been made.</summary>
internal sealed class FixtureFiles(string corpus)
{
    private readonly Dictionary<string, byte[]> _made = [];

    /// <summary>The new files, by their paths below the folder context.</summary>
    public IReadOnlyDictionary<string, byte[]> Made => _made;

    public void Add(string name, byte[] bytes) => _made.Add(name, bytes);

    public void Add(string name, string text) => Add(name, Encoding.UTF8.GetBytes(text));

    /// <summary>The file that a new one will replace, or null if there is none.</summary>
    public byte[]? ReadOld(string name) => File.Exists(PathOf(name)) ? File.ReadAllBytes(PathOf(name)) : null;

    public byte[] ReadCase(string name) => File.ReadAllBytes(Path.Combine(corpus, $"{name}.der"));

    public void Save()
    {
        foreach ((string name, byte[] bytes) in _made)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            File.WriteAllBytes(PathOf(name), bytes);
        }
    }

    private string PathOf(string name) => Path.Combine(corpus, "context", name);
}
