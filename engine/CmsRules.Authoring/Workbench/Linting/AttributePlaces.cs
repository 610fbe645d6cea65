using CmsRules.Rules.Forms;
using CmsRules.Rules.Subjects;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Where each attribute can stand in a package that could be accepted, and so which can meet.</summary>
internal sealed class AttributePlaces
{
    public static readonly Location[] OfKeys = [Location.SymmetricKey, Location.AsymmetricKey];

    private static readonly Location[] InPackage = [.. Enum.GetValues<Location>().Except([Location.Default])];

    private readonly CmsSchema _schema;
    private readonly ILookup<AttributeDefinition, Location[]> _placements;
    private readonly Dictionary<ContentType, Location[]> _ofContent;

    public AttributePlaces(Rulebook book)
    {
        _schema = book.Schema;
        _placements = book.Rules.All
            .Where(rule => rule.Check is Placement && AlwaysRejects(rule, book))
            .SelectMany(rule => ((AttributeTarget)rule.Target).Attributes, (rule, attribute) => (rule, attribute))
            .ToLookup(pair => pair.attribute, pair => ((Placement)pair.rule.Check!).Allowed);
        _ofContent = _schema.ContentTypes.Entries.Cast<ContentType>().ToDictionary(type => type, LocationsIn);
    }

    public IEnumerable<Location> Of(AttributeDefinition attribute) =>
        InPackage.Where(location => _placements[attribute].All(allowed => allowed.Contains(location)));

    /// <summary>The locations in a layer of some type, with those of its signers and keys.</summary>
    public Location[] In(ContentType type) => _ofContent[type];

    /// <summary>The locations of what rules take to be the attributes of such a layer itself.</summary>
    public IEnumerable<Location> OwnOf(ContentType type) => In(type).Except(OfKeys).Where(IsInScope);

    /// <summary>The locations from which an attribute can be in force for a key that has its own in this one.</summary>
    public IEnumerable<Location> InForceAt(Location ofKey) => InPackage
        .Where(outer => outer == ofKey || (Encloses(outer, ofKey) && _schema[outer].InForce != InForce.Never));

    /// <summary>Whether two attributes can be on one key, or on one layer with its signers.</summary>
    public bool CanBeBeside(AttributeDefinition one, AttributeDefinition other) =>
        Of(one).Intersect(Of(other)).Intersect(OfKeys).Any()
        || _ofContent.Keys.Select(OwnOf).Any(own => own.Intersect(Of(one)).Any() && own.Intersect(Of(other)).Any());

    public bool CanBeAround(AttributeDefinition outer, AttributeDefinition inner) =>
        Of(outer).Any(around => Of(inner).Any(inside => Encloses(around, inside)));

    /// <summary>For messages: "key-province stands only in signed, authenticated".</summary>
    public string Describe(AttributeDefinition attribute) => Of(attribute).Any()
        ? $"{attribute.Name} stands only in {string.Join(", ", Of(attribute).Select(Spelling.Of))}"
        : $"{attribute.Name} is allowed nowhere";

    /// <summary>
    /// A placement that is conditional, or that only warns, leaves every location possible. The condition under which a
    /// profile imports it holds for every package with keys.
    /// </summary>
    private static bool AlwaysRejects(Rule rule, Rulebook book) =>
        rule is { IsConditional: false, Severity: Severity.Error }
        && rule.File.Imports.Exists(chain => Array.TrueForAll(chain, condition => condition.At.IsBuiltIn))
        && book.Overrides[rule.Id].All(change => change.Severity == Severity.Error);

    private bool IsInScope(Location location) => _schema[location].InScope;

    private bool Encloses(Location outer, Location inner) => outer switch
    {
        Location.SymmetricKey or Location.AsymmetricKey => false,
        Location.SymmetricPackage => inner == Location.SymmetricKey,
        _ => IsInScope(outer) && IsInScope(inner),
    };

    private Location[] LocationsIn(ContentType type)
    {
        // The host program that opens such a layer may give it attributes.
        if (type.Mechanism == Mechanism.External)
        {
            return [.. InPackage.Except(OfKeys)];
        }

        var types = Schema.TypesWithin([type.Field!.Type], inner => inner.HasAnnotations);
        var fields = types.SelectMany(inner => inner.Children);
        return [.. fields.Select(field => field.Attributes).OfType<Location>().Distinct()];
    }
}
