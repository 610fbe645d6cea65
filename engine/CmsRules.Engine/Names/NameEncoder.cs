using System.Buffers;
using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Names;

/// <summary>
/// Encodes the names of recipes and receiver files, to the same bytes on every platform. Their form is narrower than
/// the one that <see cref="NameText"/> reads: only quotes escape, so a backslash or a plus sign is part of a value.
/// </summary>
internal static class NameEncoder
{
    private static readonly SearchValues<char> Printable =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 '()+,-./:=?");

    /// <summary>
    /// Encodes a name written with its most specific part first, as in <c>CN=Device 1,O=Example</c>: with UTF8String
    /// values as RFC 5280 §4.1.2.4 prefers, or with PrintableString values wherever they fit.
    /// </summary>
    public static byte[] Encode(string text, bool printable = false)
    {
        var parts = new Stack<(string Type, string Value)>();
        for (ReadOnlySpan<char> rest = text; !rest.IsWhiteSpace();)
        {
            parts.Push((ReadType(ref rest), ReadValue(ref rest)));
        }

        var writer = new AsnWriter(AsnEncodingRules.DER);
        try
        {
            writer.PushSequence();
            foreach ((string type, string value) in parts)
            {
                writer.PushSetOf();
                writer.PushSequence();
                writer.WriteObjectIdentifier(type);
                writer.WriteCharacterString(StringType(type, value, printable), value);
                writer.PopSequence();
                writer.PopSetOf();
            }

            writer.PopSequence();
            return writer.Encode();
        }
        catch (ArgumentException)
        {
            throw NoName();
        }
    }

    // Some attributes have one type of string only (X.520, RFC 2985), such as a country and a mail address.
    private static UniversalTagNumber StringType(string type, string value, bool printable) => type switch
    {
        "1.2.840.113549.1.9.1" => UniversalTagNumber.IA5String,
        "2.5.4.24" or "2.5.4.25" or "2.5.4.99" => UniversalTagNumber.NumericString,
        "2.5.4.5" or "2.5.4.6" or "2.5.4.20" or "2.5.4.27" or "2.5.4.46" or "2.5.4.89" or "2.5.4.98" =>
            UniversalTagNumber.PrintableString,
        "2.5.4.80" or "2.5.4.81" or "2.5.4.83" or "2.5.4.86" or "2.5.4.87" or "2.5.4.95" or "2.5.4.100" or "2.5.4.104"
            or "2.5.4.105" => UniversalTagNumber.UTF8String,
        _ when printable && !value.AsSpan().ContainsAnyExcept(Printable) => UniversalTagNumber.PrintableString,
        _ => UniversalTagNumber.UTF8String,
    };

    private static string ReadType(ref ReadOnlySpan<char> rest)
    {
        int equals = rest.IndexOf('=');
        string word = equals > 0 ? rest[..equals].Trim().ToString() : throw NoName();
        rest = rest[(equals + 1)..].TrimStart();

        // A stored file may have a rare keyword that only the platform knows.
        return NameText.TypeOf(word) ?? new Oid(word).Value ?? throw NoName();
    }

    /// <summary>Reads a value and the separator after it.</summary>
    private static string ReadValue(ref ReadOnlySpan<char> rest)
    {
        string? quoted = rest is ['"', ..] ? ReadQuoted(ref rest) : null;
        int end = rest.IndexOfAny(',', ';');
        ReadOnlySpan<char> plain = (end < 0 ? rest : rest[..end]).TrimEnd();
        rest = end < 0 ? [] : rest[(end + 1)..];
        if (quoted is not null && !plain.IsEmpty)
        {
            throw NoName();
        }

        return quoted ?? plain.ToString();
    }

    private static string ReadQuoted(ref ReadOnlySpan<char> rest)
    {
        var value = new StringBuilder();
        while (rest[1..].IndexOf('"') is >= 0 and var length)
        {
            value.Append(rest.Slice(1, length));
            rest = rest[(length + 2)..];
            if (rest is not ['"', ..])
            {
                return value.ToString();
            }

            value.Append('"');
        }

        throw NoName();
    }

    private static LoadException NoName() => new("expected a distinguished name such as CN=Device 1,O=Example");
}
