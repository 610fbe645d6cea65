namespace CmsRules.Authoring.Workbench;

/// <summary>A function of expressions, with its types in words.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Types">Its parameters and its result.</param>
/// <param name="Takes">Whether it can follow a value of some type and a dot.</param>
internal sealed record Signature(string Name, string Types, Func<DataType, bool> Takes);

/// <summary>The functions, for people to choose from.</summary>
internal static class Signatures
{
    // The functions of CallCompiler, whose types depend on their arguments. A test checks that the two lists agree.
    private static readonly Signature[] Generic =
    [
        new("has", "(a.field) -> bool", _ => false),
        new("size", "(string, bytes, list or map) -> int", Of(
            ValueKind.String, ValueKind.Bytes, ValueKind.List, ValueKind.Map, ValueKind.Secret)),
        new("bitLength", "(BIT STRING) -> int", type => type.Asn?.Kind == Kind.BitString),
        new("matches", "(string, pattern) -> bool", Of(ValueKind.String, ValueKind.Oid, ValueKind.Symbol)),
        new("string", "(int, bool, name, timestamp or duration) -> string", _ => false),
        new("indexOf", "(list, element) -> int", Of(ValueKind.List)),
        new("distinct", "(list) -> list", Of(ValueKind.List)),
        new("flatten", "(list of lists) -> list", type =>
            type is { Kind: ValueKind.List, Element.Kind: ValueKind.List }),
        new("sort", "(list) -> list", type => type is { Kind: ValueKind.List, Element.HasOrder: true }),
        new("orValue", "(optional, value) -> value", Of(ValueKind.Optional)),
        new("hasValue", "(optional) -> bool", Of(ValueKind.Optional)),
        new("sets.contains", "(list, list) -> bool", _ => false),
        new("sets.intersects", "(list, list) -> bool", _ => false),
        new("math.greatest", "(values or a list) -> value", _ => false),
        new("math.least", "(values or a list) -> value", _ => false),
        new("all", "(list, x, condition) -> bool", Of(ValueKind.List, ValueKind.Map)),
        new("exists", "(list, x, condition) -> bool", Of(ValueKind.List, ValueKind.Map)),
        new("exists_one", "(list, x, condition) -> bool", Of(ValueKind.List, ValueKind.Map)),
        new("filter", "(list, x, condition) -> list", Of(ValueKind.List, ValueKind.Map)),
        new("map", "(list, x, value) -> list", Of(ValueKind.List, ValueKind.Map)),
    ];

    public static IEnumerable<Signature> All(Vocabulary vocabulary) => Generic.Concat(
        vocabulary.Functions.Select(function => new Signature(
            function.Name,
            $"({string.Join(", ", function.Parameters.Select(type => type.Name))}) -> {function.Result}",
            type => function.Parameters is [var first, ..] && type.IsLike(first))));

    public static IEnumerable<Signature> For(DataType type, Vocabulary vocabulary) =>
        All(vocabulary).Where(signature => signature.Takes(type));

    private static Func<DataType, bool> Of(params ValueKind[] kinds) => type => kinds.Contains(type.Kind);
}
