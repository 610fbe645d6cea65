using System.Buffers;
using System.Text;

namespace CmsRules.Names;

/// <summary>Distinguished names as people write them. No platform has a part in this.</summary>
internal static class NameText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",+\"=<>#;\n");

    // The first word of each row is the one that is written.
    private static readonly (string Oid, string[] Words)[] Keywords =
    [
        ("2.5.4.3", ["CN", "commonName"]),
        ("2.5.4.4", ["SN", "surname"]),
        ("2.5.4.5", ["SERIALNUMBER"]),
        ("2.5.4.6", ["C", "countryName"]),
        ("2.5.4.7", ["L", "localityName"]),
        ("2.5.4.8", ["S", "ST", "stateOrProvinceName"]),
        ("2.5.4.9", ["STREET", "streetAddress"]),
        ("2.5.4.10", ["O", "organizationName"]),
        ("2.5.4.11", ["OU", "organizationalUnitName"]),
        ("2.5.4.12", ["T", "title"]),
        ("2.5.4.13", ["Description"]),
        ("2.5.4.15", ["businessCategory"]),
        ("2.5.4.17", ["PostalCode"]),
        ("2.5.4.18", ["POBox", "postOfficeBox"]),
        ("2.5.4.20", ["Phone", "telephoneNumber"]),
        ("2.5.4.41", ["name"]),
        ("2.5.4.42", ["G", "GN", "givenName"]),
        ("2.5.4.43", ["I", "initials"]),
        ("2.5.4.44", ["generationQualifier"]),
        ("2.5.4.45", ["x500UniqueIdentifier"]),
        ("2.5.4.46", ["dnQualifier"]),
        ("2.5.4.65", ["pseudonym"]),
        ("2.5.4.72", ["role"]),
        ("2.5.4.97", ["organizationIdentifier"]),
        ("0.9.2342.19200300.100.1.1", ["userId", "UID"]),
        ("0.9.2342.19200300.100.1.25", ["DC", "domainComponent"]),
        ("1.2.840.113549.1.9.1", ["E", "email", "emailAddress"]),
        ("1.2.840.113549.1.9.2", ["unstructuredName"]),
    ];

    /// <summary>Writes a name as <c>CN=Source, O="Example, Inc."</c>, most specific part first.</summary>
    public static string Format(NamePart[][] rdns, bool isMalformed)
    {
        if (rdns.Length == 0)
        {
            return isMalformed ? "(malformed name)" : "(no name)";
        }

        return string.Join(", ", Enumerable.Reverse(rdns).Select(rdn => string.Join(" + ", rdn.Select(Format))));
    }

    /// <summary>
    /// Reads that form, RFC 4514's, or OpenSSL's <c>/O=Example/CN=Source</c>, which has the most general part first.
    /// Null if the text is no name.
    /// </summary>
    public static DistinguishedName? TryParse(string text)
    {
        bool slashes = text.StartsWith('/');
        List<NamePart[]> rdns = [];
        List<NamePart> rdn = [];
        for (int at = slashes ? 1 : 0; at < text.Length; at++)
        {
            if (ReadPart(text, slashes ? "/+" : ",;+", ref at) is not { } part)
            {
                return null;
            }

            rdn.Add(part);
            if (at >= text.Length - 1 || text[at] != '+')
            {
                rdns.Insert(slashes ? rdns.Count : 0, [.. rdn]);
                rdn.Clear();
            }
        }

        return new DistinguishedName([.. rdns]);
    }

    private static string Format(NamePart part)
    {
        string keyword = Array.Find(Keywords, known => known.Oid == part.Type).Words?[0] ?? $"OID.{part.Type}";
        string value = part.Value;
        bool plain = value.Length > 0 && value.Trim().Length == value.Length && !value.AsSpan().ContainsAny(NeedQuotes);
        return plain || !part.IsText
            ? $"{keyword}={value}"
            : $"{keyword}=\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>Reads <c>type=value</c>, and leaves the position at the separator after it.</summary>
    private static NamePart? ReadPart(string text, string separators, ref int at)
    {
        int equals = text.IndexOf('=', at);
        if (equals < 0 || TypeOf(text[at..equals].Trim()) is not { } type)
        {
            return null;
        }

        at = text.Length - text.AsSpan(equals + 1).TrimStart(' ').Length;
        bool isHex = text.AsSpan(at) is ['#', ..];
        string value = text.AsSpan(at) is ['"', ..] ? ReadQuoted(text, ref at) : "";
        value += ReadEscaped(text, separators, ref at);
        return isHex && Hex.TryParse(value[1..]) is [_, _, ..] encoded
            ? NamePart.Read(type, encoded)
            : new NamePart(type, value);
    }

    /// <summary>The OID that a keyword stands for, or that is written out.</summary>
    public static string? TypeOf(string word)
    {
        string oid = word.StartsWith("OID.", StringComparison.OrdinalIgnoreCase) ? word[4..] : word;
        return oid is [>= '0' and <= '2', '.', ..] && oid.All(letter => letter == '.' || char.IsAsciiDigit(letter))
            ? oid
            : Array.Find(Keywords, known => known.Words.Contains(word, StringComparer.OrdinalIgnoreCase)).Oid;
    }

    private static string ReadQuoted(string text, ref int at)
    {
        var value = new StringBuilder();
        for (at++; at < text.Length; at++)
        {
            if (text.AsSpan(at) is ['"' or '\\', '"', ..])
            {
                at++;
            }
            else if (text[at] == '"')
            {
                at++;
                break;
            }

            value.Append(text[at]);
        }

        return value.ToString();
    }

    // RFC 4514 §3: a backslash goes before a special character, or before two hex digits of a UTF-8 byte.
    private static string ReadEscaped(string text, string separators, ref int at)
    {
        List<byte> value = [];
        while (at < text.Length && !separators.Contains(text[at]))
        {
            if (text.AsSpan(at) is ['\\', var high, var low, ..]
                && char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low))
            {
                value.AddRange(Convert.FromHexString([high, low]));
                at += 3;
                continue;
            }

            at += text.AsSpan(at) is ['\\', _, ..] ? 1 : 0;
            int width = char.IsSurrogatePair(text, at) ? 2 : 1;
            value.AddRange(Encoding.UTF8.GetBytes(text, at, width));
            at += width;
        }

        return Encoding.UTF8.GetString([.. value]);
    }
}
