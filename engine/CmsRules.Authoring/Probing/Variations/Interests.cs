using System.Numerics;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>What a rule speaks of: its words and constants. They decide what is varied, and to which values.</summary>
internal sealed class Interests
{
    /// <summary>The word for an index that is no text, as in <c>value[0]</c>.</summary>
    public const string Index = "[]";

    // A list from a file may have a million entries, of which a few show all that there is to see.
    private const int MaxEntries = 48;
    private const int MaxCount = 130;

    private static readonly string[] Prose = ["id", "cite", "message", "hint", "error", "related", "severity", "stage"];

    // A rule about the parameters of an algorithm is also about the choice of that algorithm.
    private static readonly Dictionary<string, string[]> WordsForParameters = new()
    {
        ["RSASSA-PSS-params"] = ["signer", "algorithm"],
        ["RSAES-OAEP-params"] = ["recipient"],
        ["PBKDF2-params"] = ["recipient"],
        ["GCMParameters"] = ["cipher"],
        ["CCMParameters"] = ["cipher"],
    };

    private readonly HashSet<string> _words = [];
    private readonly HashSet<string> _read = [];
    private string? _each;
    private string _lastText = "";

    /// <summary>The rule's numbers, each with its neighbours, as a bound may lie on either side of it.</summary>
    public SortedSet<BigInteger> Numbers { get; } = [];

