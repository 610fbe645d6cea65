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

    /// <summary>What it is instead of a package, where only its PEM block says so.</summary>
    public string? Identity { get; init; }
}

/// <summary>Finds the packages in a file by its content: BER, DER, PEM, base64, hex or S/MIME.</summary>
internal static class InputForms
{
    public const int MaxPackages = 1000;

    /// <summary>The longest file. PEM has room for its base64 and line ends, so that its packages count.</summary>
    public static int MostBytes(Limits limits) => (int)Math.Min(limits.InputBytes * 3L / 2, int.MaxValue);

    public static List<Unwrapped> Read(byte[] file, Limits limits)
    {
        if (PackageBlocks.IsBinary(file) || (file.Length > limits.InputBytes && !IsPemWithin(file, limits)))
        {
            return [new Unwrapped(file)];
        }

        try
        {
            List<Unwrapped> found = OfMail(file) ?? OfBlocks(Armor.Read(file));
            return found.Count <= MaxPackages
                ? found
                : throw new FormatException(
                    $"it holds more than {MaxPackages} packages, which is a fixed limit; split the file");
        }
        catch (FormatException problem)
        {
            byte[] shown = file.Length > limits.InputBytes ? [] : file;
            return [new Unwrapped(shown, Problem: problem.Message.TrimEnd('.'))];
        }
    }

    private static bool IsPemWithin(byte[] file, Limits limits) =>
        file.Length <= MostBytes(limits) && Armor.IsAsciiPem(file) && AsMail(file) is null;

    /// <summary>What a MIME message holds; null if the file is none, or has neither a package nor a key.</summary>
    private static List<Unwrapped>? OfMail(byte[] file)
    {
        List<Unwrapped> parts = AsMail(file) is { } mail ? SecureMail.Read(mail, new MailLimit()) : [];
        if (parts.Exists(part => part.Kind == PartKind.Package))
        {
            return parts;
        }

        // Alone, keys are checked as files of their own would be, and named for what they are.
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
        if (file is [0xEF, 0xBB, 0xBF, ..])
        {
            file = file[3..];
        }
        else if (file is [0xFF or 0xFE or 0, ..] or [_, 0, ..] && Armor.AsText(file) is { } wide)
        {
            file = Encoding.UTF8.GetBytes(wide);
        }

        string head = Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, 64 * 1024));
        int start = head.Length - head.TrimStart('\r', '\n').Length;
        start = SkipStatusLines(head, start);
        int colon = head.IndexOf(':', start);
        bool header = colon > start && !head.AsSpan(start..colon).ContainsAnyExceptInRange('!', '~');
        bool isTyped = head.Contains("content-type:", StringComparison.OrdinalIgnoreCase);
        return isTyped && (header || head.StartsWith("From ", StringComparison.Ordinal)) ? file[start..] : null;
    }

    /// <summary>
    /// A saved HTTP response, such as one of EST, is a MIME message after its status line. Responses with no body, such
    /// as 100 Continue, may stand before it.
    /// </summary>
    private static int SkipStatusLines(string head, int start)
    {
        while (head.AsSpan(start).StartsWith("HTTP/") && head.IndexOf('\n', start) is >= 0 and var lineEnd)
        {
            start = lineEnd + 1;
            int next = start;
            while (head.IndexOf('\n', next) is >= 0 and var end && !head.AsSpan(next..end).IsWhiteSpace())
            {
                next = end + 1;
            }

            ReadOnlySpan<char> body = head.AsSpan(next).TrimStart();
            if (body.StartsWith("HTTP/"))
            {
                start = head.Length - body.Length;
            }
        }

        return start;
    }
}
