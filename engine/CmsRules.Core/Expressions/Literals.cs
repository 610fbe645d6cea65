using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary>
/// Gives a literal the meaning that its place calls for: a name of an enumeration, an OID, or itself.
/// </summary>
internal static class Literals
{
    private const string OneType = "; a list or map holds values of one type";

    private static readonly DataType NoVariables = DataType.Record("variables", () => []);

    public static TypedExpression Scalar(Literal literal, DataType? expected, Schema schema)
    {
        if (literal.Value is not string text)
        {
            DataType type = literal.Value is bool ? DataType.Bool : DataType.Int;
            return TypedExpression.Of(literal.Value is ReadOnlyMemory<byte> ? DataType.Bytes : type, literal.Value);
        }

        if (literal.Untyped && expected is not null && Entry(text, expected, schema) is { } entry)
        {
            // A number keeps the names of its type, for the entries after it.
            DataType own = expected.Kind == ValueKind.Bytes ? DataType.Bytes : expected.Unconstrained;
            return TypedExpression.Of(own, entry);
        }

        ExpressionMistake Unknown(string what, IEnumerable<string> known) =>
            new(literal, Spelling.DidYouMean(what, text, known));
        (DataType Type, object Value) typed = expected switch
        {
            { Kind: ValueKind.Oid } =>
                (expected, schema.OidOf(text) ?? throw new ExpressionMistake(literal, schema.NoOid(text))),
            { Symbols: { } symbols } =>
                (expected, symbols.GetValueOrDefault(text) ?? throw Unknown(expected.Name, symbols.Keys)),
            { Kind: ValueKind.Int, Asn.Names: { } names } => names.TryGetValue(text, out BigInteger named)
                ? (expected.Unconstrained, (object)named)
                : throw Unknown($"{expected.Name} value", names.Keys),
            { Asn.Values: { } values } when !values.Contains(text) => throw Unknown("value", values),
            _ => (DataType.String, text),
        };
        return TypedExpression.Of(typed.Type, typed.Value);
    }

    public static TypedExpression List(Compiler compiler, ListOf list, Context context, DataType? expected)
    {
        if (list.IsData)
        {
            // It may be far longer than an expression can be, and it is no constant for the sake of any check.
            DataType element = expected?.Element ?? DataType.String;
            IEnumerable<Literal> entries = list.Items.Cast<Literal>().Concat(SpellingsOf(list, expected));
            object[] data = [.. entries.Select(entry => Datum(entry, element, compiler.Vocabulary.Schema))];
            return new TypedExpression(DataType.ListOf(element), _ => data);
        }

        if (list.Items.Length == 0)
        {
            return expected?.Kind == ValueKind.List
                ? TypedExpression.Of(expected, Array.Empty<object>())
                : throw new ExpressionMistake(list, "this empty list has no type");
        }

        Expr[] all = [.. list.Items, .. SpellingsOf(list, expected)];
        (DataType type, TypedExpression[] items) = Alike(compiler, all, context, expected?.Element);
        object Run(Frame frame) => TypedExpression.EvaluateAll(items, frame);
        return compiler.Fold(new TypedExpression(DataType.ListOf(type), Run), list, items);
    }

    public static TypedExpression Map(Compiler compiler, MapOf map, Context context, DataType? expected)
    {
        if (map.Entries.Length == 0)
        {
            throw new ExpressionMistake(map, "this empty map has no type");
        }

        var keys = Alike(compiler, Array.ConvertAll(map.Entries, entry => entry.Key), context, expected?.Key);
        var values = Alike(compiler, Array.ConvertAll(map.Entries, entry => entry.Value), context, expected?.Element);
        if (keys.Type is { Kind: not (ValueKind.Oid or ValueKind.Symbol), HasOrder: false }
            or { Asn.Notation: not null })
        {
            throw new ExpressionMistake(map.Entries[0].Key, $"{keys.Type} cannot be the key of a map");
        }

        var result = new TypedExpression(DataType.MapOf(keys.Type, values.Type), frame =>
        {
            var entries = new Dictionary<object, object>(Values.Comparer);
            for (int at = 0; at < map.Entries.Length; at++)
            {
                if (!entries.TryAdd(keys.Items[at].Evaluate(frame), values.Items[at].Evaluate(frame)))
                {
                    throw new EvaluationException($"the key {map.Entries[at].Key.Quoted} stands twice in this map");
                }
            }

            return entries;
        });
        return compiler.Fold(result, map, [.. keys.Items, .. values.Items]);
    }

    /// <summary>Compiles expressions of one type. The first that is no literal says which.</summary>
    public static (DataType Type, TypedExpression[] Items) Alike(
        Compiler compiler, Expr[] items, Context context, DataType? expected)
    {
        int leader = Math.Max(0, Array.FindIndex(items, item => item is not Literal));
        TypedExpression first = compiler.Compile(items[leader], context, expected);
        var all = items.Select((item, at) => at == leader ? first : compiler.Typed(item, context, first.Type, OneType));
        return (first.Type, [.. all]);
    }

    /// <summary>
    /// An entry of a named list as a value that is no text; null if it spells none. It may be bare, as <c>0a0b</c> or
    /// <c>90d</c>, or be written as in an expression, as <c>0x1f</c> or <c>hex('0a0b')</c>.
    /// </summary>
    private static object? Entry(string text, DataType type, Schema schema) => type.Kind switch
    {
        ValueKind.Int when Bounds.TryInteger(text) is { } number => number,
        ValueKind.Int when type.Asn?.Names?.ContainsKey(text) == true => null,
        ValueKind.Bytes when Hex.TryParse(text) is { } bytes => new ReadOnlyMemory<byte>(bytes),
        ValueKind.Int or ValueKind.Bytes or ValueKind.Bool => Constant(text, type, schema),
        ValueKind.Timestamp or ValueKind.Duration =>
            Constant(text.EndsWith(')') ? text : $"{type.Name}('{text}')", type, schema),
        _ => null,
    };

    /// <summary>
    /// The value of a literal, or of a conversion of one. Nothing is computed: <c>1-5</c> is not meant as -4.
    /// </summary>
    private static object? Constant(string source, DataType type, Schema schema)
    {
        try
        {
            Expr parsed = Parser.Parse(new Scalar(source));
            return parsed is Literal { Value: not string } or Call { Target: null, Arguments: [Literal] }
                ? new Compiler(new Vocabulary(schema)).Typed(parsed, new(NoVariables), type).Constant
                : null;
        }
        catch (ExpressionMistake)
        {
            return null;
        }
    }

    /// <summary>Only free text can hold an invisible character. A number, an OID or a name of a value cannot.</summary>
    private static Literal[] SpellingsOf(ListOf list, DataType? expected) =>
        expected?.Element is null or { Kind: ValueKind.String, Symbols: null, Asn: null or { Values: null } }
            ? list.Spellings
            : [];

    private static object Datum(Literal item, DataType type, Schema schema)
    {
        TypedExpression datum = Scalar(item, type, schema);
        return datum.Type.IsLike(type) ? datum.Constant! : throw new ExpressionMistake(item, $"expected {type} here");
    }
}
