using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>An information object (X.681 §11): the tokens between its braces.</summary>
internal sealed record InformationObject(Token Name, Token[] Body, Scope Scope)
{
    /// <summary>What follows the first of these phrases that stands in it outside all brackets.</summary>
    public Token[]? After(params string[] phrases)
    {
        for (int at = 0, depth = 0; at < Body.Length; depth += Body[at].DepthChange, at++)
        {
            if (depth != 0 || IsSelected(at))
            {
                continue;
            }

            foreach (string[] words in phrases.Select(phrase => phrase.Split(' ')))
            {
                if (at + words.Length < Body.Length && new TokenReader(Body) { Position = at }.Is(words))
                {
                    return Body[(at + words.Length)..];
                }
            }
        }

        return null;
    }

    /// <summary>Whether a token follows a dot. In <c>OTHER.&amp;id</c>, the field is not this object's.</summary>
    private bool IsSelected(int at) => at > 0 && Body[at - 1].Syntax == ".";
}

/// <summary>
/// Reads objects that pair an identifier with a type. The class is often in a module that was not given, so they are
/// read by the keywords that the classes of X.501, X.509, RFC 5911 and RFC 5912 have for these two fields.
/// </summary>
internal sealed class ObjectReader(Resolver resolver, ValueReader values, WarningLog log)
{
    /// <summary>The classes of those standards whose <c>&amp;id</c> is an OBJECT IDENTIFIER.</summary>
    public static readonly string[] ClassesWithOids =
    [
        "ATTRIBUTE", "CONTENT-TYPE", "EXTENSION", "OTHER-NAME", "SECURITY-CATEGORY", "ALGORITHM", "DIGEST-ALGORITHM",
        "SIGNATURE-ALGORITHM", "PUBLIC-KEY", "KEY-TRANSPORT", "KEY-AGREE", "KEY-WRAP", "KEY-DERIVATION",
        "MAC-ALGORITHM", "CONTENT-ENCRYPTION", "SMIME-CAPS",
    ];

    /// <summary>The object that a definition gives, behind any other names for it.</summary>
    public InformationObject Read(Assignment definition) =>
        Read(definition.Name, definition.Value, Scope.Of(definition));

    public string Oid(InformationObject found)
    {
        Token[] rest = found.After("IDENTIFIED BY", "ID", "&id", "OID")
            ?? (found.Body is [{ Syntax: "IDENTIFIER" }, _, ..] ? found.Body[1..] : null)
            ?? throw new ValueException($"{found.Name} has no identifier");
        try
        {
            return values.Oid(new TokenReader(rest).Value(), found.Scope);
        }
        catch (SyntaxException mistake)
        {
            throw new ValueException(mistake.Message);
        }
    }

    /// <summary>The type that an object gives for a field of its class; null if it gives none.</summary>
    public TypeSyntax? Type(InformationObject found, string field)
    {
        Token[]? rest = found.After(field) ?? field switch
        {
            "&Type" or "&ExtnType" => found.After("TYPE", "SYNTAX") ?? Leading(found),
            "&Params" => found.After("PARAMS TYPE"),
            _ => null,
        };
        return rest is null ? null : TypeParser.Parse(rest, found.Scope.Module, log);
    }

    /// <summary>Whether the definition of an attribute allows more than one value.</summary>
    public static bool IsMultiValued(InformationObject attribute)
    {
        // RFC 5912's class gives the number of values with COUNTS. Few objects do, and the others are taken as single.
        if (attribute.After("COUNTS") is not null)
        {
            return attribute.After("MAX") is not [{ Syntax: "1" }, ..];
        }

        // X.501's class, which is known by WITH SYNTAX, allows several unless the object says SINGLE VALUE TRUE.
        bool isOfX501 = attribute.After("WITH SYNTAX") is not null;
        return isOfX501 && attribute.After("SINGLE VALUE") is not [{ Syntax: "TRUE" }, ..];
    }

    /// <summary>The first name in a set of objects, behind any parameters; null if there is none.</summary>
    public static (Token Name, Scope Scope)? NameOf(Token[] set, Scope scope) => set switch
    {
        _ when set.Inside("{") is { } inner => NameOf(inner, scope),
        [var name] when scope.Arguments.TryGetValue(name.Text, out Token[]? argument) =>
            argument.Length == 0 ? null : NameOf(argument, scope.Caller!),
        [{ Kind: TokenKind.Word } name, ..] => (name, scope),
        _ => null,
    };

    /// <summary>The objects of a set. Each that cannot be found is a warning.</summary>
    public List<InformationObject> Members(Token[] set, Scope scope)
    {
        List<InformationObject> members = [];
        Collect(set, scope, members, depth: 0);
        return members;
    }

    private void Collect(Token[] set, Scope scope, List<InformationObject> members, int depth)
    {
        foreach (Token[] item in (set.Inside("{") ?? set).Split(",", "|", "UNION"))
        {
            if (item is [] or [{ Syntax: "..." }])
            {
                continue;
            }

            resolver.Step(item[0], item.Length);
            try
            {
                if (IsName(item) && item[^1].IsUpper && depth < ImportLimits.Depth)
                {
                    (Token[] inner, Scope itsScope) = Dereference(item, scope);
                    Collect(inner, itsScope, members, depth + 1);
                }
                else
                {
                    members.Add(Read(IsName(item) ? item[^1] : item[0], item, scope));
                }
            }
            catch (ValueException problem)
            {
                log.Warn(item[0], $"a member of this set is left out: {problem.Message}");
            }
        }
    }

    private InformationObject Read(Token name, Token[] value, Scope scope)
    {
        for (int hops = 0; IsName(value) && value[^1].IsLower && hops < ImportLimits.Depth; hops++)
        {
            (value, scope) = Dereference(value, scope);
        }

        resolver.Step(name, value.Length);
        return value.Inside("{") is [_, ..] body
            ? new InformationObject(name, body, scope)
            : throw new ValueException($"'{value.Show()}' is not read as an object");
    }

    private static bool IsName(Token[] tokens) =>
        tokens is [{ Kind: TokenKind.Word }] or [{ IsUpper: true }, { Syntax: "." }, { Kind: TokenKind.Word }];

    private (Token[] Value, Scope Scope) Dereference(Token[] reference, Scope scope)
    {
        (Token name, string? module) = (reference[^1], reference.Length > 1 ? reference[0].Text : null);
        if (module is null && scope.Arguments.TryGetValue(name.Text, out Token[]? argument))
        {
            return (argument, scope.Caller ?? scope);
        }

        Assignment definition = resolver.Find(name, scope, module)
            ?? throw new ValueException(resolver.Missing(name, scope, module));
        return (definition.Value, Scope.Of(definition));
    }

    /// <summary>TYPE-IDENTIFIER has the type first, with no keyword (X.681 Annex A).</summary>
    private static Token[]? Leading(InformationObject found) =>
        found.Body[0].Syntax is not ("IDENTIFIED" or "EQUALITY" or "COUNTS")
        && found.After("IDENTIFIED BY") is not null
            ? found.Body
            : null;
}
