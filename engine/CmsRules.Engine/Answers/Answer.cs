using CmsRules.Answers;
using YamlDotNet.Serialization;

namespace CmsRules;

/// <summary>The two answers of RFC 7191.</summary>
public enum AnswerKind
{
    /// <summary>A KeyPackageReceipt.</summary>
    Receipt,

    /// <summary>A KeyPackageError.</summary>
    Error,
}

/// <summary>One message to send back.</summary>
public sealed class Answer
{
    internal Answer(AnswerKind kind, byte[] encoded, IReadOnlyList<string> to) =>
        (Kind, Encoded, To) = (kind, encoded, to);

    /// <summary>Whether it is a receipt or an error.</summary>
    public AnswerKind Kind { get; }

    /// <summary>The DER of its ContentInfo.</summary>
    [YamlIgnore] // It is no secret, but YamlDotNet throws on the type.
    public ReadOnlyMemory<byte> Encoded { get; }

    /// <summary>For a receipt, the names in receiptsTo, as text.</summary>
    public IReadOnlyList<string> To { get; }
}

/// <summary>What a receiver owes for one package.</summary>
public sealed class AnswerSet
{
    internal AnswerSet(IReadOnlyList<Answer> messages, IReadOnlyList<string> warnings) =>
        (Messages, Warnings) = (messages, warnings);

    /// <summary>The receipts, in the order of their requests; or one error; or nothing.</summary>
    public IReadOnlyList<Answer> Messages { get; }

    /// <summary>Why something that was asked for was not written, or not encrypted.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Writes the answers for a report, as the receiver that it was validated for (RFC 7191).</summary>
    /// <exception cref="System.Security.Cryptography.CryptographicException">The signing key made a signature that
    /// does not verify. What that key itself throws is let through.</exception>
    public static AnswerSet For(Report report)
    {
        ArgumentNullException.ThrowIfNull(report);
        report.ThrowIfDisposed();
        return new Answerer(report).Answer();
    }
}
