using System.Numerics;
using CmsRules.Authoring.Import.Output;
using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Translates a type of ASN.1 to one of the rule language.</summary>
internal sealed class TypeTranslator
{
    private readonly ImportContext _context;
    private readonly Resolver _resolver;
    private readonly WarningLog _log;
    private readonly ConstraintReader _constraints;
    private readonly StructureTranslator _structures;
    private readonly OpenTypeTranslator _openTypes;
    private readonly Dictionary<(Assignment, string), string> _instances = [];
    private int _depth;

    public TypeTranslator(ImportContext context)
    {
        (_context, _resolver, _log) = (context, context.Resolver, context.Log);
        _constraints = new ConstraintReader(context.Values, _log);
        _structures = new StructureTranslator(context, this);
        _openTypes = new OpenTypeTranslator(context, this);
    }

    /// <summary>
    /// The OBJECT IDENTIFIER fields before the one being translated, for an open type to be chosen by.
    /// </summary>
    public List<string> Selectors { get; private set; } = [];

    /// <summary>Translates a type that will stand apart from the structure that led to it.</summary>
    public (TypeEntry Type, string[] Comments) TranslateAlone(TypeSyntax type, Scope scope, bool expand = false)
    {
        List<string> outer = Selectors;
        Selectors = [];
        (TypeEntry, string[]) result = _log.Collect(() => Translate(type, scope, expand).AsType());
        Selectors = outer;
        return result;
    }

    /// <summary>With <paramref name="expand"/>, a reference is replaced by what it stands for.</summary>
    public TypeEntry Translate(TypeSyntax type, Scope scope, bool expand = false)
    {
        _resolver.Step(type.At);
        if (_depth >= ImportLimits.Depth)
        {
            return Unknown(new UnknownType(type.At, $"types are nested more than {ImportLimits.Depth} deep"));
        }

        _depth++;
        TypeEntry entry = type switch
        {
            PrimitiveType { DefinedBy: { } field } => _openTypes.DefinedBy(field, scope),
            PrimitiveType primitive => Primitive(primitive, scope),
            StructureType structure => _structures.Translate(structure, scope),
            ListType list => new TypeEntry($"{list.At.Text.ToLowerInvariant()}-of")
            {
                Inner = Translate(list.Element, scope),
            },
            TaggedType tagged => Tagged(tagged, scope),
            ConstrainedType constrained => Constrained(constrained, scope, expand),
            ReferenceType reference => Reference(reference, scope, expand),
            ClassFieldType { IsOpen: true } => TypeEntry.Named("ANY"),
            ClassFieldType field => Expand(field.At, _resolver.Follow(field, scope), expand),
            BuiltInType builtIn => TypeEntry.Named(builtIn.Name),
            _ => Unknown((UnknownType)type),
        };
        _depth--;
        return entry;
    }

    public TypeEntry Unknown(UnknownType unknown)
    {
        string standIn = unknown.StandIn == "ANY" ? "ANY" : $"any {unknown.StandIn}";
        _log.Warn(unknown.At, $"{unknown.Reason}; it is read as {standIn}");
        return TypeEntry.Named(unknown.StandIn);
    }

    private TypeEntry Primitive(PrimitiveType type, Scope scope)
    {
        OrderedDictionary<string, BigInteger> names = [];
        try
        {
            HashSet<BigInteger> numbers = [];
            foreach ((string name, BigInteger number) in _context.Values.Names(new(type, scope)))
            {
                if (numbers.Add(number))
                {
                    names[name] = number;
                }
                else
                {
                    _log.Warn(type.At, $"the number {number} has two names; '{name}' is left out");
                }
            }
        }
        catch (ValueException problem)
        {
            _log.Warn(type.At, $"the names in this {type.Name} are left out: {problem.Message}");
        }

        if (type.Name != "ENUMERATED")
        {
            return TypeEntry.Named(type.Name) with { Names = names.Count > 0 ? names : null };
        }

        return new TypeEntry("enumerated") { Names = names, Extensible = type.Extensible || names.Count == 0 };
    }

    private TypeEntry Tagged(TaggedType type, Scope scope)
    {
        BigInteger number;
        try
        {
            number = _context.Values.Integer([type.Number], scope);
        }
        catch (ValueException problem)
        {
            return Unknown(new UnknownType(type.At, $"the tag is not known: {problem.Message}"));
        }

        if (type.Class == "UNIVERSAL")
        {
            return Unknown(new UnknownType(type.At, $"the rule language has no tag UNIVERSAL {number}"));
        }

        return WithTag($"{type.Class} {number}".TrimStart(), type.IsExplicit, type.Inner, scope);
    }