    /// <summary>Its texts, and some that its patterns match.</summary>
    public SortedSet<string> Texts { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> Oids { get; } = new(StringComparer.Ordinal);

    /// <summary>In hex.</summary>
    public SortedSet<string> Bytes { get; } = new(StringComparer.Ordinal);

    /// <summary>In seconds since 1970.</summary>
    public SortedSet<BigInteger> Times { get; } = [];

    /// <summary>In seconds.</summary>
    public SortedSet<BigInteger> Durations { get; } = [];

    /// <summary>The ASN.1 types that the rule is about.</summary>
    public HashSet<AsnType> Types { get; } = [];

    public bool IsAboutAlgorithms => Types.Any(type => type.Name == "AlgorithmIdentifier");

    /// <summary>Algorithms stand nearly everywhere, but it is those that protect a package which matter.</summary>
    public bool IsAboutProtection => IsAboutAlgorithms || Types.Any(type => WordsForParameters.ContainsKey(type.Name));

    public bool IsAboutRecipients => IsAboutAlgorithms || Mentions("recipient", "recipients");

    public bool IsAboutCiphers => IsAboutAlgorithms || Mentions("cipher", "tagLength", "malleable");

    /// <summary>The numbers that may be how many there are of something.</summary>
    public IEnumerable<int> Counts => NumbersUpTo(MaxCount);

    public IEnumerable<int> NumbersUpTo(int most) =>
        Numbers.Where(number => number >= 0 && number <= most).Select(number => (int)number);

    /// <summary>Whether the rule has any of these names, operators or texts.</summary>
    public bool Mentions(params IEnumerable<string> words) => words.Any(_words.Contains);

    /// <summary>Whether a value of this type can hold one that the rule is about.</summary>
    public bool IsAboutPartOf(AsnType type, Func<AsnType, bool>? enter = null) =>
        Types.Count > 0 && Schema.TypesWithin([type], enter ?? (_ => true)).Any(part => Types.Any(part.Is));

    /// <summary>Whether the rule may read the value of an attribute, rather than only ask where it stands.</summary>
    public bool MayRead(IEnumerable<string> names) =>
        Types.Count > 0 || Mentions("value", "outer", "values", "same-in-scope") || names.Any(_read.Contains);

    /// <summary>Whether the rule has this after <c>each</c>.</summary>
    public bool IsEach(string subject) => _each == subject;

    /// <summary>The types that a policy defines, those without a name included.</summary>
    public static HashSet<AsnType> OwnTypesOf(CmsSchema schema)
    {
        // The types of a built-in policy stand among those of the standards.
        var standardTypes = RuleSet.Rfc7906.Book.Schema.Types;
        var isStandard = schema.Types.ToLookup(named => standardTypes.ContainsKey(named.Key), named => named.Value);
        var own = schema.Tables.Values.SelectMany(table => table.Entries).Where(entry => !entry.IsBuiltIn)
            .Select(entry => entry.Field?.Type).OfType<AsnType>().Concat(schema.OwnTypes).Concat(isStandard[false]);
        HashSet<AsnType> builtIn = Schema.TypesWithin(isStandard[true], type => type.Kind != Kind.Open);
        return [.. Schema.TypesWithin(own, type => !builtIn.Contains(type)).Except(builtIn)];
    }

    public void AddOwnTypes(CmsSchema schema) => Types.UnionWith(OwnTypesOf(schema));

    /// <summary>Adds what a rule says outside its expressions. Those must have been noted before.</summary>
    public void AddEntryOf(Rule rule)
    {
        AddProductsOf([.. Numbers.Take(12)]);
        AddWordsOf(new YamlMap { Entries = rule.Source.Entries.FindAll(entry => !Prose.Contains(entry.Key.Text)) });
        _each = (rule.Source["each"] as Scalar)?.Text;
        if (rule.Target is TypeTarget target)
        {
            Types.Add(target.Type);
            _words.UnionWith(WordsForParameters.GetValueOrDefault(target.Type.Name) ?? []);
        }
    }

    /// <summary>Adds the times at which the overrides of a rule end.</summary>
    public void AddOverridesOf(string id, Rulebook book)
    {
        var binder = new YamlBinder();
        foreach (YamlMap entry in book.Files.SelectMany(file => binder.List(file.Content["overrides"])).Cast<YamlMap>())
        {
            if (binder.Texts(entry["rule"]).Exists(rule => rule.Text == id) && binder.Time(entry["until"]) is { } day)
            {
                _words.Add("until");
                Times.Add(day.ToUnixTimeSeconds() + TimeSpan.SecondsPerDay);
            }
        }
    }

    /// <summary>Adds the keys and values of a rule's entry, as forms and templates have no expressions.</summary>
    private void AddWordsOf(YamlValue value)
    {
        switch (value)
        {
            case YamlMap map:
                _words.UnionWith(map.Entries.Select(entry => entry.Key.Text));
                map.Entries.ForEach(entry => AddWordsOf(entry.Value));
                break;
            case YamlList list:
                list.Items.ForEach(AddWordsOf);
                break;
            case Scalar scalar:
                _words.Add(scalar.Text);
                Bounds? bounds = Bounds.TryParse(scalar.Text);
                AddNumber(bounds?.Low);
                AddNumber(bounds?.High);
                break;
        }
    }

    /// <summary>Takes note of one part of an expression as it is compiled, and leaves it as it is.</summary>
    public TypedExpression Note(Expr part, Context _, TypedExpression compiled)
    {
        string?[] words = WordsOf(part);
        _words.UnionWith(words.OfType<string>());
        if (part is Select or Subscript)
        {
            _read.UnionWith(words.OfType<string>());
        }

        if (part is Call { Function.Text: "matches" })
        {
            // The pattern is the argument that was compiled last.
            Texts.Remove(_lastText);
            Texts.UnionWith(PatternSamples.Of(_lastText));
        }

        if (compiled.Constant is { } constant)
        {
            AddConstant(constant, compiled.Type);
        }

        return compiled;
    }

    private static string?[] WordsOf(Expr part) => part switch
    {
        Name name => [name.Text],
        Select select => [select.Field.Text],
        Subscript subscript => [TextOf(subscript.Index) ?? Index],
        Infix infix => [infix.Operator, TextOf(infix.Left), TextOf(infix.Right)],

        // The field that has() asks for is not compiled as a part of its own.
        Call { Function.Text: "has", Arguments: [var field] } => WordsOf(field),
        Call call => [call.Function.Text],
        _ => [],
    };

    private static string? TextOf(Expr part) => (part as Literal)?.Value as string;

    private void AddConstant(object constant, DataType type)
    {
        switch (constant)
        {
            case BigInteger number:
                AddNumber(number);
                break;
            case Instant time:
                Times.Add(time.Seconds);
                break;
            case Duration span:
                Durations.Add(span.Ticks / TimeSpan.TicksPerSecond);
                break;
            case ReadOnlyMemory<byte> bytes:
                AddSome(Bytes, Convert.ToHexStringLower(bytes.Span));
                break;
            case string text:
                _lastText = text;
                _words.Add(text);
                if (type.Kind != ValueKind.Symbol)
                {
                    AddSome(type.Kind == ValueKind.Oid ? Oids : Texts, text);
                }

                break;
            case StructuredText name:
                AddSome(Texts, $"{name}");
                break;
            case IReadOnlyList<object> list:
                foreach (object item in list.Take(MaxEntries))
                {
                    AddConstant(item, type.Element!);
                }

                break;
            case Dictionary<object, object> map:
                foreach ((object key, object value) in map.Take(MaxEntries))
                {
                    AddConstant(key, type.Key!);
                    AddConstant(value, type.Element!);
                }

                break;
        }
    }

    private static void AddSome(SortedSet<string> constants, string constant)
    {
        if (constants.Count < 2 * MaxEntries)
        {
            constants.Add(constant);
        }
    }

    private void AddNumber(BigInteger? constant)
    {
        if (constant is { } number && Numbers.Count < 6 * MaxEntries)
        {
            Numbers.UnionWith([number - 1, number, number + 1]);
        }
    }

    /// <summary>In <c>size(x) * 8 &gt;= 128</c>, the bound on the size is neither of the constants.</summary>
    private void AddProductsOf(BigInteger[] numbers)
    {
        if (!Mentions("*", "/", "%", "bitLength"))
        {
            return;
        }

        foreach (BigInteger factor in numbers.Where(number => number > 1).Append(8))
        {
            Numbers.UnionWith(numbers.SelectMany(number => new[] { number * factor, number / factor }));
            Numbers.UnionWith(numbers.Select(number => (number / factor) + 1));
        }
    }
}
