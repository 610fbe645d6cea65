using System.Text;

namespace CmsRules.Cli.Input;

/// <summary>What was found in a file. Only a MIME message yields anything but packages.</summary>
internal enum PartKind
{
    Package,

    /// <summary>A key, or what may hold one, that is no CMS message.</summary>
    Key,

    /// <summary>An archive, or an OpenPGP message or signature, which cannot be looked into.</summary>
    Opaque,
}

/// <summary>A package as a file holds it.</summary>
/// <param name="Bytes">Its BER or DER.</param>
/// <param name="Detached">The content that came beside its signature.</param>
/// <param name="Problem">Why it could not be taken out of its text form.</param>
internal sealed record Unwrapped(byte[] Bytes, byte[]? Detached = null, string? Problem = null)
{
    /// <summary>That content before its line ends were made CRLF, if that changed it.</summary>
    public byte[]? DetachedAsSent { get; init; }

    public PartKind Kind { get; init; }

    /// <summary>The words that name its part of a MIME message; null outside one.</summary>
    public string? Part { get; init; }

    /// <summary>If its PEM block shows that it is no package, the words for what it is; otherwise null.</summary>
    public string? Identity { get; init; }
}

/// <summary>Finds the packages in a file by its content: BER, DER, PEM, base64, hex, MIME or HTTP.</summary>
internal static class InputForms
{
    public const int MaxPackages = 1000;

    /// <summary>
    /// How much of a file is read. The limit input-bytes is about the decoded package, so a PEM file may be half as
    /// long again, for its base64 and line ends.
    /// </summary>
    public static int MaxFileBytes(Limits limits) => (int)Math.Min(limits.InputBytes * 3L / 2, int.MaxValue);

    public static List<Unwrapped> Read(byte[] file, Limits limits)
    {
        // A text that is too long is not decoded. The validator gets it as it is, and reports that it is too long.
        if (PackageBlocks.IsBinary(file) || IsTooLong(file, limits))
        {
            return [new Unwrapped(file)];
        }

        try
        {
            List<Unwrapped> found = OfMail(file) ?? OfBlocks(Armor.Read(file));
            if (found.Count > MaxPackages)
            {
                throw new FormatException(
                    $"it holds more than {MaxPackages} packages, which is a fixed limit; split the file");
            }

            return found;
        }
        catch (FormatException problem)
        {
            // A long PEM file is left out, so that the report gives this problem and not the limit on size.
            byte[] shown = file.Length > limits.InputBytes ? [] : file;
            return [new Unwrapped(shown, Problem: problem.Message.TrimEnd('.'))];
        }
    }

    private static bool IsTooLong(byte[] file, Limits limits) =>
        file.Length > limits.InputBytes && !IsPemWithin(file, limits);

    private static bool IsPemWithin(byte[] file, Limits limits) =>
        file.Length <= MaxFileBytes(limits) && Armor.IsAsciiPem(file) && AsMail(file) is null;

    /// <summary>What a MIME message holds; null if the file is none, or has neither a package nor a key.</summary>
    private static List<Unwrapped>? OfMail(byte[] file)
    {
        if (HttpResponse.Read(file) is { } response)
        {
            file = [.. response.Headers, .. response.Body];
        }

        byte[]? mail = AsMail(file) ?? BareMultipart.AsMail(file);
        List<Unwrapped> parts = mail is null ? [] : SecureMail.Read(mail, new MailLimit());
        if (parts.Exists(part => part.Kind == PartKind.Package))
        {
            return parts;
        }

        // In a message with no package, each key is checked as if it were a file, so that the report says what it is.
        List<Unwrapped> keys = parts.FindAll(part => part.Kind == PartKind.Key);
        return keys.Count > 0 ? [.. keys.SelectMany(part => OfBody(part.Bytes))] : null;
    }

    /// <summary>The body of a part. Over HTTP it may be base64 with no header that says so.</summary>
    public static List<Unwrapped> OfBody(byte[] body) =>
        PackageBlocks.IsBinary(body) ? [new Unwrapped(body)] : OfBlocks(Armor.Read(body));

    private static List<Unwrapped> OfBlocks(List<Block> blocks) => PackageBlocks.Choose(blocks)
        .ConvertAll(block => new Unwrapped(block.Bytes) { Identity = PackageBlocks.IdentityOf(block) });

    /// <summary>
    /// The bytes of a MIME message, if the file starts like one; without a byte-order mark, and not as UTF-16.
    /// </summary>
    public static byte[]? AsMail(byte[] file)
    {
        file = Armor.AsNarrow(file);

        // A saved HTTP response is a MIME message after its status line.
        int start = HttpResponse.HeadersStart(file) ?? file.Length - file.AsSpan().TrimStart("\r\n"u8).Length;
        string head = Encoding.Latin1.GetString(file, start, Math.Min(file.Length - start, 64 * 1024));
        int colon = head.IndexOf(':');

        // A boundary may have a colon in it, but no header begins with two dashes.
        bool startsWithHeader = colon > 0 && !head.AsSpan(0, colon).ContainsAnyExceptInRange('!', '~')
            && !head.StartsWith("--", StringComparison.Ordinal);
        bool isMbox = file.AsSpan().StartsWith("From "u8);
        bool hasContentType = head.Contains("content-type:", StringComparison.OrdinalIgnoreCase);
        return hasContentType && (startsWithHeader || isMbox) ? file[start..] : null;
    }
}
