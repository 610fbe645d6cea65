using System.Text;
using System.Text.RegularExpressions;

namespace CmsRules.Trust;

/// <summary>Gives each GeneralName a key that is equal for two that match (RFC 5280 §7).</summary>
internal static partial class GeneralNames
{
    // What may stand in every part of a URI: an unreserved character, a sub-delimiter or an escape.
    private const string Plain = "(?:[A-Za-z0-9._~!$&'()*+,;=-]|%[0-9A-Fa-f]{2})";

    private static readonly Dictionary<string, string> DefaultPorts = new()
    {
        ["http"] = ":80",
        ["https"] = ":443",
        ["ftp"] = ":21",
        ["ldap"] = ":389",
    };

    public static IEnumerable<string> KeysOf(Node? names) => names?.Children.ToList().Select(KeyOf) ?? [];

    public static string KeyOf(DistinguishedName name) => $"directoryName {name.Key}";

    /// <summary>The key of a URI, by the steps of RFC 5280 §7.4.</summary>
    public static string KeyOf(string uri)
    {
        // The code page of other bytes is not known, so such a text equals only itself.
        if (!Ascii.IsValid(uri) || UriParts().Match(uri) is not { Success: true, Groups: var parts })
        {
            return $"uri {uri}";
        }

        string scheme = parts["scheme"].Value.ToLowerInvariant();
        string host = Unescaped(parts["host"].Value).ToLowerInvariant();
        string path = WithoutDotSegments(Unescaped(parts["path"].Value));
        string port = parts["port"].Value;
        if (DefaultPorts.TryGetValue(scheme, out string? standard))
        {
            port = port == standard || port == ":" ? "" : port;
            path = path.Length == 0 ? "/" : path;
        }

        return $"uri {scheme}://{Unescaped(parts["user"].Value)}{host}{port}{path}{Unescaped(parts["rest"].Value)}";
    }

    /// <summary>
    /// The host of a URI; null if it has none, or the text is no URI. Programs differ on the host of such text.
    /// </summary>
    public static string? HostOf(string uri) =>
        UriSyntax().IsMatch(uri) ? Unescaped(UriParts().Match(uri).Groups["host"].Value) : null;

    private static string KeyOf(Node generalName)
    {
        Node name = generalName.First!.Value;
        return name.Field.Name switch
        {
            "directoryName" => KeyOf(DistinguishedName.Read(name.Encoded.Span)),
            "uniformResourceIdentifier" => KeyOf(name.Text),
            "dNSName" => $"dns {name.Text.ToLowerInvariant()}",
            "rfc822Name" => KeyOfMailbox(name.Text),
            _ => Convert.ToHexString(name.Encoded.Span),
        };
    }

    // RFC 5280 §7.5: the local part is exact, and the host is not.
    private static string KeyOfMailbox(string address)
    {
        int host = address.LastIndexOf('@') + 1;
        return $"mail {address[..host]}{address[host..].ToLowerInvariant()}";
    }

    // RFC 3986 §6.2.2.2: an unreserved character stands for itself, and other escapes have upper-case digits.
    private static string Unescaped(string text) => Escape().Replace(text, escape =>
    {
        char letter = (char)Convert.FromHexString(escape.ValueSpan[1..])[0];
        return char.IsAsciiLetterOrDigit(letter) || "-._~".Contains(letter)
            ? letter.ToString()
            : escape.Value.ToUpperInvariant();
    });

    // RFC 3986 §5.2.4
    private static string WithoutDotSegments(string path)
    {
        List<string> kept = [];
        string[] segments = path.Split('/');
        foreach (string segment in segments)
        {
            if (segment == ".." && kept.Count > 1)
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else if (segment is not ("." or ".."))
            {
                kept.Add(segment);
            }
        }

        return string.Join('/', kept) + (segments[^1] is "." or ".." ? "/" : "");
    }

    [GeneratedRegex(
        @"^(?<scheme>[^:/?#]+)://(?<user>(?>[^/?#]*@)?)(?<host>(?>\[[^\]/]*\]|[^:/?#]*))(?<port>(?>:[^/?#]*)?)"
        + @"(?<path>(?>[^?#]*))(?<rest>.*)",
        RegexOptions.Singleline)]
    private static partial Regex UriParts();

    // RFC 3986 §3, for a URI whose authority has a registered name.
    [GeneratedRegex(
        $@"^[A-Za-z][A-Za-z0-9+.-]*://(?>(?:{Plain}|:)*@)?(?>{Plain}*)(?::[0-9]*)?"
        + $@"(?>[/?](?:{Plain}|[:@/?])*)?(?>#(?:{Plain}|[:@/?])*)?\z")]
    private static partial Regex UriSyntax();

    [GeneratedRegex("%[0-9A-Fa-f]{2}")]
    private static partial Regex Escape();
}
