using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// The certificate policies of one path (RFC 5280 §6.1.2 to §6.1.5). Only the deepest level of the policy tree is
/// kept, with one node for each policy, so that mappings cannot make it grow without bound.
/// </summary>
internal sealed class PolicyProcessor(Anchor anchor)
{
    private const string AnyPolicy = "2.5.29.32.0";

    private Dictionary<string, PolicyNode> _level = new() { [AnyPolicy] = new PolicyNode([AnyPolicy], true) };
    private int _explicitPolicy = anchor.RequireExplicitPolicy ? 0 : int.MaxValue;
    private int _policyMapping = anchor.InhibitPolicyMapping ? 0 : int.MaxValue;
    private int _inhibitAnyPolicy = anchor.InhibitAnyPolicy ? 0 : int.MaxValue;

    /// <summary>Takes the next certificate, from the anchor down. Returns why it fails, or null.</summary>
    public string? Add(Certificate certificate, bool isLast)
    {
        _level = NextLevel(certificate.Policies ?? [], _inhibitAnyPolicy > 0 || (!isLast && certificate.IsSelfIssued));
        Node? constraints = certificate.Extensions["policyConstraints"];
        int explicitAfter = PkixTypes.CountOf(constraints?["requireExplicitPolicy"]) ?? int.MaxValue;
        if (isLast)
        {
            // §6.1.5 (a), (b), (g)
            bool required = _explicitPolicy <= 1 || explicitAfter == 0;
            return required && !_level.Values.Any(node => node.IsAcceptable)
                ? "it has no policy that its path accepts, and one is required"
                : null;
        }

        if (_explicitPolicy == 0 && _level.Count == 0)
        {
            return "it has no policy that its path accepts, and one is required";
        }

        if (!TryMap(certificate.Extensions["policyMappings"]))
        {
            return "it maps a policy to or from anyPolicy";
        }

        // §6.1.4 (h) to (j)
        int step = certificate.IsSelfIssued ? 0 : 1;
        int CountDown(int counter, Node? limit) =>
            Math.Min(Math.Max(0, counter - step), PkixTypes.CountOf(limit) ?? int.MaxValue);
        _explicitPolicy = CountDown(_explicitPolicy, constraints?["requireExplicitPolicy"]);
        _policyMapping = CountDown(_policyMapping, constraints?["inhibitPolicyMapping"]);
        _inhibitAnyPolicy = CountDown(_inhibitAnyPolicy, certificate.Extensions["inhibitAnyPolicy"]);
        return null;
    }

    /// <summary>Whether any certificates that may follow another path from the same anchor may follow this.</summary>
    public bool PermitsAllThat(PolicyProcessor other) => _explicitPolicy >= other._explicitPolicy
        && _policyMapping >= other._policyMapping && _inhibitAnyPolicy >= other._inhibitAnyPolicy
        && _level.Count == other._level.Count
        && _level.All(own => other._level.TryGetValue(own.Key, out PolicyNode? node)
            && node.IsAcceptable == own.Value.IsAcceptable && node.Expected.SequenceEqual(own.Value.Expected));

    // §6.1.3 (d), (e)
    private Dictionary<string, PolicyNode> NextLevel(List<string> policies, bool honoursAnyPolicy)
    {
        Dictionary<string, bool> expected = [];
        foreach (PolicyNode node in _level.Values)
        {
            node.Expected.ForEach(policy => expected[policy] = expected.GetValueOrDefault(policy) || node.IsAcceptable);
        }

        Dictionary<string, PolicyNode> next = [];
        IEnumerable<string> throughAny = honoursAnyPolicy && policies.Contains(AnyPolicy) ? expected.Keys : [];
        foreach (string policy in policies.Where(policy => policy != AnyPolicy).Concat(throughAny))
        {
            if (expected.TryGetValue(policy, out bool acceptable))
            {
                next[policy] = new PolicyNode([policy], acceptable);
            }
            else if (expected.ContainsKey(AnyPolicy))
            {
                next[policy] = new PolicyNode([policy], AnchorAccepts(policy));
            }
        }

        return next;
    }

    // §6.1.4 (a), (b)
    private bool TryMap(Node? mappings)
    {
        var bySource = (mappings?.Children.ToList() ?? []).GroupBy(
            mapping => mapping.Part("issuerDomainPolicy").Oid, mapping => mapping.Part("subjectDomainPolicy").Oid);
        foreach (IGrouping<string, string> targets in bySource)
        {
            if (targets.Key == AnyPolicy || targets.Contains(AnyPolicy))
            {
                return false;
            }

            if (_policyMapping == 0)
            {
                _level.Remove(targets.Key);
            }
            else if (_level.TryGetValue(targets.Key, out PolicyNode? node) || _level.ContainsKey(AnyPolicy))
            {
                _level[targets.Key] = new PolicyNode([.. targets], node?.IsAcceptable ?? AnchorAccepts(targets.Key));
            }
        }

        return true;
    }

    private bool AnchorAccepts(string policy) =>
        anchor.Policies is not { } initial || initial.Contains(policy) || initial.Contains(AnyPolicy);

    /// <param name="Expected">The policies that stand for it in the next certificate.</param>
    /// <param name="IsAcceptable">It goes back to a policy that the anchor accepts.</param>
    private sealed record PolicyNode(List<string> Expected, bool IsAcceptable);
}
