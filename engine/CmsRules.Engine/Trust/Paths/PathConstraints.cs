using System.Security.Cryptography;
using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>All that the upper part of a path means for the certificates below it.</summary>
/// <param name="AuthoritiesLeft">How many more authorities may follow.</param>
/// <param name="Policies">The state of its certificate policies.</param>
/// <param name="Drawbacks">Its name constraints, and whatever else is better not to have.</param>
/// <param name="ContentConstraints">These supply defaults too, so fewer are not always better.</param>
internal sealed record PathConstraints(
    int AuthoritiesLeft, PolicyProcessor Policies, HashSet<object> Drawbacks, HashSet<string> ContentConstraints)
{
    /// <summary>Whether whatever can follow the other path can follow this one, with as good a result.</summary>
    public bool PermitAllThat(PathConstraints other) => AuthoritiesLeft >= other.AuthoritiesLeft
        && Policies.PermitsAllThat(other.Policies)
        && Drawbacks.IsSubsetOf(other.Drawbacks)
        && ContentConstraints.SetEquals(other.ContentConstraints);

    /// <summary>Reads them from paths. An extension is known by its hash, as many certificates may share it.</summary>
    internal sealed class Reader(Receiver receiver)
    {
        private const string NameConstraintsOid = "2.5.29.30";

        private readonly Dictionary<(Certificate, string), string?> _hashes = [];

        public PathConstraints Of(CertificationPath path, PathValidator validator, IEnumerable<object> drawbacks)
        {
            string? absent = receiver.AbsenceEqualsUnconstrained ? null : "absent";
            var names = path.Certificates.Select(it => HashOf(it, NameConstraintsOid));
            var content = path.Certificates.Select(it => HashOf(it, Anchor.ContentConstraintsOid) ?? absent);
            return new PathConstraints(
                validator.AuthoritiesLeft, validator.Policies, [.. drawbacks, .. names.OfType<string>()],
                [.. content.OfType<string>()]);
        }

        private string? HashOf(Certificate certificate, string oid)
        {
            if (!_hashes.TryGetValue((certificate, oid), out string? hash))
            {
                byte[]? octets = certificate.Extensions.OctetsOf(oid);
                hash = octets is null ? null : Convert.ToHexString(SHA256.HashData(octets));
                _hashes[(certificate, oid)] = hash;
            }

            return hash;
        }
    }
}
