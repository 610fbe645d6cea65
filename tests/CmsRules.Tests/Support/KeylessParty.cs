using CmsRules.Fuzz;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Support;

/// <summary>
/// Changes packages as someone can who has seen them and every certificate, but holds no key that may send keys. One
/// seed makes the same changes to two packages of one shape.
/// </summary>
internal sealed class KeylessParty(int seed)
{
    private const string Hint = "content-hints: symmetric-key-package";
    private const byte Sequence = 0x30, Set = 0x31, Tagged0 = 0xA0, Tagged1 = 0xA1;

    /// <summary>Right and wrong guesses at what a package may say.</summary>
    private static readonly string[] Attributes =
    [
        "tsec-nomenclature: USKAD1", "tsec-nomenclature: USKAD2", "key-use: kek", "key-use: tek",
        "key-package-identifier-and-receipt-request: { pkgID: '09' }", "key-wrap-algorithm: aes256-wrap",
        "content-decryption-key-identifier: '01'", "2.999.9: !raw 0500",
    ];

    private static readonly string[] Members =
    [
        "{ data: '00' }", Keys(), Enveloped("{ data: '00' }", "source-inbox.pem"),
        Enveloped("{ data: '00' }", "device-ec.pem"), Signed(Keys(), key: "stranger.pem"),
    ];

    private static readonly Func<string, string, string>[] Wrappers =
    [
        (inner, attribute) => $"{{ content-with-attributes: {{ attrs: {{ {attribute} }}, content: {inner} }} }}",
        (inner, _) => $"{{ digested-data: {{ content: {inner} }} }}",
        (inner, _) => $"{{ compressed-data: {{ content: {inner} }} }}",
        (inner, _) => Enveloped(inner, "device-ec.pem"),
        (inner, attribute) => Sealed("auth-enveloped-data", inner, attribute),
        (inner, attribute) => Sealed("authenticated-data", inner, attribute),
        (inner, attribute) => Signed(inner, attribute, "stranger.pem"),
        (inner, attribute) => Signed(inner, attribute, "receipts-only.pem"),
    ];

    /// <summary>Certificates, CRLs, recipients and attributes, each with the tag of the set that takes it.</summary>
    private static readonly (byte Tag, byte[] Value)[] Items =
    [
        .. new[] { "root.cer", "issuing-ca.cer", "source-p256.cer", "pki/cross-wide.cer", "pki/root.cer" }
            .Select(name => (Tagged0, Repository.ContextBytes(name))),
        .. new[] { "pki/clean.crl", "pki/revoked-forged.crl" }.Select(name => (Tagged1, Repository.ContextBytes(name))),
        .. new[] { "device-rsa.pem", "device-ec.pem", "source-inbox.pem" }.Select(name =>
            (Set, Layer(Build(Enveloped("{ data: '00' }", name))).Children[1].Children[0].Encode())),
        .. Attributes.Select(attribute =>
            (Tagged1, Layer(Build(Wrappers[0]("{ data: '00' }", attribute))).Children[1].Children[0].Encode())),
    ];

    private readonly Random _random = new(seed);

    /// <summary>What it has done, in words.</summary>
    public List<string> Moves { get; } = [];

    /// <summary>The value in a ContentInfo.</summary>
    public static Element Layer(byte[] package) => Element.Parse(package)[0].Children[1].Children[0];

    public byte[] Change(byte[] package)
    {
        Func<byte[], byte[]>[] moves = [Flip, Remove, Reorder, Add, Add, Wrap, Wrap, Collect, Unwrap];
        foreach (Func<byte[], byte[]> move in _random.GetItems(moves, 1 + _random.Next(3)))
        {
            Moves.Add(move.Method.Name);
            package = Element.Parse(package) is [{ Children: [{ Tag: 6 }, { Children: [_] }] }]
                ? move(package)
                : package;
        }

        return package;
    }

    private static string Sealed(string type, string inner, string attribute) =>
        $"{{ {type}: {{ recipients: [device-ec.pem], authAttrs: {{ {Hint}, {attribute} }}, content: {inner} }} }}";

    /// <summary>A package as the content of a recipe.</summary>
    private static string AsContent(byte[] package)
    {
        string type = Oids.Decode(Element.Parse(package)[0].Children[0].Content) ?? "2.999.9";
        return $"{{ {type}: !raw {Convert.ToHexString(Layer(package).Encode())} }}";
    }

    private static byte[] Edit(byte[] package, Action<List<Element>> change)
    {
        Element whole = Element.Parse(package)[0];
        change([.. whole.WithAllInside()]);
        return whole.Encode();
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[(int)(_random.NextDouble() * choices.Count)];

    /// <summary>The shallow ones more often, as what no signature protects is mostly there.</summary>
    private Element PickShallow(List<Element> all, Predicate<Element> test)
    {
        Element node = all[0];
        Element found = null;
        for (int depth = 3 + _random.Next(5); depth > 0 && node.Children is [_, ..]; depth--)
        {
            found = test(node) ? node : found;
            node = Pick(node.Children.FindAll(child => child.Children is [_, ..]) is [_, ..] inner ? inner : [node]);
        }

        return found ?? new Element { Children = [new(), new()] };
    }

    private byte[] Flip(byte[] package)
    {
        byte[] changed = [.. package];
        changed[(int)(_random.NextDouble() * changed.Length)] ^= (byte)(1 << _random.Next(8));
        return changed;
    }

    private byte[] Remove(byte[] package) => Edit(package, all =>
    {
        List<Element> parts = PickShallow(all, node => node.Children.Count > 1).Children;
        parts.Remove(Pick(parts));
    });

    private byte[] Reorder(byte[] package) => Edit(package, all =>
    {
        bool IsList(Element node) => node.Tag != Sequence || node.Children.TrueForAll(it => it.Tag == Sequence);
        PickShallow(all, node => node.Children.Count > 1 && IsList(node)).Children.Reverse();
    });

    private byte[] Add(byte[] package) => Edit(package, all =>
    {
        (byte tag, byte[] value) = Pick(Items);
        Element layer = all[0].Children[1].Children[0];
        List<Element> fields = PickShallow(all, node => node == layer || node.Children[0].Tag == 2).Children;
        if (fields.FindLast(field => field.Tag == tag) is not { Children: not null } set)
        {
            set = new Element { Tag = tag, Children = [] };
            fields.Insert(fields[^1].Tag == Set ? fields.Count - 1 : fields.Count, set);
        }

        set.Children.Insert(_random.Next(2) * set.Children.Count, Element.Parse(value)[0]);
    });

    private byte[] Wrap(byte[] package) => Build(Pick(Wrappers)(AsContent(package), Pick(Attributes)));

    private byte[] Collect(byte[] package)
    {
        string[] members = [AsContent(package), Pick([.. Members, AsContent(package)])];
        _random.Shuffle(members);
        return Build($"{{ content-collection: [{string.Join(", ", members)}] }}");
    }

    /// <summary>Takes off the outer layer, where its content is in the clear.</summary>
    private static byte[] Unwrap(byte[] package)
    {
        Element inner = Layer(package).Children?.Find(field => field is
        {
            Tag: Sequence, Children: [{ Tag: 6 }, { Tag: Tagged0, Children: [{ Children: [_, ..] }] }],
        });
        return inner?.Children is [var type, { Children: [var content] }]
            ? Tlv.Of(Sequence, [.. type.Encode(), .. Tlv.Of(Tagged0, Bare(content))])
            : package;
    }

    private static byte[] Bare(Element content) => content.Tag == 4 ? content.Content : content.Encode();
}
