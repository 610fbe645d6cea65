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
    private const string Headerless = "break: header,";
    private const string NullWrap = "{ certificate: device-ec.pem, break: derivation }";
    private const int Block = 16;

    // The faults of other software are let pass, so that the party may use what is done to undo them.
    private const string Overrides = """
        { version: 1, pack: site, overrides: [
          { rule: encoding.pkcs7-plaintext, severity: warning, reason: R },
          { rule: encoding.null-wrap-parameters, severity: warning, reason: R }] }
        """;

    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("CMSRULES_ROUNDS") ?? "12", null);

    private static readonly Validator Receiver = new(
        RuleSet.Rfc7906.WithText(Overrides),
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
        signed => Enveloped(signed, "device-ec.pem", Headerless),
        signed => Enveloped($"{{ content-collection: [{signed}] }}", "device-ec.pem", Headerless),
        signed => Enveloped($"{{ content-collection: [{signed}, {signed}] }}", NullWrap, Headerless),
        signed => Signed(Enveloped(signed, "device-ec.pem", Headerless), key: Source),
        signed => Enveloped(signed, NullWrap),
    ];

    /// <summary>The types that the party may claim for a plaintext.</summary>
    private static readonly string[] Labels =
        ["signed-data", "content-collection", "content-with-attributes", "symmetric-key-package"];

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
    public void Packages_that_differ_only_in_a_plaintext_get_one_verdict_and_one_answer([Range(0, 10)] int envelope)
    {
        // One seed gives both the same recipient. Its bytes decide whether it, or one that is added, is used.
        byte[] Twin(int digit) => Build(Envelopes[envelope](Secret(digit)), seed: "twins");
        byte[][] twins = [Twin(1), Twin(2)];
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

    /// <summary>No length says where a headerless plaintext ends, so every cut and extension is tried.</summary>
    [Test]
    public void A_cut_or_extended_ciphertext_gets_the_answer_to_bad_padding([Values(0, 3, 6, 7, 8)] int envelope)
    {
        var random = new Random(envelope);
        byte[] package = Build(Envelopes[envelope](Secret(1)));
        byte[] blocks = BlocksOf(package);
        var before = Outcome.Of(package);
        string badPadding = Seen(WithBlocks(package, blocks[..^1]));
        Assert.That(badPadding, Does.StartWith("Rejected"));

        List<byte[]> changed = [];
        for (int cut = Block; cut < blocks.Length - Block; cut += Block)
        {
            changed.AddRange(blocks[cut..], blocks[..^cut], [.. blocks, .. blocks[(cut - Block)..(cut + Block)]]);
        }

        // One of these has good padding, wherever the ciphertext now ends.
        foreach (byte[] each in random.GetItems([.. changed], Math.Max(1, Rounds / 6)))
        {
            changed.AddRange(Enumerable.Range(0, 256).Select(last =>
                (byte[])[.. each[..^(Block + 1)], (byte)last, .. each[^Block..]]));
        }

        var sent = changed.Select(each => WithBlocks(package, each, random.GetItems([null, .. Labels], 1)[0]))
            .Concat(Labels.Select(label => WithBlocks(package, blocks, label)));
        foreach (byte[] each in sent.Where(each => Seen(each) != badPadding))
        {
            Assert.That(Outcome.Of(each).Keys, Is.Not.Empty);
            Assert.That(Outcome.Of(each).MayFollow(before));
        }
    }

    /// <summary>Whoever guesses the header can take it off through the IV. The result must not confirm that.</summary>
    [TestCase("020103" + "3184000000")]
    [TestCase("02840000000103" + "31")]
    public void A_header_cannot_be_taken_off_a_genuine_plaintext(string stretched)
    {
        byte[] package = Build(Enveloped(Secret(1), "device-ec.pem"));
        using Report report = Receiver.Validate(package);
        byte[] first = report.Analysis.Package.Layers[0].Content.Value.Span[..Block].ToArray();
        Assert.That(Convert.ToHexString(first[4..]), Does.StartWith("02010331"));

        byte[] wanted = [.. Convert.FromHexString(stretched), .. first[8..]];
        byte[] blocks = BlocksOf(package);
        byte[] iv = [.. blocks[..Block].Select((value, at) => (byte)(value ^ first[at] ^ wanted[at]))];
        Assert.That(
            Seen(WithBlocks(package, [.. iv, .. blocks[Block..]])),
            Is.EqualTo(Seen(WithBlocks(package, blocks[..^1]))));
    }

    [Test]
    public void With_no_override_a_headerless_plaintext_gets_the_answer_to_bad_padding([Values(6, 7, 8)] int envelope)
    {
        var strict = new Validator(RuleSet.Rfc7906, Device, At(Party.Day(2027)));
        byte[] package = Build(Envelopes[envelope](Secret(1)));
        Assert.That(
            OracleTests.Outcome(strict, package),
            Is.EqualTo(OracleTests.Outcome(strict, WithBlocks(package, BlocksOf(package)[..^1]))));
    }

    [Test]
    public void A_key_that_unwraps_over_NULL_parameters_looks_like_one_that_does_not(
        [Values("authenticated-data", "auth-enveloped-data")] string type)
    {
        var strict = new Validator(RuleSet.Rfc7906, Device, At(Party.Day(2027)));
        string[] Twin(string breaks) => strict.Validate(Build($$"""
            { {{type}}: { recipients: [{ certificate: device-ec.pem, {{breaks}} }], break: mac,
              content: {{Secret(1)}} } }
            """)).Rules();
        Assert.That(Twin("break: derivation"), Is.EqualTo(Twin("")));
    }

    /// <summary>The IV and the ciphertext of an EnvelopedData.</summary>
    private static byte[] BlocksOf(byte[] package)
    {
        List<Element> info = KeylessParty.Layer(package).Children[2].Children;
        return [.. info[1].Children[1].Content, .. info[2].Content];
    }

    private static byte[] WithBlocks(byte[] package, byte[] blocks, string label = null)
    {
        Element whole = Element.Parse(package)[0];
        List<Element> info = whole.Children[1].Children[0].Children[2].Children;
        info[0] = label is null ? info[0] : Element.Parse(Encode("OBJECT IDENTIFIER", label))[0];
        info[1].Children[1] = new Element { Tag = 4, Content = blocks[..Block] };
        info[2].Content = blocks[Block..];
        return whole.Encode();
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
