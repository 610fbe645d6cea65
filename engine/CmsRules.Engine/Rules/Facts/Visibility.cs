using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Rules.Facts;

/// <summary>What is sealed is unknown, not absent. A rule whose result depends on it is unchecked.</summary>
internal static class Visibility
{
    /// <summary>
    /// Whether a layer's content is unknown. Where decryption was skipped and other keys are in view, those may be
    /// accepted, so then the rules judge the package by what is in view.
    /// </summary>
    public static bool Hides(Evaluation run, Layer layer) => layer.Inner.Count == 0
        && run.Analysis.Protection[layer].State switch
        {
            OpeningState.Sealed => true,
            OpeningState.Skipped => run.Subjects.Keys.Count == 0,
            _ => false,
        };

    /// <summary>A list of things inside a layer. It is partial if some of that layer's content is unknown.</summary>
    public static IReadOnlyList<object> Inside(Evaluation run, Layer layer, IReadOnlyList<object> seen)
    {
        if (!run.PartlyHidden.Contains(layer))
        {
            return seen;
        }

        // It is kept, so that a rule which asks for it at each key stays linear overall.
        if (!run.Remembered.TryGetValue(seen, out object? partial))
        {
            partial = run.Remembered[seen] = new PartialList(seen);
        }

        return (PartialList)partial;
    }

    /// <summary>The layers that hide their content, and those around them.</summary>
    public static HashSet<Layer> PartlyHidden(Evaluation run)
    {
        HashSet<Layer> layers = [];
        foreach (Layer layer in run.Analysis.Package.Layers)
        {
            if (Hides(run, layer))
            {
                layers.UnionWith(layer.Enclosing.Append(layer));
            }
        }

        return layers;
    }
}
