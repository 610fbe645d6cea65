using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>Says what to do with a key store that was given where it is not read.</summary>
internal static class KeyStores
{
    /// <summary>The refusal of a store that was given for certificates or CRLs; null for any other bytes.</summary>
    /// <param name="bytes">What could not be read.</param>
    /// <param name="what">The words for what was wanted.</param>
    public static LoadException? InsteadOf(string what, byte[] bytes)
    {
        string? identity = Identify(bytes);
        string? command = identity switch
        {
            Recognizer.Pkcs12Store => "openssl pkcs12 -in FILE -nokeys -out certificates.pem",
            Recognizer.JavaStore => "keytool -list -rfc -keystore FILE > certificates.pem",
            _ => null,
        };
        return command is null
            ? null
            : new LoadException(
                $"is {identity}, from which no {what} is read; give a PEM or DER file instead. To take the "
                + $"certificates out of the store: {command}");
    }

    /// <summary>The refusal of a Java key store that was given for its keys; null for any other bytes.</summary>
    public static LoadException? InsteadOfKeyFile(byte[] bytes) => Identify(bytes) == Recognizer.JavaStore
        ? new LoadException(
            $"is {Recognizer.JavaStore}, which is not read. To convert it to PKCS #12: keytool -importkeystore "
            + "-srckeystore FILE -destkeystore keys.p12 -deststoretype PKCS12")
        : null;

    // A receiver is loaded with no rule set at hand. This one is loaded only once a file has been refused.
    private static string? Identify(byte[] bytes) =>
        Recognizer.Lookalike(new Source(Padding.Remove(bytes)), RuleSet.Cms.Schema, new Budget());
}
