using CmsRules.Fuzz;
using CmsRules.Layers;
using CmsRules.Tests.Library;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests;

/// <summary>
/// A party with no key can change no result, and learn nothing from one. CMSRULES_ROUNDS sets how many times it plays
/// with each package.
/// </summary>
internal sealed class KeylessPropertyTests
{
    // Its signatures all have one length, so that a change meets the same part of two twins.
    private const string Source = "source-ed25519.pem";
    private const string Chain = "certificates: [!file source.cer, !file issuing-ca.cer, !file root.cer], signers:";
    private const string Tagged = "recipients: [device-ec.pem], authAttrs: { content-hints: symmetric-key-package";

    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("CMSRULES_ROUNDS") ?? "12", null);

    private static readonly Validator Receiver = new(
        RuleSet.Rfc7906,
        Directory.GetFiles(Repository.Context(""), "*root.cer", SearchOption.AllDirectories).Order()
            .Aggregate(Device, (device, root) => device.WithAnchors(File.ReadAllBytes(root))),
        At(Party.Day(2027)));

    /// <summary>Ways to send a signed package in secret.</summary>
    private static readonly Func<string, string>[] Envelopes =
    [
        signed => Enveloped(signed, "device-ec.pem"),
        signed => Enveloped(signed.Replace("signers:", Chain, StringComparison.Ordinal), "device-ec.pem"),
        signed => Signed(Enveloped(signed, "{ id: '01', secret-file: kek.bin }"), key: Source),
        signed => Enveloped($"{{ content-collection: [{signed}, {signed}] }}", "device-ec.pem"),
        signed => $"{{ auth-enveloped-data: {{ {Tagged} }}, content: {signed} }} }}",
        signed =>
            Signed($"{{ auth-enveloped-data: {{ {Tagged}, key-purpose: a }}, content: {signed} }} }}", key: Source),
    ];

    private static readonly Lazy<List<(string Name, byte[] Bytes)>> Genuine = new(() =>
    [
        .. CorpusTests.All.Cases.Select(each => (each.Name, File.ReadAllBytes(Path.ChangeExtension(each.Path, ".der"))))
            .Concat(Envelopes.Select((envelope, at) => ($"envelope {at}", Build(envelope(Secret(1))))))
            .Where(package => Element.Parse(package.Item2) is [_] && Outcome.Of(package.Item2).Keys.Count > 0),
    ]);

    [Test]
    public void A_changed_package_is_refused_or_gives_the_same_keys_with_the_same_attributes()
    {
        int seed = 0, accepted = 0;
        List<string> faults = [];
        foreach ((string name, byte[] package) in Genuine.Value)
        {
            var before = Outcome.Of(package);
            for (int round = 0; round < Rounds * (before.IsEncrypted ? 3 : 1); round++)
            {
                var party = new KeylessParty(++seed);
                var after = Outcome.Of(party.Change(package));
                accepted += Math.Sign(after.Keys.Count);
                if (!after.MayFollow(before))
                {
                    faults.Add($"{name}, seed {seed}: {string.Join(", ", party.Moves)}");
                }
            }
        }

        Assert.That(faults, Is.Empty);
        Assert.That(accepted, Is.InRange(seed / 10, seed * 6 / 10));
    }

    [Test]
    public void Packages_that_differ_only_in_a_plaintext_get_one_verdict_and_one_answer([Range(0, 5)] int envelope)
    {
        byte[][] twins = [Build(Envelopes[envelope](Secret(1))), Build(Envelopes[envelope](Secret(2)))];
        Assert.That(twins[0], Has.Length.EqualTo(twins[1].Length));
        Assert.That(twins.Select(twin => Outcome.Of(twin).Keys), Has.None.Empty);
        int compared = 0;
        for (int seed = 0; seed < Rounds * 15; seed++)
        {
            KeylessParty party = new(seed);
            byte[] one = party.Change(twins[0]), other = new KeylessParty(seed).Change(twins[1]);

            // The party's own signatures vary in length, and a bit that it flips is then another bit in each twin.
            if (one.Length == other.Length || !party.Moves.Contains("Flip"))
            {
                compared++;
                Assert.That(Seen(one), Is.EqualTo(Seen(other)), $"seed {seed}: {string.Join(", ", party.Moves)}");
            }
        }

        Assert.That(compared, Is.GreaterThan(Rounds * 13));
    }

    [Test]
    public void Every_change_to_a_CBC_ciphertext_gets_the_answer_to_bad_padding()
    {
        var random = new Random(20);
        int packages = 0;
        foreach ((string name, byte[] package) in Genuine.Value)
        {
            using Report report = Receiver.Validate(package);
            Layer outer = report.Analysis.Package.Layers[0];
            if (report.Analysis.Protection[outer].IsMalleable)
            {
                packages++;
                Node ciphertext = outer[Role.Ciphertext].Value;
                string Flipped(int at) =>
                    Seen([.. package[..at], (byte)(package[at] ^ (1 << random.Next(8))), .. package[(at + 1)..]]);
                var places = Enumerable.Range(0, Rounds * 3)
                    .Select(_ => ciphertext.End - 1 - random.Next(ciphertext.Bytes.Length));
                string badPadding = Flipped(ciphertext.End - 1);
                Assert.That(badPadding, Does.StartWith("Rejected"), name);
                Assert.That(places.Where(at => Flipped(at) != badPadding).ToList(), Is.Empty, name);
            }
        }

        Assert.That(packages, Is.GreaterThan(20));
    }

    /// <summary>A signed package in which the title, the identifier and the key depend on a digit.</summary>
    private static string Secret(int digit) => Signed(
        Keys($"tsec-nomenclature: USKAD{digit}").Replace(KeyHex, $"{KeyHex[..^1]}{digit}", StringComparison.Ordinal),
        $"key-package-identifier-and-receipt-request: {{ pkgID: '0{digit}' }}", Source);

    private static string Seen(byte[] package) => OracleTests.Outcome(Receiver, package);

    /// <summary>The usable keys, and the signatures, MACs and tags that the package has.</summary>
    private sealed record Outcome(List<UsableKey> Keys, HashSet<string> Proofs, bool IsEncrypted)
    {
        public static Outcome Of(byte[] package)
        {
            using Report report = Receiver.Validate(package);
            List<Layer> layers = report.Analysis.Package.Layers;
            var proofs = layers.SelectMany(layer => layer.Signers.Append<Participant>(layer))
                .Select(prover => prover[Role.Check] is { } check ? Convert.ToHexString(check.Bytes) : "");
            return new(
                [.. report.Keys.Where(key => key.Usable).Select(UsableKey.Of)], [.. proofs],
                layers.Exists(layer => layer.Encrypts));
        }

        /// <summary>
        /// Whoever removes a whole signature or MAC, or a member, takes with it what that gave. All that stands in or
        /// on an encrypted layer must stay in force even then.
        /// </summary>
        public bool MayFollow(Outcome before) => Keys.TrueForAll(key => before.Keys.Exists(earlier =>
            earlier.Bytes == key.Bytes && (Proofs.IsSupersetOf(before.Proofs)
                ? key.Attributes.SetEquals(earlier.Attributes)
                : key.Attributes.IsSupersetOf(earlier.Sealed))));
    }

    private sealed record UsableKey(string Bytes, HashSet<string> Attributes, HashSet<string> Sealed)
    {
        public static UsableKey Of(PackageKey key)
        {
            static bool IsSealed(KeyAttribute it) => it.Origin.Layer is { Encryptions: > 0 } or { Encrypts: true };
            HashSet<string> Listed(Func<KeyAttribute, bool> test) =>
                [.. key.Attributes.Where(entry => test(entry.Value)).Select(entry => $"{entry.Key}: {entry.Value}")];
            string red = key.HasMaterial ? Convert.ToHexString(key.Material.Span) : "";
            return new($"{Convert.ToHexString(key.Encoded.Span)} {red}", Listed(_ => true), Listed(IsSealed));
        }
    }
}
