
namespace CmsRules.Tests.Import;

/// <summary>
/// Lists where a module's types and the built-in ones differ in what they accept or how they name it.
/// </summary>
internal sealed class TypeComparison
{
    private readonly HashSet<(object, object)> _compared = [];

    public List<string> Differences { get; } = [];

    /// <summary>The module's types that were met.</summary>
    public HashSet<AsnType> Met { get; } = [];

    public void Compare(string path, AsnType module, AsnType builtIn)
    {
        for (AsnType type = module; type is not null; type = type.Base)
        {
            Met.Add(type);
        }

        if (!_compared.Add((module, builtIn)) || !Same(path, "type", KindOf(module), KindOf(builtIn)))
        {
            return;
        }

        Same(path, "size", module.Size, builtIn.Size);
        Same(path, "range", module.Range, builtIn.Range);
        Same(path, "extensible", module.Extensible, builtIn.Extensible);
        SameSet(path, "values", module.Values ?? [], builtIn.Values ?? []);
        SameSet(path, "names", NamesOf(module), NamesOf(builtIn));
        if (module.Element is not null)
        {
            Compare($"{path}[]", module.Element, builtIn.Element);
        }

        // Aliases share their fields, which need comparing only once.
        if (_compared.Add((module.Fields, builtIn.Fields)))
        {
            Same(path, "fields", module.Fields.Length, builtIn.Fields.Length);
            foreach ((Field one, Field other) in module.Fields.Zip(builtIn.Fields))
            {
                Compare($"{path}.{one.Name}", one, other);
            }
        }
    }

    private void Compare(string path, Field module, Field builtIn)
    {
        Same(path, "name", module.Name, builtIn.Name);
        Same(path, "tag", TagOf(module), TagOf(builtIn));
        Same(path, "optional", module.Optional, builtIn.Optional);
        Same(path, "default", DefaultOf(module), DefaultOf(builtIn));
        Compare(path, module.Type, builtIn.Type);
    }

    private bool Same(string path, string what, object module, object builtIn)
    {
        if (!Equals(module, builtIn))
        {
            Differences.Add($"{path}: {what} {module ?? "none"}, built in {builtIn ?? "none"}");
        }

        return Equals(module, builtIn);
    }

    private void SameSet(string path, string what, string[] module, string[] builtIn) =>
        Same(path, what, Only(module, builtIn), Only(builtIn, module));

    private static string Only(string[] these, string[] others) =>
        these.Except(others).ToArray() is [_, ..] extra ? $"+{string.Join(" +", extra)}" : null;

    private static string KindOf(AsnType type) =>
        type.Kind is Kind.Text or Kind.Time ? $"{type.Universal}" : $"{type.Kind}";

    private static string[] NamesOf(AsnType type) =>
        [.. (type.Names ?? []).Select(name => $"{name.Key}({name.Value})")];

    private static string TagOf(Field field) =>
        field.Tag is { } tag ? $"{tag.TagClass} {tag.TagValue} {(field.Explicit ? "explicit" : "implicit")}" : null;

    private static string DefaultOf(Field field) =>
        field.Default is { } value ? Convert.ToHexString(value.Bytes) : null;
}
