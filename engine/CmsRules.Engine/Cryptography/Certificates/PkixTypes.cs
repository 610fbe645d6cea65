namespace CmsRules.Cryptography;

/// <summary>
/// The part of the built-in type table that certificates, CRLs, OCSP responses and anchors are decoded by. A receiver
/// is loaded with no rule set at hand, so these are read on their own.
/// </summary>
internal static class PkixTypes
{
    private static readonly string[] Sources =
    [
        "algorithms/identifiers", "rfc5280/types", "rfc5280/general-names", "rfc5280/certificates", "trust-files/types",
        "rfc6960/responses", "rfc7191/5-error-codes",
    ];

    private static readonly Lazy<Schema> Loaded = new(Load);

    public static Schema Schema => Loaded.Value;

    /// <summary>The value, with its damaged parts marked; null if bytes follow it, or it passes a limit.</summary>
    public static Node? Decode(byte[] encoded, string type, Budget? budget = null) =>
        Decoder.DecodeWhole(encoded, Schema.Root(type), budget);

    /// <summary>The value; null if any of it is damaged.</summary>
    public static Node? TryDecode(byte[] encoded, string type) => Decoder.TryDecode(encoded, Schema.Root(type));

    /// <summary>The value of a Time or a GeneralizedTime; null if it is absent or damaged.</summary>
    public static DateTime? TimeOf(Node? time) => time is { ContainsMalformed: false, Chosen: { } chosen }
        ? DateTime.UnixEpoch.AddTicks((long)chosen.Time.Ticks)
        : null;

    /// <summary>The value of an INTEGER that counts something and is not negative.</summary>
    public static int? CountOf(Node? number) => number?.Integer is { } count
        ? (int)System.Numerics.BigInteger.Min(count, int.MaxValue)
        : null;

    private static Schema Load()
    {
        var binder = new YamlBinder();
        Schema schema = CmsSchemaReader.Read(
            [.. Sources.Select(name => (YamlMap)BuiltInFiles.Parse($"{BuiltInFiles.Prefix}{name}.yaml"))], binder);
        binder.ThrowIfAny();
        return schema;
    }
}
