using System.Numerics;
using System.Text.RegularExpressions;
using CmsRules.Rules.Subjects;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// Looks at each part of one rule's expressions as it is compiled, for what the author probably did not mean. Each
/// method named <c>Of…</c> looks for one such mistake, and returns the warning or null.
/// </summary>
internal sealed partial class ExpressionLint(
    Rule rule, CmsSchema schema, Vocabulary vocabulary, Action<Mark, string> warn)
{
    private const string CommonName = "2.5.4.3";

    private static readonly AccessPath Layer = AccessPath.Of("layer");

    private static readonly Dictionary<string, Role> ListsOfParts = new()
    {
        ["keys"] = Role.Key,
        ["signers"] = Role.Signer,
        ["recipients"] = Role.Recipient,
    };

    private static readonly Location[] OfKeyPackages =
        [Location.SymmetricPackage, Location.SymmetricKey, Location.AsymmetricKey];

    private static readonly Dictionary<string, (int Min, int Max)> PartsOfTime = new()
    {
        ["getMonth"] = (0, 11),
        ["getDate"] = (1, 31),
        ["getDayOfMonth"] = (0, 30),
        ["getDayOfWeek"] = (0, 6),
        ["getDayOfYear"] = (0, 365),
    };

    private readonly Dictionary<Expr, TypedExpression> _compiled = new(ReferenceEqualityComparer.Instance);

    private string? Subject => (rule.Source["each"] as Scalar)?.Text;

    public TypedExpression Observe(Expr part, Context context, TypedExpression compiled)
    {
        _compiled[part] = compiled;
        if (part.At.Source.At.IsBuiltIn || context.IsMessage)
        {
            return compiled;
        }

        string? warning = part switch
        {
            Select select => OfEmptyList(select, context),
            Call { Function.Text: "size" } call => OfSize(call),
            Call { Function.Text: "matches", Arguments: [.., var pattern] } => OfPattern(pattern),
            Infix { Operator: not ("&&" or "||") } infix => OfKeySize(infix)
                ?? OfName(infix)
                ?? OfForbiddenLocation(compiled)
                ?? OfResult(infix.Left, infix.Right, infix)
                ?? OfResult(infix.Right, infix.Left, infix),
            Call { Function.Text: "contains" or "startsWith" or "endsWith", Target: { } text } call =>
                OfLetterCase(text, call.Arguments[0]),
            _ => null,
        };
        warning ??= OfRedundantTest(part, context, compiled);
        if (warning is not null)
        {
            warn(part.At.Mark, warning);
        }

        return compiled;
    }

    /// <summary>The keys, signers or recipients of a layer that cannot have any.</summary>
    private string? OfEmptyList(Select select, Context context)
    {
        if (!ListsOfParts.TryGetValue(select.Field.Text, out Role role)
            || _compiled.GetValueOrDefault(select.Target) is not { Type.Name: "layer", Path: { } layer }
            || PossibleTypes(layer, context).Any(type => TemplateReader.Has(type, role)))
        {
            return null;
        }

        string better = role == Role.Key
            ? "for the keys inside it, write 'each: key', or go through layer.payloads"
            : "for those around it, go through layer.enclosing";
        return $"this layer has no {select.Field.Text} of its own, so {select.Quoted} is always empty; {better}";
    }

    /// <summary>The content types that a layer can have, by how it was reached and what has been tested.</summary>
    private IEnumerable<ContentType> PossibleTypes(AccessPath layer, Context context)
    {
        // Whether the tests before this point leave it possible that a member of the layer has this value.
        bool CanBe(string member, object value) => context.Known.Equalities
            .All(it => it.Path != new AccessPath(layer, member) || it.Constants.Contains(value) == it.Holds);

        // In a rule about each key, signer or recipient, the subject's own layer must be of a type that has such parts.
        bool isOfSubject = layer == Layer || layer == AccessPath.Of(Subject ?? "", "layer");
        Role? ownPart = isOfSubject && ListsOfParts.TryGetValue($"{Subject}s", out Role role) ? role : null;

        // A layer that is known to stand around another one cannot be a key package.
        bool wraps = layer.Step is "parent" or "authenticator"
            || !CanBe("encrypts", false)
            || !CanBe("authenticates", false)
            || (isOfSubject && StandsOnlyInWrappers(context));
        return schema.ContentTypes.Entries.Cast<ContentType>().Where(type =>
            CanBe("type", type.Name) && CanBe("form", type.Name)
            && (type.Mechanism == Mechanism.Choice || CanBe("mechanism", Spelling.Of(type.Mechanism)))
            && (ownPart is null || TemplateReader.Has(type, ownPart.Value))
            && !(wraps && TemplateReader.Has(type, Role.Key)));
    }

    private bool StandsOnlyInWrappers(Context context) => rule.Target is AttributeTarget
        && !PossibleLocations(context.Known.Equalities).Intersect(OfKeyPackages).Any();

    private IEnumerable<Location> PossibleLocations(Equality[] known)
    {
        AccessPath[] paths =
            [AccessPath.Of("location"), AccessPath.Of("attribute", "location"), AccessPath.Of("attribute", "countsAs")];
        return Enum.GetValues<Location>()
            .Where(location => location == Location.Default || ((AttributeTarget)rule.Target).Attributes
                .Any(attribute => attribute.Placements.TrueForAll(allowed => allowed.Contains(location))))
            .Where(location => known.All(it =>
                !paths.Contains(it.Path) || it.Constants.Contains(Spelling.Of(location)) == it.Holds));
    }

    /// <summary>A test for a location in which the attribute is forbidden anyway.</summary>
    private string? OfForbiddenLocation(TypedExpression test)
    {
        if (rule.Target is not AttributeTarget { Attributes: [var attribute] } || test.IfTrue.Equalities is not [_]
            || PossibleLocations(test.IfTrue.Equalities).Any())
        {
            return null;
        }

        var allowed = PossibleLocations([]).Except([Location.Default]).Select(Spelling.Of);
        return $"{attribute.Name} may not stand there, so this is false in every package that could be accepted; "
            + $"its locations are {string.Join(", ", allowed)}";
    }

    private string? OfSize(Call call) => Sized(call)?.Type.Asn?.Kind == Kind.BitString
        ? "size() counts the bytes of a BIT STRING; for its bits, write bitLength()"
        : null;

    private string? OfKeySize(Infix infix)
    {
        (Expr size, Expr bound) = infix.Left is Call ? (infix.Left, infix.Right) : (infix.Right, infix.Left);
        bool isUsualInBits = Constant(bound) is BigInteger number && (number == 128 || number == 192 || number == 256);
        return isUsualInBits && size is Call { Function.Text: "size" } call && Sized(call)?.Type == DataType.Secret
            ? $"size() counts bytes, and {Constant(bound)} looks like bits; to compare bits, write size(...) * 8"
            : null;
    }

    /// <summary>A text that is compared with a distinguished name, and that none is likely to equal.</summary>
    private string? OfName(Infix infix)
    {
        bool IsName(Expr side) => _compiled.GetValueOrDefault(side)?.Type.Asn?.Notation is not null;
        if (infix.Operator is not ("==" or "!=" or "in") || !(IsName(infix.Left) || IsName(infix.Right)))
        {
            return null;
        }

        Expr other = IsName(infix.Left) ? infix.Right : infix.Left;
        foreach (string text in Constants(other).OfType<string>().Where(text => text.Length > 0))
        {
            if (NameText.TryParse(text) is not { } name)
            {
                return $"'{Printable.Shorten(text, 60)}' is no distinguished name, so none equals it; write the whole "
                    + "name, as in 'CN=Source,O=Example', or ask subjectParts";
            }

            if (text.Contains(" #", StringComparison.Ordinal))
            {
                return $"in '{Printable.Shorten(text, 60)}', what follows # is part of the name, and no comment";
            }

            // Parts are stored most general first, the reverse of the text. So here the common name was written last.
            if (name.Parts.ToList() is [{ Type: CommonName }, .., { Type: not CommonName }])
            {
                return $"'{Printable.Shorten(text, 60)}' looks reversed; a name is written most specific part first";
            }
        }

        return null;
    }

    /// <summary>A constant that the function on the other side never gives.</summary>
    private string? OfResult(Expr side, Expr other, Infix infix)
    {
        if (infix.Operator is not ("==" or "!=" or "in") || side is not Call { Function.Text: var function })
        {
            return null;
        }

        if (PartsOfTime.TryGetValue(function, out var range)
            && Constants(other).OfType<BigInteger>().Any(number => number < range.Min || number > range.Max))
        {
            return $"{function}() counts from {range.Min} to {range.Max}, and {other.Quoted} goes outside that";
        }

        return OfLetterCase(side, other);
    }

    private string? OfLetterCase(Expr text, Expr other)
    {
        bool Has(Func<char, bool> letter) => Constants(other).OfType<string>().Any(constant => constant.Any(letter));
        return (text as Call)?.Function.Text switch
        {
            "lowerAscii" when Has(char.IsAsciiLetterUpper) => $"after lowerAscii(), write {other.Quoted} in lower case",
            "upperAscii" when Has(char.IsAsciiLetterLower) => $"after upperAscii(), write {other.Quoted} in upper case",
            _ => null,
        };
    }

    private string? OfPattern(Expr pattern)
    {
        if (Constant(pattern) is not string source)
        {
            return null;
        }

        if (vocabulary.CompilePattern(source, pattern).NotRe2 is { } part)
        {
            return $"a pattern has the syntax of RE2, which has no {part}; it is read here as .NET reads it";
        }

        return RepeatedClass().IsMatch(source)
            ? "matches() looks for a match anywhere in the text; for all of it, anchor the pattern with ^ and $"
            : null;
    }

    /// <summary>A test whose result follows from the tests before it, such as those in <c>when</c>.</summary>
    private string? OfRedundantTest(Expr part, Context context, TypedExpression test)
    {
        if (part is not (Call { Function.Text: "has" } or Infix { Operator: "==" or "!=" or "in" }))
        {
            return null;
        }

        bool IsRuledOut(FlowState outcome) => outcome.Equalities.Any(one =>
            context.Known.Equalities.Any(other => one.Excludes(other) || other.Excludes(one)));
        bool isGuarded = test.IfTrue.Present is [_, ..] present && present.All(context.Known.Present.Contains);

        // A test in a named expression may be redundant for this rule, and yet needed by another rule that calls it.
        Mark at = part.At.Source.At;
        bool isInRule = at.File == rule.Source.At.File
            && at.Index >= rule.Source.At.Index && at.Index < rule.Source.End;
        if (!isInRule)
        {
            return null;
        }

        if (IsRuledOut(test.IfTrue))
        {
            return $"after the tests before it, {part.Quoted} is always false";
        }

        if (IsRuledOut(test.IfFalse) || isGuarded)
        {
            return $"after the tests before it, {part.Quoted} is always true";
        }

        return null;
    }

    [GeneratedRegex(@"^(\[[^\]]*\]+|\\[dw])([+*]|\{\d*,?\d*\})$")]
    private static partial Regex RepeatedClass();

    private TypedExpression? Sized(Call call) => _compiled.GetValueOrDefault(call.Target ?? call.Arguments[0]);

    /// <summary>The constant, or the entries of a list. A list from a file is no constant to the compiler.</summary>
    private IEnumerable<object?> Constants(Expr expression) =>
        expression is Name name && vocabulary.Find(name)?.Body is ListOf { IsData: true } list
            ? list.Items.Select(item => ((Literal)item).Value)
            : Constant(expression) as object[] ?? [Constant(expression)!];

    private object? Constant(Expr expression) => _compiled.GetValueOrDefault(expression)?.Constant;
}
