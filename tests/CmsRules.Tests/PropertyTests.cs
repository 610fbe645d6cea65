using System.Formats.Asn1;
using System.Text;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;
using CsCheck;
using static CmsRules.Tests.Support.Packages;
using Decoder = CmsRules.Core.Asn1.Decoder;

namespace CmsRules.Tests;

/// <summary>Each property draws its inputs from a fixed seed, so that a run is quick and repeats.</summary>
internal sealed class PropertyTests
{
    private static readonly byte[][] Packages =
        [.. CorpusTests.All.Cases.Select(each => File.ReadAllBytes(Path.ChangeExtension(each.Path, ".der")))];

    [Test]
    public void Build_then_decode_gives_the_same_values()
    {
        CmsSchema schema = RuleSet.Rfc7906.Book.Schema;
        string[] types =
        [
            "TSECNomenclature", "KeyDuration", "KeyAlgorithm", "KeyDistPeriod", "KeyValidityPeriod", "KeyUse",
            "KeyPkgReceiver",
            "KeyPkgIdentifierAndReceiptReq", "PINPolicy", "PSKCAlgorithmParameters", "FriendlyName",
            "KeyConstructionRecipient",
        ];
        var values = from type in Gen.OneOfConst(types) from value in ValueOf(schema.Types[type]) select (type, value);
        foreach ((string type, string value) in Draw(values, 2000))
        {
            Node node = Decoder.TryDecode(Encode(type, value), schema.Root(type)).Value;
            Assert.That((DisplayValue.Line(DisplayValue.Of(node)), node.IsDer), Is.EqualTo((value, true)));
        }
    }

    [Test]
    public void A_BER_encoding_of_the_outer_layer_keeps_the_verdict()
    {
        var random = new PCG(1, 2);
        int changed = 0;
        foreach (byte[] package in Packages)
        {
            Report before = Standard.Validate(package);
            if (before.Analysis.Package is { Envelope: { } envelope, Faults: [], Layers: [{ Node: var layer }, ..] })
            {
                byte[] loose = Loosen(envelope, layer, random);
                changed += loose.SequenceEqual(package) ? 0 : 1;
                Report after = Standard.Validate(loose);
                Assert.That(
                    (after.Verdict, after.Error, string.Join(' ', after.Rules())),
                    Is.EqualTo((before.Verdict, before.Error, string.Join(' ', before.Rules()))));
            }
        }

        Assert.That(changed, Is.GreaterThan(300));
    }

    [TestCase("rfc7906/12-key-use-agrees")]
    [TestCase("algorithms/sign-rsa-pss")]
    [TestCase("algorithms/sign-ed25519")]
    [TestCase("rfc5652/mac")]
    [TestCase("algorithms/cipher-aes128-gcm")]
    [TestCase("algorithms/cipher-aes256-ccm")]
    public void No_change_to_a_covered_byte_is_accepted(string name)
    {
        byte[] package = Repository.CaseBytes(name);
        Report original = Standard.Validate(package);
        Layers.Layer layer = original.Analysis.Package.Layers[0];
        Layers.Participant prover = layer.Signers.Count > 0 ? layer.Signers[0] : layer;
        Node[] covered =
        [
            layer.ContentTypeFields[0], layer[Role.Content]
                ?? layer[Role.Ciphertext].Value, prover[Role.SignedPart].Value,
            prover[Role.Check].Value,
        ];
        Assert.That(original.Verdict, Is.EqualTo(Verdict.Accepted));
        var random = new PCG(3, 4);
        foreach (int at in covered.SelectMany(node => Enumerable.Range(node.Start, node.End - node.Start)))
        {
            foreach (byte change in (byte[])[1, 0x80, (byte)(1 + random.Next(255))])
            {
                byte[] changed = [.. package];
                changed[at] ^= change;
                Assert.That(
                    Standard.Validate(changed).Verdict, Is.Not.EqualTo(Verdict.Accepted), $"byte {at} xor {change}");
            }
        }
    }

