using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Translates table constraints and contents constraints (X.682 §10, §11), and makes their tables.</summary>
internal sealed class OpenTypeTranslator(ImportContext context, TypeTranslator types)
{
    private readonly Dictionary<string, string> _tables = [];

    /// <summary>Null if the constraint is of another kind.</summary>
    public TypeEntry? Translate(ConstrainedType type, Scope scope, TypeSyntax underlying)
    {
        if (type.Constraint is [{ Syntax: "CONTAINING" }, _, ..]
            && type.Inner is PrimitiveType && TypeKinds.Of(underlying) == Kind.OctetString
            && !Array.Exists(type.Constraint, token => token.Syntax == "ENCODED"))
        {
            return Containing(TypeParser.Parse(type.Constraint[1..], scope.Module, context.Log), scope);
        }

        if (type is not { Inner: ClassFieldType field, Constraint: [{ Syntax: "{" }, ..] })
        {
            return null;
        }

        return field.IsOpen ? Open(field, type.Constraint, scope) : types.Translate(field, scope);
    }

    private TypeEntry Containing(TypeSyntax contained, Scope scope)
    {
        if (contained is not (ClassFieldType or ConstrainedType { Inner: ClassFieldType }))
        {
            (TypeEntry inner, string[] comments) = types.TranslateAlone(contained, scope);
            Array.ForEach(comments, context.Log.Comment);
            return new TypeEntry("containing") { Inner = inner };
        }

        return types.Translate(contained, scope) is { Form: "open" } open
            ? open with { Form = "containing" }
            : TypeEntry.Named("OCTET STRING");
    }

    private TypeEntry Open(ClassFieldType field, Token[] constraint, Scope scope)
    {
        var reader = new TokenReader(constraint);
        Token[] set = reader.Bracketed();
        string? by = reader.Take("{", "@") ? SelectorName(reader) : null;
        FieldEntry? selector = types.EarlierFields.FindLast(earlier => earlier.Name == by);

        // A content is a layer of its own, and that of id-data is no ASN.1 value.
        string? table = selector?.Type.Name != "OBJECT IDENTIFIER" || field.At.Text == "CONTENT-TYPE" ? null
            : field is { At.Text: "ATTRIBUTE", Field: "&Type" } ? context.BuiltIn.Attributes.Name
            : Table(set, field.Field, scope);
        if (table is null)
        {
            context.Log.Comment(
                $"Its type is chosen {(by is null ? "" : $"by {by} ")}from {set.Show()}, and is not read.");
            return TypeEntry.Named("ANY");
        }

        return new TypeEntry("open", table) { By = by };
    }

    /// <summary>The field in <c>@name</c> or <c>@.name</c>; null for a path through several.</summary>
    private static string? SelectorName(TokenReader reader)
    {
        reader.Take(".");
        return reader.Peek(1).Syntax == "}" ? reader.Current.Text : null;
    }

    private string? Table(Token[] set, string field, Scope scope)
    {
        if (ObjectReader.NameOf(set, scope) is not var (setName, _))
        {
            return null;
        }

        (List<TypedObject> members, string[] comments) = context.Log.Collect(() => Members(set, field, scope));
        if (members.Count == 0)
        {
            Array.ForEach(comments, context.Log.Comment);
            return null;
        }

        // Sets with the same objects share a table.
        string key = string.Join(' ', members.Select(each => (each.Type.At.File, each.Type.At.Line, each.Oid)));
        if (_tables.TryGetValue(key, out string? known))
        {
            return known;
        }

        string name = TypeNames.Free($"{context.Pack.Name}-{setName.Text}", each =>
            context.Pack.Tables.ContainsKey(each) || context.BuiltIn.Tables.ContainsKey(each));
        var table = new Section();
        (_tables[key], context.Pack.Tables[name]) = (name, table);
        table.Comments.AddRange(comments);
        table.Entries.AddRange(members.ConvertAll(Entry));
        return name;
    }

    /// <summary>The objects of a set that give a type for the field: the first for each identifier.</summary>
    private List<TypedObject> Members(Token[] set, string field, Scope scope)
    {
        List<TypedObject> members = [];
        foreach (InformationObject member in context.Objects.Members(set, scope))
        {
            try
            {
                if (context.TypeOf(member, field) is { } type)
                {
                    members.Add(new TypedObject(member, context.Objects.Oid(member), type));
                }
            }
            catch (ValueException problem)
            {
                context.Log.Warn(member.Name, $"a member of this set is left out: {problem.Message}");
            }
        }

        return [.. members.DistinctBy(member => member.Oid)];
    }

    private OidEntry Entry(TypedObject member)
    {
        // An object that is written in place has no name of its own.
        (Token at, string oid) = (member.Object.Name, member.Oid);
        Token wanted = at.IsLower ? at : at with { Text = $"oid-{oid.Replace('.', '-')}" };
        string name = context.OidNames.NameOf(oid) ?? context.OidNames.Claim(wanted, oid);
        (TypeEntry type, string[] comments) = types.TranslateAlone(member.Type, member.Object.Scope);
        return new OidEntry(name, oid, at) { Type = type, Comments = comments };
    }

    private sealed record TypedObject(InformationObject Object, string Oid, TypeSyntax Type);
}
