namespace CmsRules.Text;

/// <summary>Which of the blocks of a text file are to be checked as packages.</summary>
internal static class PackageBlocks
{
    private static readonly string[] OtherLabels = ["CERTIFICATE", "CRL", "KEY", "PARAMETERS", "REQUEST"];

    /// <summary>What other programs read as BER must not be searched for a second package in a text form.</summary>
    public static bool IsBinary(byte[] file) =>
        file is [0x30, >= 0x80, ..] or [0x30, _, 0x02 or 0x06, ..]
        || (file is [0x30, > 0 and var length, ..] && file.Take(length + 2).Any(octet => octet < '\t'));

    /// <summary>
    /// Certificates and keys beside a package are passed over. Alone, the first is checked, and named for what it is.
    /// </summary>
    public static List<Block> Choose(List<Block> blocks)
    {
        List<Block> packages = blocks.FindAll(block => !Array.Exists(
            OtherLabels, label => block.Label.EndsWith(label, StringComparison.Ordinal)));
        if (packages.Count > 0)
        {
            return packages;
        }

        List<Block> keys = blocks.FindAll(block => block.Label.EndsWith("PRIVATE KEY", StringComparison.Ordinal));
        return keys.Count > 0 ? keys : blocks[..1];
    }

    /// <summary>These blocks are not one value of ASN.1, so the engine could not tell what they are.</summary>
    public static string? IdentityOf(Block block) => block.Label switch
    {
        "OPENSSH PRIVATE KEY" => "an OpenSSH private key",
        "TRUSTED CERTIFICATE" => "an X.509 certificate with OpenSSL's trust settings",
        "EC PARAMETERS" => "the parameters of an elliptic curve",
        "RSA PRIVATE KEY" when IsEncrypted(block) => "an encrypted PKCS #1 RSA private key",
        "EC PRIVATE KEY" when IsEncrypted(block) => "an encrypted SEC 1 elliptic-curve private key",
        "DSA PRIVATE KEY" when IsEncrypted(block) => "an encrypted DSA private key",
        _ => null,
    };

    private static bool IsEncrypted(Block block) => block.Headers.Contains("ENCRYPTED", StringComparison.Ordinal);
}
