using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>
/// Gathers the facts about one package: decode, verify and open each layer; then paths; then constraints.
/// </summary>
internal static class Analyzer
{
    /// <param name="analysis">An analysis that is still empty.</param>
    /// <param name="namesOthers">Says of a layer whether it is a member's, and addressed to someone else.</param>
    /// <param name="choosePaths">Called if a signer has several valid paths, to try the others.</param>
    public static void Run(Analysis analysis, Predicate<Layer> namesOthers, Action<Analysis> choosePaths)
    {
        Package package = analysis.Package;
        void Open(Layer layer) => analysis.Protection.Open(layer, namesOthers(layer));
        try
        {
            new LayerReader(package, Open).Read(analysis.BareType);
            package.Layers.ForEach(layer => analysis.Senders.Establish(layer, analysis.ChecksTrust));
            if (analysis.ChecksTrust)
            {
                package.Layers.ForEach(layer => layer.AllSigners.ForEach(analysis.Trust.Establish));
            }

            analysis.Use(PathChoice.First(analysis.Trust, package));
            if (analysis.Paths.HasAlternatives)
            {
                choosePaths(analysis);
            }
        }
        catch (LimitException limit)
        {
            package.Abandon(limit);
            analysis.Use(PathChoice.None(analysis.Trust));
        }
    }
}