    [Test]
    public void Scope_agrees_with_a_model_that_compares_all_pairs()
    {
        var validator = new Validator(
            RuleSet.Cms.With("builtin:rfc7906/12-key-use.yaml"), Device, new ValidatorOptions { Skip = Checks.Trust });
        int contradictory = 0;
        foreach (Box box in Draw(Boxes(4), 250))
        {
            List<(string Path, string Use)> all = [.. box.Occurrences("")];
            int expected = all.Count(inner => all.Exists(outer =>
                inner.Path.StartsWith($"{outer.Path}/", StringComparison.Ordinal) && outer.Use != inner.Use));
            Report report = validator.Validate(Build(box.Recipe));
            Assert.That(
                (report.Findings.Count, report.Rules().Count(rule => rule == "rfc7906.key-use.consistent")),
                Is.EqualTo((expected, expected)), box.Recipe);
            contradictory += Math.Sign(expected);
        }

        Assert.That(contradictory, Is.InRange(40, 210));
    }

    [Test]
    public void Many_threads_on_one_validator_give_the_single_threaded_reports()
    {
        static string Json(Validator validator, byte[] package)
        {
            var text = new MemoryStream();
            new JsonLines().Render(CheckedFile.Of("package", [.. package], validator, new PackageOptions()), text);
            return Encoding.UTF8.GetString(text.ToArray());
        }

        var alone = new Validator(RuleSet.Rfc7906, Device, At(Party.Day(2027)));
        string[] expected = Array.ConvertAll(Packages, package => Json(alone, package));
        var shared = new Validator(
            RuleSet.Load("rfc7906", []), Receiver.Load(Repository.Context("receiver.yaml")), At(Party.Day(2027)));
        int[] order = [.. Draw(Gen.Int[0, Packages.Length - 1], 2000)];
        string[] actual =
        [
            .. order.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(index => Json(shared, Packages[index])),
        ];
        Assert.That(actual, Is.EqualTo(order.Select(index => expected[index])));
    }

    [Test]
    public void No_change_of_one_byte_makes_any_output_show_a_key(
        [Values("rfc7906/10-short-title-agrees", "rfc5958/public-key", "rfc5652/mac")] string name)
    {
        byte[] package = Repository.CaseBytes(name);
        int key = package.AsSpan().IndexOf(Convert.FromHexString(KeyHex));
        Assert.That(key, Is.GreaterThan(20), "the case has the key that is looked for");
        for (int at = 0; at < key; at++)
        {
            // A longer length swallows what follows, and another tag reads it as something else.
            foreach (int value in (int[])
                [
                    package[at] + 18, package[at] + 22, package[at] + 36, key + 15 - at, package[at] - 8, 0x02, 0x06,
                    0x0C,
                ])
            {
                byte[] changed = [.. package];
                changed[at] = (byte)value;
                Assert.That(
                    Outputs.All(changed, Standard), Does.Not.Match("(?i)c0.?ff.?ee.?0[12]"), $"byte {at} = {value}");
            }
        }
    }

