using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules;

namespace CmsRules.Reports;

/// <summary>
/// Whatever the rules say or leave unsaid, a package is rejected if part of it could not be read, or if a signature,
/// digest, MAC or decryption did not succeed.
/// </summary>
internal static class Backstop
{
    public const string Id = "engine.unjudged";

    public static Finding? Find(Analysis analysis, IReadOnlySet<Layer> setAside)
    {
        Package package = analysis.Package;
        if (package.Faults.Find(fault => fault.IsFatal) is { } fatal)
        {
            var subject = new RuleSubject(fatal, fatal.Container);
            return Error(subject.Position, "decodeFailure", fatal.Message, subject.Layer);
        }

        foreach (Layer layer in package.Layers)
        {
            Opening opening = analysis.Protection[layer];
            if (!IsHarmless(layer, opening, setAside))
            {
                return Error(
                    PackagePosition.Of(layer)!, layer.Encrypts ? "decryptFailure" : "other",
                    $"This layer did not open ({Spelling.Of(opening.State)}).", layer);
            }

            if (Unverified(analysis, layer.AllSigners) is { } signer)
            {
                return Error(
                    PackagePosition.Of(signer)!, "signatureFailure", "This signature was not verified.", layer);
            }
        }

        return package.Layers.Count > 0
            ? null
            : Error(InputPosition.Of(new Region(package.Input)), "decodeFailure", "Nothing could be read.");
    }

    private static bool IsHarmless(Layer layer, Opening opening, IReadOnlySet<Layer> setAside) => opening.State switch
    {
        OpeningState.Open or OpeningState.Sealed or OpeningState.Skipped => true,
        OpeningState.NoContent => layer is { Mechanism: Mechanism.Signature, Signers: [] },
        _ => opening.IsForOthers && Report.IsWithin(layer, setAside),
    };

    private static Signer? Unverified(Analysis analysis, List<Signer> signers)
    {
        foreach (Signer signer in signers)
        {
            // One with no algorithm is listed as unchecked, which keeps the package from being accepted.
            if (analysis.Protection[signer] is { State: not SignatureState.NoAlgorithm } check && !check.Holds(signer))
            {
                return signer;
            }
        }

        return null;
    }

    private static Finding Error(InputPosition position, string code, string message, Layer? layer = null) =>
        new(Id, "RFC 5652", $"{message} No rule can accept that.", new Place(position))
        {
            Error = code,
            Container = layer,
        };
}
