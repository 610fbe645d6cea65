using System.Formats.Asn1;

namespace CmsRules.Layers;

/// <summary>
/// Says what an input is when it is no ContentInfo, as the user then has the wrong file or a spoiled one.
/// </summary>
internal static class Recognizer
{
    /// <summary>The words of the built-in <c>lookalikes</c> for a PFX.</summary>
    public const string Pkcs12Store = "a PKCS #12 key store";

    public const string JavaStore = "a Java key store";

    /// <summary>
    /// One fault to stand for all that the decoder found, or null if the input is a ContentInfo after all.
    /// </summary>
    public static Fault? Diagnose(Package package, Node envelope)
    {
        var input = new Region(package.Input);
        if (Mangling(input.Span) is { } how)
        {
            return new Fault(FaultKind.Mangled, null, input,
                $"The input is binary that was saved as text: {how}. Copy it again as binary, or send it as PEM.");
        }

        if (envelope.First is { Type.Kind: Kind.Oid, IsMalformed: false })
        {
            return null;
        }

        if (Identify(package) is { } identity)
        {
            return new Fault(FaultKind.OtherFormat, null, input, $"The input is {identity}.");
        }

        string? problem = input.Span switch
        {
            [] => "it is empty",
            [not 0x30, ..] => "it does not begin with a SEQUENCE",
            _ when Header.Read(input, package.Budget, 0, out _) is { } cause => $"{cause}; it may have been cut short",
            _ => null,
        };
        return problem is null
            ? null
            : new Fault(FaultKind.Unreadable, null, input, $"The input is no CMS message: {problem}.");
    }

    /// <summary>
    /// A fault for an input that its text form has named already, or that is not the bare value which the caller says
    /// but something that we can name.
    /// </summary>
    public static Fault? OtherFormat(Package package, ContentType? bare)
    {
        var input = new Region(package.Input);
        if (package.FormIdentity is { } identity)
        {
            return new Fault(FaultKind.OtherFormat, null, input, $"The input is {identity}, not a CMS message.");
        }

        if (bare is not null && Lookalike(package) is { } lookalike
            && !Decoder.Fits(input, bare.Field!, package.Budget))
        {
            return new Fault(FaultKind.OtherFormat, null, input, $"The input is {lookalike}, not a bare {bare.Name}.");
        }

        return null;
    }

    /// <summary>The words for a kind of file that people take for another, if the input is one.</summary>
    public static string? Lookalike(Source input, CmsSchema schema, Budget budget)
    {
        foreach ((string description, Field field) in schema.Lookalikes)
        {
            if (Decoder.Fits(new Region(input), field, budget))
            {
                return description;
            }
        }

        return input.Bytes switch
        {
            [0xFE, 0xED, 0xFE, 0xED, ..] or [0xCE, 0xCE, 0xCE, 0xCE, ..] => JavaStore,
            [(byte)'P', (byte)'K', 3, 4, ..] => "a ZIP archive",
            [0x1F, 0x8B, 8, ..] => "a gzip file",
            _ => null,
        };
    }

    private static string? Lookalike(Package package) => Lookalike(package.Input, package.Schema, package.Budget);

    private static string? Identify(Package package)
    {
        byte[] input = package.Input.Bytes;
        if (Armor.AsText(input[..Math.Min(input.Length, 4096)]) is { } text && text.TrimStart().StartsWith('<'))
        {
            return text.Contains("KeyContainer", StringComparison.Ordinal)
                ? "a PSKC key container in XML (RFC 6030), not a CMS key package (RFC 6031)"
                : "XML or HTML, not a CMS message";
        }

        if (Lookalike(package) is { } lookalike)
        {
            return $"{lookalike}, not a CMS message";
        }

        string[] bare =
        [
            .. package.Schema.ContentTypes.Entries.Cast<ContentType>()
                .Where(type => type.Mechanism != Mechanism.Octets
                    && Decoder.TryDecode(input, type.Field!, package.Budget) is not null)
                .Select(type => type.Name),
        ];
        return bare.Length == 0
            ? null
            : $"a bare {string.Join(" or ", bare)} with no ContentInfo around it; check it with --as {bare[0]}";
    }

    private static string? Mangling(ReadOnlySpan<byte> input) => input switch
    {
        [0xFF, 0xFE, 0x30, 0x00, _, _, ..] or [0xFE, 0xFF, 0x00, 0x30, _, _, ..] when !IsBase64OrHex(input[4..6]) =>
            "it was widened to UTF-16, as the > of Windows PowerShell does",
        [0xEF, 0xBB, 0xBF, 0x30, >= 0x80, ..] => "it was re-encoded as UTF-8 with a byte-order mark",
        [0x30, 0xEF, 0xBF, 0xBD, ..] => "its bytes above 127 became replacement characters",
        [0x30, 0xC2 or 0xC3, >= 0x80 and < 0xC0, ..] or [0x30, 0xE2, 0x80 or 0x82, ..] => "it was re-encoded as UTF-8",
        [0x30, (byte)'?', _, _, 0x06, ..] or [0x30, (byte)'?', (byte)'?', ..] =>
            "its bytes above 127 became question marks",
        [0x30, ..] when GrewByLineEnds(input) => "each byte 0A became the line end 0D 0A",
        _ => null,
    };

    private static bool IsBase64OrHex(ReadOnlySpan<byte> unit) =>
        unit is [> 0x1F and < 0x7F and not 0x3F, 0] or [0, > 0x1F and < 0x7F];

    /// <summary>Whether every LF has a CR before it, and the input is too long by just those.</summary>
    private static bool GrewByLineEnds(ReadOnlySpan<byte> input)
    {
        int lineEnds = input.Count("\r\n"u8);
        return lineEnds > 0 && lineEnds == input.Count((byte)'\n')
            && AsnDecoder.TryDecodeLength(input[1..], AsnEncodingRules.BER, out int? length, out int lengthBytes)
            && input.Length - 1L - lengthBytes - length == lineEnds;
    }
}
