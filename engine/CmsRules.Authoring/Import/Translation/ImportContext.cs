using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>What the parts of one translation share.</summary>
internal sealed class ImportContext
{
    private readonly HashSet<string> _reserved;

    // The objects whose types the loader has refused, with its reason.
    private readonly Dictionary<Token, string> _refused;

    public ImportContext(Pack pack, CmsSchema builtIn, TypeNames typeNames, Dictionary<Token, string> refused)
    {
        (Pack, BuiltIn, TypeNames, _refused) = (pack, builtIn, typeNames, refused);
        Resolver = new Resolver(pack.Modules, builtIn, pack.Name, Log);
        Values = new ValueReader(Resolver);
        Objects = new ObjectReader(Resolver, Values, Log);
        OidNames = new OidNames(builtIn, Log);
        _reserved = [.. Definitions.Where(each => each.Parameters.Count == 0).Select(each => typeNames[each])];
    }

    public Pack Pack { get; }

    public CmsSchema BuiltIn { get; }

    public TypeNames TypeNames { get; }

    public WarningLog Log { get; } = new();

    public Resolver Resolver { get; }

    public ValueReader Values { get; }

    public ObjectReader Objects { get; }

    public OidNames OidNames { get; }

    public IEnumerable<Assignment> Definitions => Pack.Modules.SelectMany(module => module.Assignments.Values);

    /// <summary>The type that an object gives for a field of its class; null if it gives none.</summary>
    public TypeSyntax? TypeOf(InformationObject found, string field) =>
        _refused.TryGetValue(found.Name, out string? cause)
        ? new UnknownType(found.Name, $"the type of this object cannot be expressed: {cause}")
        : Objects.Type(found, field);

    /// <summary>Whether a definition with no parameters has this name, or will have.</summary>
    public bool IsReserved(string name) => _reserved.Contains(name);
}
