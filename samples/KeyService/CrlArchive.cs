using System.Security.Cryptography;

namespace KeyService;

/// <summary>
/// Keeps the CRL files that were read, in memory and on disk. A CRL revokes even beside an older or a newer one, so
/// spoiling, removing or replacing its file takes nothing back, even after a restart.
/// </summary>
/// <remarks>
/// It cannot keep them all. Of the files that have left the folder it keeps the last 100, up to 16 MiB, and logs each
/// that it forgets. What only a forgotten CRL revoked is served again if someone puts back an older CRL that is still
/// current. So raise both bounds until they hold all that your authorities issue in the lifetime of one CRL.
/// </remarks>
internal sealed class CrlArchive
{
    private const int FormerFiles = 100;
    private const int FormerBytes = 16 * Settings.MiB;

    // By the name of the copy on disk. The one that has been out of the folder longest comes first.
    private readonly OrderedDictionary<string, byte[]> _files = [];
    private readonly string _folder;
    private readonly ILogger _logger;

    public CrlArchive(Settings settings, ILogger<CrlArchive> logger)
    {
        _logger = logger;
        _folder = Directory.CreateDirectory(Path.Combine(settings.StateFolder, "kept-crls")).FullName;
        foreach (string copy in Directory.GetFiles(_folder, "*.crl").OrderBy(File.GetLastWriteTimeUtc))
        {
            byte[] file = File.ReadAllBytes(copy);
            if (copy != CopyOf(file))
            {
                throw new InvalidDataException($"{copy} is damaged. Restore it, or delete it to forget its CRLs.");
            }

            _files.Add(copy, file);
        }
    }

    public IEnumerable<byte[]> Files => _files.Values;

    /// <summary>Takes in the files that are in the folder now.</summary>
    public void Update(IReadOnlyList<byte[]> present)
    {
        HashSet<string> copies = [];
        foreach (byte[] file in present)
        {
            string copy = CopyOf(file);
            copies.Add(copy);
            _files.Remove(copy);
            _files.Add(copy, file);
            TryOnDisk(copy, () => Save(copy, file));
        }

        while (AreTooMany(former: [.. _files.Values.SkipLast(copies.Count)]))
        {
            string oldest = _files.GetAt(0).Key;
            _files.RemoveAt(0);
            Log.CrlsForgotten(_logger, oldest, File.GetLastWriteTimeUtc(oldest));
            TryOnDisk(oldest, () => File.Delete(oldest));
        }
    }

    private static bool AreTooMany(List<byte[]> former) =>
        former.Count > FormerFiles || former.Sum(file => file.LongLength) > FormerBytes;

    /// <summary>A copy appears only once it is whole. Its time says when it was last seen in the folder.</summary>
    private static void Save(string copy, byte[] file)
    {
        if (!File.Exists(copy))
        {
            using (FileStream partial = File.Create(copy + ".partial"))
            {
                partial.Write(file);
                partial.Flush(flushToDisk: true);
            }

            File.Move(copy + ".partial", copy);
        }

        File.SetLastWriteTimeUtc(copy, DateTime.UtcNow);
    }

    private string CopyOf(byte[] file) =>
        Path.Combine(_folder, Convert.ToHexStringLower(SHA256.HashData(file)) + ".crl");

    /// <summary>A full disk must not hold up a revocation, though a restart can then forget it.</summary>
    private void TryOnDisk(string copy, Action change)
    {
        try
        {
            change();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            Log.ArchiveNotWritten(_logger, copy, problem.Message);
        }
    }
}
