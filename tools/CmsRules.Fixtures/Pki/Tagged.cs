using Org.BouncyCastle.Asn1;

namespace CmsRules.Fixtures.Pki;

/// <summary>Writes ASN.1 by hand, where an encoder would refuse or mend the content.</summary>
internal static class Tagged
{
    /// <summary>A tag of one byte, the length, and the content as it is.</summary>
    public static byte[] Encode(byte tag, byte[] content)
    {
        byte[] encoded = new DerOctetString(content).GetEncoded();
        encoded[0] = tag;
        return encoded;
    }
}
