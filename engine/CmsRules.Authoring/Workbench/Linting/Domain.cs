using System.Numerics;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>The values that an expression can have. What it does not mention may be anything.</summary>
internal sealed record Domain
{
    public static readonly Domain Any = new();

    /// <summary>The entry of the type table that the value was decoded by.</summary>
    public AsnType? Asn { get; init; }

    public Bounds? Range { get; init; }

    /// <summary>The number of its characters, bytes or elements.</summary>
    public Bounds? Size { get; init; }

    /// <summary>The only texts or numbers that it can be, as text.</summary>
    public string[]? Words { get; init; }

    /// <summary>Beside its <see cref="Words"/>, it can be a number or a dotted identifier, as text.</summary>
    public bool HasNumerals { get; init; }

    public OidKind Kinds { get; init; }

    /// <summary>It is a distinguished name, which <c>==</c> compares whatever its spelling.</summary>
    public bool IsName { get; init; }

    /// <summary>As text, it is a distinguished name in the spelling of reports.</summary>
    public bool IsSpelledAsName { get; init; }

    /// <summary>It has no ASCII letters but upper-case ones if true, and lower-case ones if false.</summary>
    public bool? IsUpperCase { get; init; }

    public Domain? Element { get; init; }

    /// <summary>A constant that it can also be, as <c>orValue</c> gives it.</summary>
    public object? Fallback { get; init; }

    /// <summary>Why it can never equal a constant; null if it can.</summary>
    public string? WhyNot(object constant, CmsSchema schema) => constant switch
    {
        _ when Fallback is not null && Values.Equal(Fallback, constant) => null,
        string oid when Kinds != OidKind.Unknown => WhyNotOid(oid, schema),
        string text when IsName => NameSpelling.WhyNoName(text),
        string text => WhyNotPart(text, (word, whole) => word == whole) ?? WhyNotSize(text),
        BigInteger number when Range?.Contains(number) == false => $"it counts {Show(Range)}",
        BigInteger number when Words?.Contains($"{number}") == false => $"it is {OneOfWords}",
        ReadOnlyMemory<byte> bytes when Size?.Contains(bytes.Length) == false =>
            $"it has {Size} bytes, and not {bytes.Length}",
        _ => null,
    };

    /// <summary>Why some text can never be a part of it; null if it can.</summary>
    /// <param name="part">The text.</param>
    /// <param name="has">Whether a word has the text in the place where it is sought.</param>
    public string? WhyNotPart(string part, Func<string, string, bool> has)
    {
        if (Fallback is string fallback && has(fallback, part))
        {
            return null;
        }

        if (IsUpperCase is { } upper && part.Any(upper ? char.IsAsciiLetterLower : char.IsAsciiLetterUpper))
        {
            return $"it is in {(upper ? "upper" : "lower")} case";
        }

        bool isNumeral = HasNumerals && part.All(letter => char.IsAsciiDigit(letter) || letter is '.' or '-');
        if (Words is not null && !isNumeral && !Array.Exists(Words, word => has(word, part)))
        {
            return Words is [] ? "as text it has digits, and no name" : $"it is {OneOfWords}";
        }

        if (IsSpelledAsName)
        {
            return NameSpelling.WhyNoPart(part, ignoreCase: IsUpperCase is not null);
        }

        if (Asn is { Kind: Kind.Text, Universal: not null }
            && PrimitiveContent.Problem(Asn, PrimitiveContent.EncodingOf(Asn).GetBytes(part)) is { } problem)
        {
            string advice = part.Contains('*') ? "; * is no wildcard, so use startsWith() or matches()" : "";
            return $"that {problem}{advice}";
        }

        return PrimitiveContent.Characters(part) > Size?.High ? WhyNotSize(part) : null;
    }

    public static string Show(Bounds range) => range is { Low: not null, High: not null } && range.Low != range.High
        ? $"from {range}"
        : $"{range}";

    private string OneOfWords => $"one of {Printable.Shorten(string.Join(", ", Words!), 80)}";

    private string? WhyNotSize(string text) =>
        Size?.Contains(PrimitiveContent.Characters(text)) == false ? $"it has {Size} characters" : null;

    private string? WhyNotOid(string oid, CmsSchema schema)
    {
        OidKind kind = OidKinds.Of(oid, schema);
        return kind == OidKind.Unknown || (kind & Kinds) != 0
            ? null
            : $"it is {OidKinds.Describe(Kinds)}, and that is {OidKinds.Describe(kind)}";
    }
}
