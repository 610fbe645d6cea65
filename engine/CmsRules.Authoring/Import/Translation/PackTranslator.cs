using CmsRules.Authoring.Import.Output;
using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Fills a pack from the definitions of its modules.</summary>
internal sealed class PackTranslator(ImportContext context)
{
    private readonly TypeTranslator _types = new(context);
    private readonly List<(Assignment Definition, string Name, string Yaml)> _translated = [];
    private readonly Pack _pack = context.Pack;
    private readonly WarningLog _log = context.Log;

    /// <summary>
    /// Returns false if two modules turn out to define different types under one name. One is then renamed, and the
    /// caller must translate again into a new pack.
    /// </summary>
    public bool Translate()
    {
        List<Assignment> definitions = [.. context.Definitions.Where(each => each.Parameters.Count == 0)];
        List<Assignment> values = definitions.FindAll(each => each is { Governor: not null, Name.IsLower: true });
        var names = new Section();
        _pack.Tables[TypeNames.Free($"{_pack.Name}-identifiers", context.BuiltIn.Tables.ContainsKey)] = names;

        // Identifiers come first, so that the tables of open types use their names.
        var objects = values.Select(ReadObject).OfType<PendingObject>().ToList();
        values.FindAll(IsOid).ForEach(definition => AddName(names, definition));
        definitions.ForEach(AddType);
        objects.ForEach(AddObject);
        AddUnusedTemplates();
        return !RenameClashingTypes();
    }

    private void AddType(Assignment definition)
    {
        if (context.Resolver.TypeOf(definition) is not { } type)
        {
            return;
        }

        var scope = Scope.Of(definition);
        string name = context.TypeNames[definition];
        (TypeEntry entry, string[] comments) =
            _types.TranslateAlone(type, scope, expand: IsInstanceOfOwnTypes(type, scope));
        if (name != definition.Name.Text)
        {
            string message = $"another module has a different {definition.Name}, so this one is '{name}'";
            comments = [_log.Warn(definition.Name, message), .. comments];
        }

        _pack.Types.TryAdd(name, new NamedType(entry, [.. definition.Comments, .. comments], definition));
        _translated.Add((definition, name, TypeWriter.Flow(entry)));
    }

    /// <summary>
    /// Whether a definition is like <c>Certificate ::= SIGNED{TBSCertificate}</c>. The structure is then written out
    /// under the definition's name, and needs no second name such as SIGNED-TBSCertificate.
    /// </summary>
    private bool IsInstanceOfOwnTypes(TypeSyntax type, Scope scope) =>
        type is ReferenceType { Arguments: [[{ IsUpper: true }, ..]] } reference
        && context.Resolver.Follow(reference, scope).Type is StructureType;

    /// <summary>
    /// A parameterised type whose parameters are all values or sets is of use without them, under its own name.
    /// </summary>
    private void AddUnusedTemplates()
    {
        foreach (Assignment template in context.Definitions.Where(each => each.Parameters.Count > 0))
        {
            var scope = Scope.Of(template);
            string name = template.Name.Text;
            if (template.Type is null || _pack.Types.ContainsKey(name))
            {
                continue;
            }

            // A value or a set is declared as "Governor : name". A parameter that is a type has only its name.
            if (template.Parameters.TrueForAll(formal => formal is [_, _, _, ..]))
            {
                (TypeEntry entry, string[] comments) = _types.TranslateAlone(template.Type, scope);
                _pack.Types.TryAdd(name, new NamedType(entry, [.. template.Comments, .. comments], template));
            }
            else
            {
                _pack.Comments.Add($"{name} has parameters, so it is spelt out where it is used.");
            }
        }
    }

    private bool RenameClashingTypes()
    {
        // The first keeps the name, unless it could not be read.
        var others = _translated.OrderBy(each => each.Definition.Type is UnknownType).GroupBy(each => each.Name)
            .SelectMany(sameName => sameName.GroupBy(each => each.Yaml, each => each.Definition).Skip(1)).ToList();
        others.ForEach(alike => context.TypeNames.Rename([.. alike]));
        return others.Count > 0;
    }

