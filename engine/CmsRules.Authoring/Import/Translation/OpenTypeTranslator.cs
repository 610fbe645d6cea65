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

        return field.IsOpen ? Open(field, type.Constraint, scope, inOctets: false) : types.Translate(field, scope);
    }

    /// <summary>
    /// A module of 1988 does not say which types there are, so the table is left for the author to fill.
    /// </summary>
    public TypeEntry DefinedBy(string field, Scope scope)
    {
        if (!types.Selectors.Contains(field))
        {
            context.Log.Comment($"Its type is defined by {field}, and is not read.");
            return TypeEntry.Named("ANY");
        }

        return new TypeEntry("open", EmptyTable($"{scope.Definition?.Name.Text}-{field}")) { By = field };
    }

    private TypeEntry Containing(TypeSyntax contained, Scope scope)
    {
        if (contained is ConstrainedType { Inner: ClassFieldType { IsOpen: true } field } constrained
            && constrained.Constraint is [{ Syntax: "{" }, ..])
        {
            return Open(field, constrained.Constraint, scope, inOctets: true);
        }

        (TypeEntry inner, string[] comments) = types.TranslateAlone(contained, scope);
        Array.ForEach(comments, context.Log.Comment);
        return inner.Name == "ANY" ? TypeEntry.Named("OCTET STRING") : new TypeEntry("containing") { Inner = inner };
    }

    private TypeEntry Open(ClassFieldType field, Token[] constraint, Scope scope, bool inOctets)
    {
        var reader = new TokenReader(constraint);
        Token[] set = reader.Bracketed();
        string? by = reader.Take("{", "@") ? SelectorName(reader) : null;
        string? table = null;

        // The content of a CONTENT-TYPE gets no table. It is read as a layer of its own, and may not be ASN.1 at all.
        if (by is not null && types.Selectors.Contains(by) && field.At.Text != "CONTENT-TYPE")
        {
            table = field is { At.Text: "ATTRIBUTE", Field: "&Type" }
                ? context.BuiltIn.Attributes.Name
                : Table(set, field.Field, scope);

            // With no known types, an open type gets an empty table to fill in. An OCTET STRING stays plain bytes,
            // which rules can at least measure and compare.
            if (table is null && !inOctets)
            {
                table = EmptyTable(field.At.Text);
            }
        }

        if (table is null)
        {
            context.Log.Comment($"Its type is chosen from {set.Show()}, and is not read.");
            return TypeEntry.Named(inOctets ? "OCTET STRING" : "ANY");
        }

        return new TypeEntry(inOctets ? "containing" : "open", table) { By = by };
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

        (string name, Section table) = AddTable(key, setName.Text);
        table.Comments.AddRange(comments);
        table.Entries.AddRange(members.ConvertAll(Entry));
        return name;
    }

    private string EmptyTable(string title) => _tables.GetValueOrDefault(title) ?? AddTable(title, title).Name;

    private (string Name, Section Table) AddTable(string key, string title)
    {
        string name = TypeNames.Free($"{context.Pack.Name}-{title}", each =>
            context.Pack.Tables.ContainsKey(each) || context.BuiltIn.Tables.ContainsKey(each));
        var table = new Section { IsReferenced = true };
        (_tables[key], context.Pack.Tables[name]) = (name, table);
        return (name, table);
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
