namespace CmsRules.Authoring.Editor.Terms;

/// <summary>What may stand as a key, or as a value that is no expression.</summary>
internal sealed class YamlTerms(Cursor cursor, SchemaPlace schema, Glossary glossary)
{
    private readonly RecipePlace _recipe = new(cursor, glossary);

    public bool IsDeclaration => Declared() is not null;

    public Choices Choices()
    {
        Scalar scalar = cursor.Scalar;
        int end = Closers.IsQuote(cursor.Text[scalar.End - 1]) ? scalar.End - 1 : scalar.End;
        return new Choices(scalar.Text, end - scalar.Text.Length, Declared() ?? (cursor.IsKey ? Keys() : Values()));
    }

    private IEnumerable<Term>? Declared() => (cursor.IsKey, cursor.Keys) switch
    {
        (true, ["attributes"]) => glossary.Attributes,
        (true, ["content-types"]) => glossary.ContentTypes,
        (true, ["types"]) => glossary.Types,
        (true, ["errors"]) => glossary.ErrorCodes,
        (true, ["lists" or "expressions"]) => glossary.Definitions,
        (false, ["rules" or "templates", null, "id"]) => glossary.Rules,
        _ => null,
    };

    private IEnumerable<Term> Keys()
    {
        var named = cursor.Keys is ["rules", null, "same-in-scope"] ? FieldsOfAttribute() : _recipe.Keys();
        YamlMap? others = cursor.IsKey ? (YamlMap)cursor.Owners[^1] : null;
        return schema.Keys.Concat(named)
            .Where(key => key.Name == cursor.Scalar.Text || others?[key.Name] is null)
            .Select(key => cursor.HasColon ? key : key with { Spelled = $"{key.Name}: " });
    }

    private IEnumerable<Term> Values()
    {
        IEnumerable<Term> named = cursor.Keys switch
        {
            ["rules", null, "each"] => glossary.Subjects.Concat(glossary.Types),
            ["overrides", null, "rule", ..] => glossary.Rules,
            ["expect", "findings", .., "rule"] => glossary.Rules,
            ["options", "as"] => glossary.ContentTypes,
            ["imports"] or ["imports", null] or ["imports", .., "path"] => Files(),
            _ when schema.Is("attributeName") => glossary.Attributes,
            _ when schema.Is("contentName") => glossary.ContentTypes,
            _ when schema.Is("typeName") => glossary.Types,
            _ when schema.Is("errorCode") => glossary.ErrorCodes,
            _ when schema.Is("location") => glossary.Locations,
            _ when schema.Is("finding") => glossary.Rules,
            _ => _recipe.Values(),
        };

        IEnumerable<Term> values = named.Concat(schema.Words);

        // A lone word after a dash, or in an empty file, may turn out to be the first key of a mapping.
        bool mayBecomeKey = cursor.Keys is [.., null] or [];
        return mayBecomeKey ? values.Concat(Keys()) : values;
    }

    private IEnumerable<Term> FieldsOfAttribute()
    {
        if (cursor.Entry?["attribute"] is not Scalar name)
        {
            return [];
        }

        Field? value = glossary.Schema.Attributes.ByName.GetValueOrDefault(name.Text)?.Field;
        return value is null ? [] : glossary.MembersOf(glossary.Language.Asn.Of(value.Type));
    }

    private IEnumerable<Term> Files()
    {
        var policies = BuiltInFiles.Find($"{BuiltInFiles.Prefix}policies")
            .Select(name => new Term(name, TermKind.File));
        return glossary.Imported(cursor.Scalar) is { } file ? policies.Prepend(file) : policies;
    }
}
