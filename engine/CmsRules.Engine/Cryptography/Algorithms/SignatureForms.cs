using System.Formats.Asn1;

namespace CmsRules.Cryptography;

/// <summary>How a signature value is written. No key verifies one that is not standard.</summary>
internal enum SignatureForm
{
    /// <summary>For ECDSA and DSA, a DER SEQUENCE of r and s (RFC 3279 §2.2). Other algorithms have one form.</summary>
    Standard,

    /// <summary>The numbers r and s side by side, as PKCS #11, JOSE and .NET give them (IEEE P1363).</summary>
    Raw,

    /// <summary>Anything else, such as a SEQUENCE with a padded or negative INTEGER.</summary>
    NotDer,
}

/// <summary>Tells the form of a signature value by its bytes alone.</summary>
internal static class SignatureForms
{
    // The bytes in the order of a group: those of DSA, and of the NIST, SEC and Brainpool curves.
    private static readonly int[] OrderSizes = [20, 24, 28, 32, 40, 48, 64, 66];

    public static SignatureForm Of(string algorithm, ReadOnlySpan<byte> signature)
    {
        if (Algorithms.SignatureFamily(algorithm) is not (KeyFamily.Ec or KeyFamily.Dsa))
        {
            return SignatureForm.Standard;
        }

        if (Tlv.TryRead(signature, out Asn1Tag tag, out _, out int length) && tag == Asn1Tag.Sequence
            && length == signature.Length)
        {
            return IsDerPair(signature.ToArray()) ? SignatureForm.Standard : SignatureForm.NotDer;
        }

        bool isTwoNumbers = signature.Length % 2 == 0 && OrderSizes.Contains(signature.Length / 2);
        return isTwoNumbers ? SignatureForm.Raw : SignatureForm.NotDer;
    }

    private static bool IsDerPair(byte[] signature)
    {
        try
        {
            AsnReader pair = new AsnReader(signature, AsnEncodingRules.DER).ReadSequence();
            return pair.ReadIntegerBytes().Span[0] < 0x80 && pair.ReadIntegerBytes().Span[0] < 0x80 && !pair.HasData;
        }
        catch (AsnContentException)
        {
            return false;
        }
    }
}
