using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>
/// Which of its paths each signer has towards each payload. One that is valid and authorises is enough, for each
/// payload apart (RFC 6010 §4.1, §4.2.2). Nearly every signer has only one.
/// </summary>
/// <remarks>"Payload" here is any innermost layer, also one whose content cannot be seen.</remarks>
internal sealed class PathChoice
{
    private readonly SignerTrust _trust;
    private readonly Dictionary<(Signer Signer, Layer Payload), Options> _options;
    private readonly Dictionary<Signer, List<CertificationPath>> _inUse = [];

    private PathChoice(SignerTrust trust, Dictionary<(Signer Signer, Layer Payload), Options> options)
    {
        (_trust, _options) = (trust, options);
        foreach (((Signer signer, _), Options own) in options)
        {
            _inUse.TryAdd(signer, []);
            if (!_inUse[signer].Contains(own.Chosen, ReferenceEqualityComparer.Instance))
            {
                _inUse[signer].Add(own.Chosen);
                MaxInUse = Math.Max(MaxInUse, _inUse[signer].Count);
            }
        }
    }

    /// <summary>The most paths that one signer uses.</summary>
    public int MaxInUse { get; } = 1;

    public bool HasAlternatives => _options.Count > 0;

    public CertificationPath this[Signer signer, Layer payload] =>
        _options.TryGetValue((signer, payload), out Options? own) ? own.Chosen : _trust.PathsOf(signer)[0];

    /// <summary>For a package that was given up on.</summary>
    public static PathChoice None(SignerTrust trust) => new(trust, []);

    /// <summary>For each payload the best path whose content constraints permit it, or else the best of all.</summary>
    public static PathChoice First(SignerTrust trust, Package package)
    {
        Dictionary<(Signer, Layer), Options> options = [];
        foreach (Signer signer in trust.WithSeveralPaths)
        {
            List<CertificationPath> paths = trust.PathsOf(signer);
            foreach (Layer payload in signer.Layer.WithAllInside().Where(layer => layer.Inner.Count == 0))
            {
                package.Budget.ConstraintChecks.Spend(PackageBudget.PartWeight + paths.Count);
                List<CertificationPath> permitting =
                    paths.FindAll(path => Authorization.Permits(path.Constraints!, signer, payload, package));
                options[(signer, payload)] = new Options(permitting.Count > 0 ? permitting : paths, 0);
            }
        }

        return new PathChoice(trust, options);
    }

    /// <summary>The paths that a signer has towards its payloads; at least one, which may be a failure.</summary>
    public IReadOnlyList<CertificationPath> InUse(Signer signer) =>
        _inUse.GetValueOrDefault(signer) ?? _trust.PathsOf(signer);

    /// <summary>The choice to try after this one was rejected; null if nothing is left to try.</summary>
    /// <param name="refused">The paths with which a rule about their signer failed.</param>
    /// <param name="faulty">The layers that have errors.</param>
    public PathChoice? Next(IEnumerable<(Signer Signer, CertificationPath Path)> refused, IReadOnlySet<Layer> faulty)
    {
        Dictionary<(Signer Signer, Layer Payload), Options> options = new(_options);
        var bySigner = refused.ToLookup(it => it.Signer, it => it.Path);
        bool changed = false;
        foreach (((Signer signer, Layer payload), Options own) in _options)
        {
            List<CertificationPath> left = own.Paths.FindAll(path => !bySigner[signer].Contains(path));
            if (left.Count > 0 && left.Count < own.Paths.Count)
            {
                options[(signer, payload)] = new Options(left, 0);
                changed = true;
            }
        }

        if (changed)
        {
            return new PathChoice(_trust, options);
        }

        var byPayload = _options.Keys.GroupBy(pair => pair.Payload);
        foreach (var pairs in byPayload.Where(pairs => pairs.Key.Enclosing.Append(pairs.Key).Any(faulty.Contains)))
        {
            changed |= Advance(options, [.. pairs]);
        }

        return changed ? new PathChoice(_trust, options) : null;
    }

    /// <summary>Takes the signers around one payload to their next combination of paths, as an odometer does.</summary>
    private static bool Advance(Dictionary<(Signer, Layer), Options> options, List<(Signer, Layer)> pairs)
    {
        int turning = pairs.FindIndex(pair => options[pair].Position + 1 < options[pair].Paths.Count);
        for (int at = 0; at <= turning; at++)
        {
            Options own = options[pairs[at]];
            options[pairs[at]] = own with { Position = at == turning ? own.Position + 1 : 0 };
        }

        return turning >= 0;
    }

    private sealed record Options(List<CertificationPath> Paths, int Position)
    {
        public CertificationPath Chosen => Paths[Position];
    }
}
