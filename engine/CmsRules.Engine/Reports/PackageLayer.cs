using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules;

/// <summary>One content in a package: a signature, an encryption, a collection or a payload.</summary>
public sealed class PackageLayer
{
    internal PackageLayer(Report report, Layer layer)
    {
        (Path, Type, Oid) = (layer.Path, layer.Name, layer.Oid);
        IsOpen = report.Analysis.Protection[layer].State == OpeningState.Open;
    }

    /// <summary>Its place, as in <c>enveloped-data/signed-data</c>.</summary>
    public string Path { get; }

    /// <summary>The name of its content type, or <c>unknown-content</c>.</summary>
    public string Type { get; }

    /// <summary>The OID of its content type.</summary>
    public string Oid { get; }

    /// <summary>Its content could be seen, and its digest, MAC or tag holds if it has one.</summary>
    public bool IsOpen { get; }

    /// <summary>Its path.</summary>
    public override string ToString() => Path;
}
