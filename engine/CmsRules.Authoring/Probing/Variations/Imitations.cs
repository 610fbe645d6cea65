using System.Numerics;
using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;
using CmsRules.Pipeline;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>
/// Describes the certificates that a seed names, with their whole paths. An imitation has their names, dates,
/// extensions and types of key, so a policy takes it as it takes them, until one thing is changed.
/// </summary>
internal sealed class Imitations(string casePath, Analysis analysis)
{
    private static readonly string[] FilledIn = ["subjectKeyIdentifier", "authorityKeyIdentifier"];

    // The searches of all rules share a seed, and an analysis is not safe for threads.
    private readonly Lock _lock = new();
    private readonly Dictionary<string, YamlMap> _byFile = [];

    private static CmsSchema Schema => RuleSet.Rfc7906.Book.Schema;

    /// <summary>A description with another type of key. One that cannot sign gets an issuer.</summary>
    public static YamlMap WithKeyType(YamlMap description, string type)
    {
        YamlMap copy = description.Copy();
        copy["key-type"] = type;

        if (SeededKeys.IsRsa(type))
        {
            // Finding primes is slow, so a change of the subject must not change such a key.
            copy["key-seed"] ??= "probe";
        }
        else
        {
            copy["exponent"] = null;
        }

        if (!SeededKeys.CanSign(type))
        {
            copy["issuer"] ??= new YamlMap { ["subject"] = "CN=Other root" };
        }

        return copy;
    }

    public static string KeyTypeOf(YamlValue? description) =>
        ((description as YamlMap)?["key-type"] as Scalar)?.Text ?? SeededKeys.DefaultType;

    /// <summary>The place of a signer's or recipient's description, in a case where it has one for its files.</summary>
    public Spot Describe(Spot party)
    {
        if (party.Value is not YamlMap map || (map["certificate"] ?? map["key"]) is not Scalar file)
        {
            return party["certificate"];
        }

        YamlMap described = map.Copy();
        described.Entries.RemoveAll(entry => SignerBuilder.FileWords.Contains(entry.Key.Text));
        described.Entries.Insert(0, (new Scalar("certificate"), DescriptionOf(file.Text)));
        return party.In(party.With(described))["certificate"];
    }

    private YamlMap DescriptionOf(string file)
    {
        lock (_lock)
        {
            if (!_byFile.TryGetValue(file, out YamlMap? description))
            {
                description = OfFile(Files.Beside(casePath, file));
                _byFile[file] = description;
            }

            return description;
        }
    }

    private YamlMap OfFile(string file)
    {
        Certificate? own = new YamlBinder().Try(default, () => YamlBinder.LoadFile(file, CertificateFile.Read))?[0];

        // The certificate in a file such as PKCS #12 is taken to be that of the first signer.
        var paths = analysis.Subjects.Signers.Select(analysis.PathOf).Where(path => path.Subject is not null);
        var ownPath = paths.FirstOrDefault(path => own is null || own.IsSameEntity(path.Subject!));
        YamlMap? description = null;
        foreach (Credential credential in ownPath?.Credentials.Distinct().Reverse() ?? [])
        {
            description = Of(credential, issuer: description);
        }

        return description ?? (own is null ? new YamlMap { ["subject"] = "CN=Other" } : Of(own, issuer: null));
    }

    private static YamlMap Of(Credential credential, YamlMap? issuer)
    {
        var description = new YamlMap { ["subject"] = $"{credential.Subject}" };
        if (credential is Certificate certificate)
        {
            AddDetails(certificate, description);
        }

        description["issuer"] = issuer;
        description = WithKeyType(description, SeededKeys.TypeOf(credential.Key) ?? SeededKeys.DefaultType);

        // Each certificate of a path needs a key of its own.
        if (description["key-seed"] is not null)
        {
            description["key-seed"] = description["subject"];
        }

        return description;
    }

    private static void AddDetails(Certificate certificate, YamlMap description)
    {
        YamlValue? Unless(string usual, string value) => value == usual ? null : new Scalar(value);
        string Text(DateTime time) => $"{Instant.Of(new DateTimeOffset(time.Ticks, default))}";
        description["not-before"] = Unless(CertificateBuilder.DefaultStart, Text(certificate.NotBefore));
        description["not-after"] = Unless(CertificateBuilder.DefaultEnd, Text(certificate.NotAfter));
        description["digestAlgorithm"] =
            KnownAlgorithm.Find(certificate.Signature.Hash) is { } hash ? new Scalar(hash.Name) : null;

        Table table = Schema.Tables[CertificateBuilder.ExtensionTable];
        string NameOf(Extension extension) => table.ByOid.GetValueOrDefault(extension.Oid)?.Name ?? extension.Oid;
        List<Extension> kept = [.. certificate.Extensions.All.Where(each => !FilledIn.Contains(NameOf(each)))];
        var extensions = new YamlMap();
        foreach (Extension extension in kept)
        {
            extensions[NameOf(extension)] = NameOf(extension) == "keyUsage" && certificate.KeyUsage is { } usages
                ? new YamlList(usages.Select(bit => new Scalar(bit)))
                : ValueOf(extension);
        }

        description["extensions"] = kept.Count == 0 ? null : extensions;
        if (kept.Exists(each => each.IsCritical != CertificateBuilder.UsuallyCritical.Contains(NameOf(each))))
        {
            var critical = kept.Where(each => each.IsCritical).Select(each => new Scalar(NameOf(each)));
            description["critical"] = new YamlList(critical);
        }
    }

    /// <summary>The value as a recipe would write it, if that gives the same bytes. Otherwise the bytes.</summary>
    private static YamlValue ValueOf(Extension extension)
    {
        byte[] bytes = extension.Octets.Bytes.ToArray();
        if (Schema.Tables[CertificateBuilder.ExtensionTable].ByOid.GetValueOrDefault(extension.Oid)?.Field is { } field
            && Decoder.TryDecode(bytes, field) is { } node)
        {
            YamlValue written = AsYaml(DisplayValue.Of(node, Schema));
            if (Schema.NewEncoder(new YamlBinder()).Encode(field, written).AsSpan().SequenceEqual(bytes))
            {
                return written;
            }
        }

        return new Scalar(Convert.ToHexStringLower(bytes)) { Tag = "raw" };
    }

    private static YamlValue AsYaml(object shown) => shown switch
    {
        IReadOnlyDictionary<string, object> map =>
            new YamlMap { Entries = [.. map.Select(entry => (new Scalar(entry.Key), AsYaml(entry.Value)))] },
        IEnumerable<object> list => new YamlList(list.Select(AsYaml)),
        BigInteger number => $"{number}",
        _ => DisplayValue.Line(shown),
    };
}
