using System.Formats.Asn1;
using System.Text;
using CmsRules.Layers;

namespace CmsRules.Cli.Input;

/// <summary>
/// Finds packages and keys in a part of a MIME message that is not typed as CMS. It goes by the content, as a mail
/// program calls whatever it does not know application/octet-stream or text/plain.
/// </summary>
internal static class MailPart
{
    private static readonly string[] PackageLabels = ["CMS", "PKCS7"];

    // What gives a key away in text: PEM, OpenSSH and OpenPGP; PuTTY; PSKC, with or without a namespace prefix.
    private static readonly string[] KeyMarks =
        ["PRIVATE KEY-----", "PRIVATE KEY BLOCK-----", "PuTTY-User-Key-File", "<KeyContainer", ":KeyContainer"];

    /// <param name="body">The part's content, without its transfer encoding.</param>
    /// <param name="part">The words that name the part.</param>
    public static List<Unwrapped> Search(byte[] body, string part)
    {
        if (!PackageBlocks.IsBinary(body) && Armor.AsText(body) is { } text)
        {
            return SearchText(Armor.PemInBase64(text) ?? text, body, part);
        }

        List<Unwrapped> found = SearchBinary(body, part);
        if (found.Count > 0)
        {
            return found;
        }

        // Text may stand in a binary file, as in a tar archive.
        string letters = Encoding.Latin1.GetString(body);
        if (HasKeyMark(letters) || HasPackageLabel(letters))
        {
            return [new Unwrapped(body) { Part = part, Kind = PartKind.Key }];
        }

        return IsArchive(body) ? [new Unwrapped(body) { Part = part, Kind = PartKind.Opaque }] : [];
    }

    public static List<Unwrapped> Search(string? text, string part) =>
        string.IsNullOrWhiteSpace(text) ? [] : Search(Encoding.UTF8.GetBytes(text), part);

    private static List<Unwrapped> SearchText(string text, byte[] body, string part)
    {
        List<Unwrapped> found = [];
        bool holdsKey = HasKeyMark(text);
        if (HasPackageLabel(text))
        {
            try
            {
                var packages = Armor.Read(text).Where(block => PackageLabels.Contains(block.Label));
                found.AddRange(packages.Select(block => new Unwrapped(block.Bytes) { Part = part }));
            }
            catch (FormatException)
            {
                // A package that was quoted in a reply, or cut short, may hold keys all the same.
                holdsKey = true;
            }
        }
        else if (!text.Contains("-----BEGIN ", StringComparison.Ordinal) && Armor.Read(text) is [var bare])
        {
            // Text with no PEM block may be bare base64 or hex.
            found.AddRange(SearchBinary(bare.Bytes, part));
        }

        if (holdsKey)
        {
            found.Add(new Unwrapped(body) { Part = part, Kind = PartKind.Key });
        }
        else if (text.Contains("-----BEGIN PGP MESSAGE-----", StringComparison.Ordinal))
        {
            found.Add(new Unwrapped(body) { Part = part, Kind = PartKind.Opaque });
        }

        return found;
    }

    private static bool HasKeyMark(string text) =>
        Array.Exists(KeyMarks, mark => text.Contains(mark, StringComparison.Ordinal));

    private static bool HasPackageLabel(string text) =>
        Array.Exists(PackageLabels, label => text.Contains($"-----BEGIN {label}-----", StringComparison.Ordinal));

    /// <summary>ZIP, gzip or 7z.</summary>
    private static bool IsArchive(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] or [(byte)'7', (byte)'z', 0xBC, 0xAF, ..];

    private static List<Unwrapped> SearchBinary(byte[] bytes, string part)
    {
        if (Resemblance.AnnouncedType(bytes) is not null)
        {
            return [new Unwrapped(bytes) { Part = part }];
        }

        return MayHoldKey(bytes) ? [new Unwrapped(bytes) { Part = part, Kind = PartKind.Key }] : [];
    }

    /// <summary>
    /// Keys and bare packages have many forms, so any SEQUENCE counts but those that are known to be public.
    /// </summary>
    private static bool MayHoldKey(byte[] bytes)
    {
        if (bytes is [0xFE, 0xED, 0xFE, 0xED, ..] or [0xCE, 0xCE, 0xCE, 0xCE, ..])
        {
            return true; // A Java key store.
        }

        try
        {
            AsnReader fields = new AsnReader(bytes, AsnEncodingRules.BER).ReadSequence();
            List<byte> tags = [];
            while (fields.HasData && tags.Count < 4)
            {
                tags.Add(fields.ReadEncodedValue().Span[0]);
            }

            // Certificates, CRLs and requests end with a signature, and a SubjectPublicKeyInfo with its key.
            return tags is not ([] or [0x30, 0x30, 0x03] or [0x30, 0x03]);
        }
        catch (AsnContentException)
        {
            // A key that was cut short still begins with a long length and then a version or an algorithm.
            return bytes is [0x30, 0x81, _, 0x02 or 0x30, ..] or [0x30, 0x82, _, _, 0x02 or 0x30, ..];
        }
    }
}