    private bool IsOid(Assignment definition) =>
        TypeKinds.Of(TypeOfValue(definition)) == Kind.Oid || LooksLikeOid(definition);

    private TypeSyntax TypeOfValue(Assignment definition) =>
        context.Resolver.Underlying(definition.Governor!, Scope.Of(definition), throughTags: true).Type;

    /// <summary>A value such as <c>{ id-at 3 }</c>, of a type that was not given, can be nothing else.</summary>
    private bool LooksLikeOid(Assignment definition) =>
        definition.Value.Inside("{") is [{ IsLower: true } first, { Kind: TokenKind.Number }]
        && TypeOfValue(definition) is UnknownType
        && (definition.Module.Assignments.ContainsKey(first.Text) || definition.Module.Imports.ContainsKey(first.Text));

    private void AddName(Section names, Assignment definition)
    {
        (OidEntry? entry, string[] comments) = _log.Collect(() => Try(definition, () =>
        {
            string oid = context.Values.Oid(definition.Value, Scope.Of(definition));
            string? known = context.OidNames.NameOf(oid);
            if (known is null)
            {
                return new OidEntry(context.OidNames.Claim(definition.Name, oid), oid, definition.Name);
            }

            if (known != definition.Name.Text)
            {
                _log.Comment($"{definition.Name.Text} has the name {known}.");
            }

            return null;
        }));
        Add(names, entry, comments);
    }

    /// <summary>Names an attribute or a content type. Its type is translated later.</summary>
    private PendingObject? ReadObject(Assignment definition)
    {
        (Section? section, Table? builtIn) = (definition.Governor as ReferenceType)?.At.Text switch
        {
            "ATTRIBUTE" => (_pack.Attributes, context.BuiltIn.Attributes),
            "CONTENT-TYPE" or "PKCS7-CONTENT-TYPE" => (_pack.ContentTypes, context.BuiltIn.ContentTypes),
            _ => (null, null),
        };
        if (section is null)
        {
            return null;
        }

        (PendingObject? pending, string[] comments) = _log.Collect(() => Try(definition, () =>
        {
            InformationObject found = context.Objects.Read(definition);
            string oid = context.Objects.Oid(found);
            string? known = builtIn!.ByOid.GetValueOrDefault(oid)?.Name;
            string name = known is null ? context.OidNames.Claim(definition.Name, oid) : definition.Name.Text;
            return new PendingObject(section, found, new OidEntry(name, oid, definition.Name) { BuiltInName = known });
        }));
        section.Comments.AddRange(comments);
        return pending;
    }

    private void AddObject(PendingObject pending)
    {
        (Section section, InformationObject found, OidEntry entry) = pending;
        if (section.Entries.Find(earlier => earlier.Oid == entry.Oid) is { } first)
        {
            if (first.Name != entry.Name)
            {
                section.Comments.Add(_log.Warn(entry.At, $"{entry.At} is left out: {first.At} has its identifier"));
            }

            return;
        }

        TypeSyntax syntax = context.TypeOf(found, "&Type") ?? new UnknownType(entry.At, $"{entry.At} states no type");
        (TypeEntry type, string[] comments) = _types.TranslateAlone(syntax, found.Scope);
        bool multiValued = section == _pack.Attributes && ObjectReader.IsMultiValued(found);
        Add(section, entry with { Type = type, MultiValued = multiValued }, comments);
    }

    private static void Add(Section section, OidEntry? entry, string[] comments)
    {
        if (entry is null)
        {
            section.Comments.AddRange(comments);
        }
        else
        {
            section.Entries.Add(entry with { Comments = comments });
        }
    }

    private T? Try<T>(Assignment definition, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (ValueException problem)
        {
            _log.Warn(definition.Name, $"{definition.Name} is left out: {problem.Message}");
            return null;
        }
    }

    private sealed record PendingObject(Section Section, InformationObject Object, OidEntry Entry);
}
