namespace CmsRules.Core.Expressions;

/// <summary>What the host and the rule files declare for expressions to use.</summary>
internal sealed record Vocabulary(Schema Schema)
{
    public List<Function> Functions { get; } =
        [.. TextFunctions.All, .. BytesFunctions.All, .. TimeFunctions.All, .. Arithmetic.Functions];

    public Dictionary<string, Definition> BuiltIn { get; } = [];

    public Dictionary<string, Definition> Own { get; } = [];

    /// <summary>Patterns are slow to compile, so a tool that loads the same rules often may keep them.</summary>
    public Func<string, Expr, Pattern> CompilePattern { get; set; } = (source, at) => new Pattern(source, at);

    public IEnumerable<string> Names => Own.Keys.Union(BuiltIn.Keys);

    /// <summary>
    /// A user's name hides a built-in one, but not from built-in files: new built-in names break no file.
    /// </summary>
    public Definition? Find(Name name) =>
        (name.At.Source.At.IsBuiltIn ? null : Own.GetValueOrDefault(name.Text)) ?? BuiltIn.GetValueOrDefault(name.Text);
}

/// <summary>A named list or expression, which may take parameters.</summary>
internal sealed record Definition(string[] Parameters, Expr Body);

/// <summary>Lets the authoring tools change or watch expressions as they are compiled.</summary>
internal sealed record CompilerHooks
{
    public Func<Expr, Expr>? Rewrite { get; init; }

    /// <summary>An optional value may be read without a guard. If it is absent, the expression then fails.</summary>
    public bool NeedsNoGuards { get; init; }

    public Func<Expr, Context, TypedExpression, TypedExpression>? Observe { get; init; }
}

/// <summary>One signature of a function whose arguments have fixed types.</summary>
internal sealed record Function(string Name, DataType[] Parameters, DataType Result, Func<Arguments, object> Run);

/// <summary>The values that a function was called with. In <c>a.f(b)</c>, the first is <c>a</c>.</summary>
internal readonly record struct Arguments(Frame Frame, object[] Items)
{
    public string Text(int at) => Values.Text(Items[at]);

    public ReadOnlySpan<byte> Bytes(int at) => Values.Bytes(Items[at]).Span;

    /// <summary>A position or a count. A huge one becomes the largest int, which is beyond every text too.</summary>
    public int Int(int at) => int.CreateSaturating((System.Numerics.BigInteger)Items[at]);
}
