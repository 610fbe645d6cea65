using System.Security.Cryptography;
using CmsRules.Layers;
using Org.BouncyCastle.Crypto;

namespace CmsRules.Cryptography;

/// <summary>The hashes of one package's contents, whether those are in memory or streamed.</summary>
internal sealed class ContentHashes(Package package)
{
    private (Region Content, Digest Digest, byte[] Hash)? _last;

    private Dictionary<Digest, byte[]> OfStream => field ??= [];

    /// <summary>The hash of the content of a layer that has some.</summary>
    public byte[] Of(Layer layer, Digest digest)
    {
        if (!layer.IsContentStreamed)
        {
            return Of(layer.Content!.Value, digest);
        }

        if (!OfStream.ContainsKey(digest))
        {
            // A pipe can be read only once, so that one pass serves all signers of the layer.
            IEnumerable<Digest> wanted = layer.Signers.Select(SignatureVerifier.DigestOf).OfType<Digest>();
            HashStream([.. wanted.Append(digest).Except(OfStream.Keys)]);
        }

        return OfStream[digest];
    }

    public byte[] Of(Region content, Digest digest)
    {
        if (_last is not { } last || last.Content != content || last.Digest != digest)
        {
            package.Budget.HashedBytes.Spend(content.Length);
            _last = last = (content, digest, digest.Hash(content.Span));
        }

        return last.Hash;
    }

    /// <summary>
    /// This is not charged to the budget: the caller chose the content, and each hash is computed at most once.
    /// </summary>
    private void HashStream(List<Digest> digests)
    {
        List<RunningHash> hashes = digests.ConvertAll(digest => new RunningHash(digest));
        void Append(ReadOnlySpan<byte> piece)
        {
            foreach (RunningHash hash in hashes)
            {
                hash.Append(piece);
            }
        }

        try
        {
            package.Streamed!.ReadThrough(Append, package.Budget.Cancellation);
            hashes.ForEach(hash => OfStream[hash.Digest] = hash.Finish());
        }
        finally
        {
            hashes.ForEach(hash => hash.Dispose());
        }
    }

    private sealed class RunningHash(Digest digest) : IDisposable
    {
        private readonly IncrementalHash? _platform =
            digest.Platform is { } name ? IncrementalHash.CreateHash(name) : null;
        private readonly IDigest _managed = digest.Create();

        public Digest Digest { get; } = digest;

        public void Append(ReadOnlySpan<byte> piece)
        {
            if (_platform is null)
            {
                _managed.BlockUpdate(piece);
            }
            else
            {
                _platform.AppendData(piece);
            }
        }

        public byte[] Finish() =>
            _platform?.GetHashAndReset() ?? Org.BouncyCastle.Security.DigestUtilities.DoFinal(_managed);

        public void Dispose() => _platform?.Dispose();
    }
}
