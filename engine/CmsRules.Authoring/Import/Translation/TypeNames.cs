using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>
/// The name of each type in the pack. Modules have a namespace each and a pack has one, so definitions with one name
/// share it until they are found to differ.
/// </summary>
internal sealed class TypeNames(List<Module> modules)
{
    private readonly HashSet<string> _taken =
        ["ANY", "SEQUENCE", "SET", .. modules.SelectMany(m => m.Assignments.Keys)];
    private readonly Dictionary<Assignment, string> _renamed = [];

    public string this[Assignment definition] => _renamed.GetValueOrDefault(definition, definition.Name.Text);

    /// <summary>The name, or else the first of <c>Name-2</c>, <c>Name-3</c> and so on that is free.</summary>
    public static string Free(string name, Func<string, bool> isTaken)
    {
        string free = name;
        for (int number = 2; isTaken(free); number++)
        {
            free = $"{name}-{number}";
        }

        return free;
    }

    public bool IsTaken(string name) => _taken.Contains(name);

    /// <summary>Gives some definitions, which are alike, a new name together.</summary>
    public void Rename(List<Assignment> alike)
    {
        string name = Free(alike[0].Name.Text, IsTaken);
        _taken.Add(name);
        alike.ForEach(definition => _renamed[definition] = name);
    }
}
