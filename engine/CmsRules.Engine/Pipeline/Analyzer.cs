using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>
/// Gathers the facts about one package: decode, verify and open each layer; then paths; then constraints.
/// </summary>
internal static class Analyzer
{
    public static Analysis Run(
        Package package, ContentType? bare, TrustStore store, ValidatorOptions options, string? name)
    {
        var analysis = new Analysis(package, store, options) { BareType = bare, Name = name };
        bool validatesPaths = !analysis.Unavailable.HasFlag(Checks.Trust);
        try
        {
            new LayerReader(package, analysis.Protection.Open).Read(bare);
            package.Layers.ForEach(layer => analysis.Senders.Establish(layer, validatesPaths));
            if (validatesPaths)
            {
                package.Layers.ForEach(layer => EstablishTrust(analysis, layer));
            }
        }
        catch (LimitException limit)
        {
            package.Abandon(limit);
        }
        catch (OperationCanceledException)
        {
            // There will be no report to wipe the input and the plaintexts.
            package.Wipe();
            throw;
        }

        analysis.Subjects.Gather(package);
        return analysis;
    }

    private static void EstablishTrust(Analysis analysis, Layer layer)
    {
        layer.AllSigners.ForEach(analysis.Trust.Establish);
        if (layer.IsLeaf)
        {
            analysis.Authorization.Add(layer, analysis.Trust, analysis.Package.Schema);
            analysis.Package.Budget.ConstraintChecks.Check(analysis.Authorization.Count);
        }
    }
}
