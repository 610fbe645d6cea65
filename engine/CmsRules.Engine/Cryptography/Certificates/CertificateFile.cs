namespace CmsRules.Cryptography;

/// <summary>Finds certificates and CRLs in a file: one or many, alone or in a certs-only message.</summary>
internal static class CertificateFile
{
    private const string SignedData = "1.2.840.113549.1.7.2";

    public static List<Certificate> Read(byte[] file) =>
        ReadAll(file, "certificate", ["CERTIFICATE"], "certificates", Parse);

    /// <summary>
    /// Reads every block that may be such a thing. There must be at least one, and each must be valid.
    /// </summary>
    /// <param name="file">It is not kept, so the caller may change it later.</param>
    /// <param name="what">The words for such a thing.</param>
    /// <param name="labels">How its PEM labels end.</param>
    /// <param name="field">Where a certs-only message has them.</param>
    /// <param name="parse">Gives null for bytes that are no such thing.</param>
    /// <param name="isOtherFormat">Whether a value there that is no X.509 one is such a thing too.</param>
    public static List<T> ReadAll<T>(
        byte[] file, string what, string[] labels, string field, Func<byte[], T?> parse,
        Func<ReadOnlySpan<byte>, bool>? isOtherFormat = null)
        where T : class
    {
        List<T> found = [];
        List<Block> blocks = Armor.ReadOrRefuse(file);
        foreach (Block block in blocks)
        {
            if (block.Label is "" or "PKCS7" or "CMS" or "PKCS #7 SIGNED DATA"
                || Array.Exists(labels, label => block.Label.EndsWith(label, StringComparison.OrdinalIgnoreCase)))
            {
                List<byte[]>? carried = Carried(block.Bytes, field, isOtherFormat);
                foreach (byte[] value in carried ?? [block.Bytes == file ? [.. file] : block.Bytes])
                {
                    found.Add(parse(value) ?? throw Refusal(value, $"holds something that is not a valid {what}"));
                }
            }
        }

        return found.Count > 0 ? found : throw Refusal(blocks[0].Bytes, $"holds no {what}");

        LoadException Refusal(byte[] bytes, string problem) =>
            KeyStores.InsteadOf(what, bytes) ?? new LoadException(problem);
    }

    /// <summary>A certificate, with the trust settings that OpenSSL may have put after it.</summary>
    public static Certificate? Parse(byte[] encoded)
    {
        if (!Tlv.TryRead(encoded, out _, out _, out int length) || length == encoded.Length || encoded[length] != 0x30)
        {
            return Certificate.TryParse(Padding.Remove(encoded));
        }

        return TrustSettings.TryParse(encoded[length..]) is { } settings
            ? Certificate.TryParse(encoded[..length], settings)
            : null;
    }

    /// <summary>The X.509 values in one field of a certs-only message; null if the bytes are no SignedData.</summary>
    public static List<byte[]>? Carried(
        byte[] encoded, string field, Func<ReadOnlySpan<byte>, bool>? isOtherFormat = null)
    {
        // A ContentInfo has its OID within the first bytes. Without this test, a large CRL would be walked in vain.
        if (encoded.AsSpan(0, Math.Min(encoded.Length, 20)).IndexOf(Oids.Encode(SignedData)) < 0
            || PkixTypes.TryDecode(encoded, "CertsOnly")?.Part("content") is not { } message)
        {
            return null;
        }

        if (message.Part("signerInfos").First is not null)
        {
            throw new LoadException(
                "holds a signed message, whose sender chose its certificates; give a certs-only one");
        }

        return (message[field]?.Children.ToList() ?? [])
            .FindAll(value => value.Encoded.Span[0] == 0x30 || isOtherFormat?.Invoke(value.Encoded.Span) == true)
            .ConvertAll(value => value.Encoded.Span.ToArray());
    }
}