    /// <summary>Translates a type and puts a tag on it, as X.680 §31.2 says.</summary>
    public TypeEntry WithTag(string tag, bool isExplicit, TypeSyntax inner, Scope scope)
    {
        (TypeSyntax underlying, Scope itsScope) = _resolver.Underlying(inner, scope, throughTags: false);

        // A tag on a CHOICE or on a parameter is always explicit. The built-in Name is opaque, but a CHOICE in ASN.1.
        bool isName = underlying is BuiltInType { Type: { Kind: Kind.Opaque, Notation: not null } };
        bool isParameter = inner is ReferenceType reference && scope.Arguments.ContainsKey(reference.At.Text);
        isExplicit |= isName || isParameter;
        if (isExplicit)
        {
            return Translate(inner, scope).AsType() with { Tag = tag, Explicit = true };
        }

        if (underlying is TaggedType { Class: "UNIVERSAL" } universal && !itsScope.IsCircular)
        {
            var retagged = universal with { Class = "" };
            return Translate(retagged, itsScope) with { Tag = tag };
        }

        // An implicit tag replaces the one that the type has, so a type with a tag of its own is spelt out.
        TypeEntry entry = Translate(inner, scope, expand: underlying is TaggedType);
        bool isUnknown =
            underlying is UnknownType { StandIn: "ANY" } || (underlying is TaggedType && entry.Tag is null);
        return entry with { Tag = tag, Implicit = entry.Implicit || isUnknown };
    }

    private TypeEntry Constrained(ConstrainedType type, Scope scope, bool expand)
    {
        ScopedType underlying = _resolver.Underlying(type.Inner, scope, throughTags: true);
        if (_openTypes.Translate(type, scope, underlying.Type) is { } open)
        {
            return open;
        }

        // The constraint is on the value inside the type's own tag.
        expand |= _resolver.Underlying(type.Inner, scope, throughTags: false).Type is TaggedType;
        TypeEntry entry = Translate(type.Inner, scope, expand);
        return _constraints.Apply(entry, type.At, type.Constraint, scope, underlying);
    }

    private TypeEntry Reference(ReferenceType reference, Scope scope, bool expand)
    {
        ScopedType target = _resolver.Follow(reference, scope);
        bool isDefinition = target.Scope.Caller == scope;
        if (target.Scope.Module == CommonDefinitions.Module && scope.Module != target.Scope.Module && isDefinition)
        {
            _log.Comment($"{reference.At.Text} is spelt out from the importer's common definitions.");
        }

        if (!isDefinition || expand || target.Scope.Module == CommonDefinitions.Module)
        {
            return Expand(reference.At, target, expand);
        }

        Assignment definition = target.Scope.Definition!;
        if (definition.Parameters.Count == 0)
        {
            return TypeEntry.Named(_context.TypeNames[definition]);
        }

        return target.Type is StructureType && !target.Scope.IsCircular
            ? Instance(reference, target, definition)
            : Expand(reference.At, target, expand);
    }

    private TypeEntry Expand(Token name, ScopedType target, bool expand) => target.Scope.IsCircular
        ? Unknown(new UnknownType(name, $"{name} would have to be spelt out inside itself"))
        : Translate(target.Type, target.Scope, expand);

    /// <summary>A parameterised structure becomes one named type for each different outcome.</summary>
    private TypeEntry Instance(ReferenceType reference, ScopedType target, Assignment definition)
    {
        (TypeEntry entry, string[] comments) = TranslateAlone(target.Type, target.Scope);
        (Assignment Definition, string Yaml) key = (definition, TypeWriter.Flow(entry));
        _resolver.Step(reference.At, key.Yaml.Length / 16);
        if (!_instances.TryGetValue(key, out string? name))
        {
            Token? argument = reference.Arguments.Select(each => ObjectReader.NameOf(each, target.Scope.Caller!)?.Name)
                .LastOrDefault(each => each is not null);

            // An instance is named after its argument, unless the arguments made no difference to it.
            bool isPlain = argument is null || !entry.Fields!.Exists(field => DependsOnArguments(field, definition));
            name = isPlain ? _context.TypeNames[definition] : $"{definition.Name.Text}-{argument!.Text}";
            name = TypeNames.Free(name, each => _context.Pack.Types.ContainsKey(each) || _context.IsReserved(each));
            _context.Pack.Types[name] = new NamedType(entry, [.. definition.Comments, .. comments], definition);
            _instances[key] = name;
        }

        return TypeEntry.Named(name);
    }

    private bool DependsOnArguments(FieldEntry field, Assignment definition) =>
        _context.Pack.Tables.GetValueOrDefault((field.Type.Inner ?? field.Type).Name ?? "") is { Count: > 0 }
        || field.Type.Size is not null
        || definition.Parameters.Exists(formal => formal is [{ IsCapitals: false }]);
}
