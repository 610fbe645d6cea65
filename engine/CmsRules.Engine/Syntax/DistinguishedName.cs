using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CmsRules.Syntax;

internal static class DistinguishedName
{
    /// <summary>
    /// Encodes a name written with its most specific part first, as in <c>CN=Device 1,O=Example</c>: with UTF8String
    /// values as RFC 5280 §4.1.2.4 prefers, or with PrintableString values wherever they fit.
    /// </summary>
    public static byte[] Encode(string text, bool printable = false)
    {
        try
        {
            var flags = X500DistinguishedNameFlags.Reversed
                | (printable ? 0 : X500DistinguishedNameFlags.ForceUTF8Encoding);
            return new X500DistinguishedName(text, flags).RawData;
        }
        catch (Exception problem) when (problem is CryptographicException or ArgumentException)
        {
            throw new LoadException("expected a distinguished name such as CN=Device 1,O=Example");
        }
    }
}