    private static IEnumerable<T> Draw<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, 7906);
        return Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out Size _));
    }

    /// <summary>A value of a type, written as both recipes and reports write it.</summary>
    private static Gen<string> ValueOf(AsnType type) => type.Kind switch
    {
        Kind.Sequence => Gen.Select(
            type.Fields.Select(FieldOf).Aggregate((left, right) => Gen.Select(left, right, (a, b) => a + b)),
            all => $"{{{all.TrimEnd(',', ' ')}}}"),
        Kind.Choice => Gen.OneOfConst(type.Fields)
            .SelectMany(field => ValueOf(field.Type).Select(value => $"{{{field.Name}: {value}}}")),
        Kind.SequenceOf => ValueOf(type.Element.Type).Array[1, 3].Select(items => $"[{string.Join(", ", items)}]"),
        Kind.Integer when type.IsTime => Gen.Long[0, 9_000_000_000]
            .Select(seconds => $"{Instant.OfSeconds(seconds)}"),
        Kind.Integer => Gen
            .Long[(long)(type.Range?.Low ?? long.MinValue / 2), (long)(type.Range?.High ?? long.MaxValue / 2)]
            .Select(number => $"{number}"),
        Kind.Enumerated => Gen.OneOfConst([.. type.Names.Keys]),
        Kind.Boolean => Gen.Const("true"),
        Kind.Null => Gen.Const("null"),
        Kind.Oid => Gen.Int[0, int.MaxValue].Array[1, 4].Select(arcs => $"2.999.{string.Join('.', arcs)}"),
        Kind.OctetString => Gen.Byte.Array[1, 200].Select(Convert.ToHexStringLower),
        _ => type.Values is { } values ? Gen.OneOfConst(values) : Gen.String[Gen.Char.AlphaNumeric, 1, 140],
    };

    private static Gen<string> FieldOf(Field field) => field.Type.Kind == Kind.Open
        ? Gen.Const("")
        : Gen.Select(
            ValueOf(field.Type), Gen.Bool,
            (value, present) => present || !field.Optional ? $"{field.Name}: {value}, " : "");

    /// <summary>The same value with indefinite or long lengths and chunked content, outside what must be DER.</summary>
    private static byte[] Loosen(Node node, Node layer, PCG random)
    {
        node = node.Field.Role == Role.Content && node.Type.Kind == Kind.Opaque && node.Start == layer.Start
            ? layer
            : node;
        byte[] encoded = node.Encoded.Span.ToArray();
        if (node.Type.Kind == Kind.Choice && node.First is { } chosen)
        {
            return Tagged(chosen, Loosen(chosen, layer, random), random);
        }

        bool octets = node.Field.Role is Role.Content or Role.Ciphertext && node.Type.Kind == Kind.OctetString;
        if (node.Type.Der || node.Field.Attributes is not null || node.Field.Role == Role.Certificates
            || !(octets || node.Type.Kind is Kind.Sequence or Kind.SetOf or Kind.SequenceOf))
        {
            return encoded;
        }

        var parts = octets
            ? node.Bytes.ToArray().Chunk(1 + (int)random.Next(40)).Select(chunk => Tlv.Of(0x04, chunk))
            : node.Children.ToList().Select(child => Tagged(child, Loosen(child, layer, random), random));
        return Frame(Asn1Tag.Decode(encoded, out _).AsConstructed(), Tlv.Join(parts), random);
    }

    private static byte[] Tagged(Node node, byte[] encoded, PCG random) =>
        node.Field.Explicit
            ? Frame(node.Field.Tag.Value.AsConstructed(), encoded, random)
            : encoded;

    private static byte[] Frame(Asn1Tag tag, byte[] content, PCG random) => random.Next(3) switch
    {
        0 => Tlv.Of(tag, content),
        1 => [.. Tlv.Bytes(tag), 0x80, .. content, 0, 0],
        _ =>
        [
            .. Tlv.Bytes(tag), 0x84, 0, (byte)(content.Length >> 16), (byte)(content.Length >> 8), (byte)content.Length,
            .. content,
        ],
    };

    private static Gen<Box> Boxes(int depth)
    {
        Gen<string> use = Gen.OneOfConst(null, null, "kek", "kek", "kek", "tek");
        Gen<Box> keys = use.Select(own => new Box("key", own, [])).Array[1, 3]
            .Select(all => new Box("package", null, all));
        return depth == 0 ? keys : Gen.Frequency(
            (1, keys),
            (2, Boxes(depth - 1).Array[1, 3].Select(members => new Box("collection", null, members))),
            (1, Boxes(depth - 1).Select(inner => new Box("encrypted", null, [inner]))),
            (4,
                Gen.Select(
                    Gen.OneOfConst("signed", "attributed"), Gen.OneOfConst("kek", "kek", "kek", "tek"),
                    Boxes(depth - 1), (kind, own, inner) => new Box(kind, own, [inner]))));
    }

    private sealed record Box(string Kind, string Use, Box[] Inner)
    {
        public string Recipe => Kind switch
        {
            "package" => Keys([.. Inner.Select(key => key.Use is null ? "" : $"key-use: {key.Use}")]),
            "collection" => $"{{ content-collection: [{string.Join(", ", Inner.Select(member => member.Recipe))}] }}",
            "encrypted" => Enveloped(Inner[0].Recipe, "{ id: '01', secret-file: kek.bin }"),
            "signed" => Signed(Inner[0].Recipe, $"key-use: {Use}"),
            _ => $"{{ content-with-attributes: {{ attrs: {{ key-use: {Use} }}, content: {Inner[0].Recipe} }} }}",
        };

        public IEnumerable<(string, string)> Occurrences(string path) =>
            Inner.SelectMany((box, at) => box.Occurrences($"{path}/{at}")).Concat(Use is null ? [] : [(path, Use)]);
    }
}
