using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>
/// A certificate that the verdict rests on: one of a signer's path, that of a recipient that was used, or one in a
/// plain value.
/// </summary>
/// <param name="User">The signer, the recipient or the plain value.</param>
/// <param name="Certificate">The certificate.</param>
/// <param name="Position">0 for the user's own, 1 for its issuer's, and so on up to the anchor's.</param>
internal sealed record CertificateUse(AttributeOwner User, Certificate Certificate, int Position)
{
    public string Path => Value is { } value ? User.Layer.PathOf(value) : $"{User.Path}/certificate[{Position}]";

    /// <summary>Where it stands in a plain value.</summary>
    public Node? Value { get; private init; }

    /// <summary>The signer's path that it stands in; null for a recipient's.</summary>
    public CertificationPath? StandsIn { get; private init; }

    /// <summary>A signer with no path still has its own certificate.</summary>
    public static List<CertificateUse> In(Analysis analysis)
    {
        List<CertificateUse> uses = [];
        foreach (Layer layer in analysis.Package.Layers)
        {
            if (analysis.Protection[layer].Key is { Recipient: { } recipient, Certificate: { } own })
            {
                uses.Add(new CertificateUse(recipient, own, 0));
            }

            foreach (Signer signer in layer.AllSigners)
            {
                IReadOnlyList<CertificationPath> paths = analysis.Paths.InUse(signer);
                IEnumerable<CertificateUse> used = paths.SelectMany(path => Of(signer, path, analysis));
                uses.AddRange(paths.Count == 1 ? used : used.DistinctBy(use => (use.Certificate, use.Position)));
            }
        }

        return uses;
    }

    /// <summary>
    /// The certificates that a plain value is or holds. They are known by their shape, so that the type may be an
    /// imported one. One with a secret in it is left out, as the facts about it would show that.
    /// </summary>
    public static List<CertificateUse> Within(Layer plain, Analysis analysis)
    {
        List<CertificateUse> uses = [];
        foreach (Node value in Values(plain.Node).Where(HasShape).Where(it => !Values(it).Any(part => part.IsSecret)))
        {
            if (analysis.Certificates.Parse(value.WithUniversalTag, analysis.Package.Budget) is { } certificate)
            {
                uses.Add(new CertificateUse(plain, certificate, 0) { Value = value });
            }
        }

        return uses;
    }

    private static bool HasShape(Node value) => value is { Type.Kind: Kind.Sequence, ContainsMalformed: false }
        && value.First?.Next?.Next is { Type.Kind: Kind.BitString, Next: null };

    /// <summary>A value and all that are inside it, in order.</summary>
    private static IEnumerable<Node> Values(Node root)
    {
        var waiting = new Stack<Node>([root]);
        while (waiting.TryPop(out Node value))
        {
            yield return value;
            if (value != root && value.Next is { } next)
            {
                waiting.Push(next);
            }

            if (value.First is { } first)
            {
                waiting.Push(first);
            }
        }
    }

    private static IEnumerable<CertificateUse> Of(Signer signer, CertificationPath path, Analysis analysis)
    {
        IEnumerable<Credential> used =
            path.Anchor is null ? analysis.Protection[signer].Credentials.Take(1) : path.Credentials;
        return used.OfType<Certificate>()
            .Select((each, at) => new CertificateUse(signer, each, at) { StandsIn = path });
    }
}
