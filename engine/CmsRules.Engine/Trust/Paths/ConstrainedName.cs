using System.Text;
using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>A name of a certificate, or the base of a subtree, as name constraints compare them.</summary>
/// <param name="Form">The alternative of GeneralName; for an otherName, the OID of its type.</param>
/// <param name="Octets">Its content, whatever string type held that.</param>
internal sealed record ConstrainedName(string Form, byte[] Octets)
{
    private const string EmailAddress = "1.2.840.113549.1.9.1";
    private const string SmtpUtf8Mailbox = "1.3.6.1.5.5.7.8.9";
    private const string UserPrincipalName = "1.3.6.1.4.1.311.20.2.3";

    private DistinguishedName? Directory { get; init; }

    private string Text => field ??= Encoding.UTF8.GetString(Octets);

    public static ConstrainedName Of(Node generalName)
    {
        Node name = generalName.First!.Value;
        switch (name.Field.Name)
        {
            case "directoryName":
                return Of(DistinguishedName.Read(name.Encoded.Span));
            case "otherName":
                // RFC 9598 §6: constraints on rfc822Name hold for internationalised mailboxes too.
                string type = name.Part("type-id").Oid;
                return new(type == SmtpUtf8Mailbox ? "rfc822Name" : type, name.Part("value").Bytes.ToArray());
            default:
                return new(name.Field.Name, name.Bytes.ToArray());
        }
    }

    /// <summary>The alternative names, the subject, and the mail addresses in the subject.</summary>
    public static IEnumerable<ConstrainedName> AllOf(Certificate certificate)
    {
        var addresses = certificate.Subject.Parts.Where(part => part.Type == EmailAddress)
            .Select(part => new ConstrainedName("rfc822Name", Encoding.UTF8.GetBytes(part.Value)));
        var names = certificate.AlternativeNames.Select(Of).Concat(addresses);
        return certificate.Subject.IsEmpty ? names : names.Append(Of(certificate.Subject));
    }

    /// <summary>Whether it lies under a base of the same form; null if that cannot be told.</summary>
    public bool? IsWithin(ConstrainedName subtree) => Form switch
    {
        "directoryName" => IsWithin(Directory!, subtree.Directory!),
        "uniformResourceIdentifier" => UriIsWithin(Text, subtree.Text),
        _ when subtree.Octets.Length == 0 => true,
        "dNSName" => DnsNameIsWithin(Text, subtree.Text),
        "rfc822Name" or UserPrincipalName => MailboxIsWithin(Text, subtree.Text),
        "iPAddress" => AddressIsWithin(Octets, subtree.Octets),
        _ => Octets.SequenceEqual(subtree.Octets) ? true : null,
    };

    private static ConstrainedName Of(DistinguishedName name) => new("directoryName", []) { Directory = name };

    // A part that cannot be prepared might look like the one that the subtree has in its place.
    private static bool? IsWithin(DistinguishedName name, DistinguishedName subtree)
    {
        if (name.IsWithin(subtree))
        {
            return true;
        }

        return name.MayBeWithin(subtree) ? null : false;
    }

    private static bool? DnsNameIsWithin(string name, string subtree)
    {
        bool? within = HostIsWithin(name, subtree) | HostIsWithin(name, $".{subtree.TrimStart('.')}");

        // A wildcard may stand for the very host that the subtree names.
        bool mayStandFor = name.StartsWith("*.", StringComparison.Ordinal) && HostIsWithin(subtree, name[1..]) == true;
        return within == false && mayStandFor ? null : within;
    }

    private static bool? MailboxIsWithin(string name, string subtree)
    {
        int at = name.LastIndexOf('@'), subtreeAt = subtree.LastIndexOf('@');
        bool? host = at < 1 ? null : HostIsWithin(name[(at + 1)..], subtree[(subtreeAt + 1)..]);
        if (host != true || subtreeAt < 1 || name[..at] == subtree[..subtreeAt])
        {
            return host;
        }

        // The local part is exact (RFC 5280 §7.5), but mail systems read these as the same mailbox.
        return name[0] == '"' || name[..at].Equals(subtree[..subtreeAt], StringComparison.OrdinalIgnoreCase)
            ? null
            : false;
    }

    // Text that is no URI, or a URI whose host is absent or an address, cannot meet a constraint.
    private static bool? UriIsWithin(string uri, string subtree)
    {
        if (GeneralNames.HostOf(uri) is not { } host || host.TrimEnd('.').Split('.').Contains("")
            || System.Net.IPAddress.TryParse(host, out _))
        {
            return null;
        }

        return subtree.Length == 0 ? true : HostIsWithin(host, subtree);
    }

    /// <summary>A base that starts with a dot holds the hosts of that domain, and any other is one host.</summary>
    private static bool? HostIsWithin(string host, string subtree)
    {
        static bool IsHost(string text) => text.Length > 0
            && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '.' or '_' or '*');
        (host, subtree) = (host.TrimEnd('.'), subtree.TrimEnd('.'));
        if (!IsHost(host) || !IsHost(subtree))
        {
            return null;
        }

        return subtree[0] == '.'
            ? host.EndsWith(subtree, StringComparison.OrdinalIgnoreCase)
            : host.Equals(subtree, StringComparison.OrdinalIgnoreCase);
    }

    // The base is an address and then its mask.
    private static bool? AddressIsWithin(byte[] address, byte[] subtree)
    {
        if (address.Length is not (4 or 16) || subtree.Length is not (8 or 32))
        {
            return null;
        }

        return subtree.Length == 2 * address.Length && Enumerable.Range(0, address.Length)
            .All(at => ((address[at] ^ subtree[at]) & subtree[address.Length + at]) == 0);
    }
}
