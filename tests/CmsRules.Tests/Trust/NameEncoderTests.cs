using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CmsRules.Tests.Trusting;

internal sealed class NameEncoderTests
{
    private static readonly string[] Keywords =
    [
        "CN", "cn", "O", " OU ", "C", "E", "S", "ST", "DC", "SN", "G", "SERIALNUMBER", "2.5.4.3", "OID.2.5.4.9", "L",
        "T", "dnQualifier", "Phone", "UID", "emailAddress", "STREET", "jurisdictionC",
    ];

    private static readonly string[] Pieces =
        ["a", "Device 1", " ", "\"x, y\"", "\"", "\\", "+", "=", "#", "Ä", "@", "*", "\t", ";"];

    [TestCase(false, "300c310a300806035504030c0161")]
    [TestCase(true, "300c310a30080603550403130161")]
    public void A_name_has_the_same_bytes_everywhere(bool printable, string hex) =>
        Assert.That(Convert.ToHexStringLower(NameEncoder.Encode("CN=a", printable)), Is.EqualTo(hex));

    [TestCase("Device 1")]
    [TestCase("=a")]
    [TestCase("CN=a,,O=b")]
    [TestCase("CN=\"a")]
    [TestCase("CN=\"a\"b")]
    [TestCase("no=a")]
    [TestCase("E=Ä@example.com")]
    public void What_is_no_name_is_refused(string text) => Assert.Throws<LoadException>(() => NameEncoder.Encode(text));

    // Stored recipes were built with .NET's encoder on Linux, and must keep their bytes.
    [Test, Platform("Linux")]
    public void Random_names_that_dotnet_encodes_get_the_same_bytes([Values] bool printable)
    {
        var random = new Random(5280);
        int encoded = 0;
        for (int round = 0; round < 5000; round++)
        {
            string text = string.Join(',', random.GetItems(Keywords, random.Next(4))
                .Select(keyword => $"{keyword}={string.Concat(random.GetItems(Pieces, random.Next(4)))}"));
            var flags = X500DistinguishedNameFlags.Reversed
                | (printable ? 0 : X500DistinguishedNameFlags.ForceUTF8Encoding);
            string expected = HexOrNull(() => new X500DistinguishedName(text, flags).RawData);
            if (expected is not null)
            {
                Assert.That(HexOrNull(() => NameEncoder.Encode(text, printable)), Is.EqualTo(expected), text);
                encoded++;
            }
        }

        Assert.That(encoded, Is.GreaterThan(1000));
    }

    private static string HexOrNull(Func<byte[]> encode)
    {
        try
        {
            return Convert.ToHexString(encode());
        }
        catch (Exception refusal) when (refusal is LoadException or CryptographicException or ArgumentException)
        {
            return null;
        }
    }
}
