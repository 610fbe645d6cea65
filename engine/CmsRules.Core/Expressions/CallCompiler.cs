namespace CmsRules.Core.Expressions;

/// <summary>
/// Compiles one call. <c>size(x)</c> and <c>x.size()</c> are the same, and so for every function. Those with fixed
/// types are in the vocabulary's table; here are the ones whose types depend on their arguments.
/// </summary>
internal sealed class CallCompiler
{
    public static readonly string[] Names =
    [
        "has", "size", "bitLength", "matches", "string", "indexOf", "distinct", "flatten", "sort", "orValue",
        "hasValue", "sets.contains", "sets.intersects", "math.greatest", "math.least", .. Comprehensions.Names,
    ];

    private readonly Compiler _compiler;
    private readonly Call _call;
    private readonly Context _context;
    private readonly string _name;
    private readonly Expr[] _arguments;

    public CallCompiler(Compiler compiler, Call call, Context context)
    {
        (_compiler, _call, _context, _name) = (compiler, call, context, call.Function.Text);
        _arguments = call.Target is null ? call.Arguments : [call.Target, .. call.Arguments];
        if (call.Target is Name space && Names.Contains($"{space.Text}.{_name}"))
        {
            (_name, _arguments) = ($"{space.Text}.{_name}", call.Arguments);
        }
    }

    /// <summary>The first argument, which chooses among the functions of one name.</summary>
    private TypedExpression First => field ??= _compiler.Compile(_arguments[0], _context);

    private TypedExpression List => First.Type.Kind == ValueKind.List ? First : throw Misapplied(First);

    private DataType Comparable => List.Type.HoldsSecret ? throw Misapplied(First) : List.Type.Element!;

    public TypedExpression Compile() => (_name, _arguments.Length) switch
    {
        ("has", 1) when _arguments[0] is Select or Subscript =>
            new FieldAccess(_compiler, _context).Presence(_arguments[0], _call),
        ("has", 1) => throw new ExpressionMistake(
            _arguments[0], "has() takes a field, as in has(value.priority); a name with a hyphen goes in backquotes"),
        ("size", 1) => Size(),
        ("bitLength", 1) when First.Type.Asn?.Kind == Kind.BitString =>
            Apply(DataType.Int, (_, bits) => Values.Box(BitString.Of(bits).Node.BitLength)),
        ("matches", 2) => Matches(),
        ("string", 1) when First.Type.Kind is ValueKind.Int or ValueKind.Bool or ValueKind.Symbol or ValueKind.Timestamp
            or ValueKind.Duration => Apply(DataType.String, Shown),
        ("hasValue", 1) when First.Type.Kind == ValueKind.Optional =>
            Apply(DataType.Bool, (_, value) => Values.Box(value != Values.None)) with { IfTrue = First.IfTrue },
        ("orValue", 2) when First.Type.Kind == ValueKind.Optional => OrValue(),
        ("indexOf", 2) when First.Type.Kind == ValueKind.List => IndexOf(),
        ("distinct", 1) => Distinct(),
        ("sort", 1) when Comparable.HasOrder => Sort(),
        ("flatten", 1) when List.Type.Element!.Kind == ValueKind.List => Apply(List.Type.Element, Flatten),
        ("sets.contains" or "sets.intersects", 2) => Sets(all: _name == "sets.contains"),
        ("math.greatest" or "math.least", > 0) => Extreme(_name == "math.greatest" ? 1 : -1),
        (_, 3) or ("map", 4) when Comprehensions.Names.Contains(_name) => Comprehensions.Compile(
            _compiler, _name, First.Type.Kind == ValueKind.Map ? First : List, _arguments[1..], _context),
        ("bitLength" or "hasValue" or "sort" or "flatten", 1) or ("orValue", 2) => throw Misapplied(First),
        _ => FromTable(),
    };

    private bool IsInTable() => _compiler.Vocabulary.Functions.Exists(function => function.Name == _name);

    private TypedExpression FromTable()
    {
        List<Function> table = _compiler.Vocabulary.Functions;
        List<Function> named = table.FindAll(it => it.Name == _name && it.Parameters.Length == _arguments.Length);
        if (named.Count == 0)
        {
            var known = Names.Concat(table.Select(it => it.Name)).Concat(_compiler.Vocabulary.Names).Distinct();
            throw Names.Contains(_name) || IsInTable()
                ? new ExpressionMistake(_call, $"{_name}() has the wrong number of arguments here")
                : new ExpressionMistake(_call.Function, Spelling.DidYouMean("function", _name, known));
        }

        // A named list takes its type from the first signature. An OID or a symbol will do for text.
        TypedExpression first = _compiler.Resolve(_arguments[0]) is ListOf
            ? _compiler.Compile(_arguments[0], _context, named[0].Parameters[0])
            : First;
        Function function = named.Find(it => first.Type.IsLike(it.Parameters[0]))
            ?? named.Find(it => it.Parameters[0] == DataType.String && IsText(first.Type))
            ?? throw Misapplied(first);
        TypedExpression[] all = [.. function.Parameters.Select((type, at) => at == 0 ? first : Argument(at, type))];
        bool seeksNothing = _name is "startsWith" or "endsWith" or "contains"
            && all[1].Constant is "" or ReadOnlyMemory<byte> { IsEmpty: true };
        _compiler.Refuse(seeksNothing, _call, "every text has the empty text in it, so this checks nothing");
        object Run(Frame frame) => function.Run(new Arguments(frame, TypedExpression.EvaluateAll(all, frame)));
        return _compiler.Fold(new TypedExpression(function.Result, Run), _call, all);
    }

    private TypedExpression Size()
    {
        Func<object, int> size = First.Type.Kind switch
        {
            ValueKind.String => text => PrimitiveContent.Characters(Values.Text(text)),
            ValueKind.Bytes => bytes => Values.Bytes(bytes).Length,
            ValueKind.List => list => Values.Whole(list).Count,
            ValueKind.Map => map => ((Dictionary<object, object>)map).Count,
            ValueKind.Secret => secret => ((Node)secret).Bytes.Length,
            _ => throw Misapplied(First),
        };
        Bounds range = (First.Type.Kind == ValueKind.String ? First.Type.Asn?.Size : null) ?? new Bounds(0, null);
        var count = new DataType(ValueKind.Int, "int") { Asn = new AsnType("int") { Range = range } };
        Evaluator list = First.Evaluate;

        // A list of which a sealed layer hides the rest still has at least the items in view.
        (int Count, bool IsExact) AtLeast(Frame frame)
        {
            IReadOnlyList<object> items = Values.Items(list(frame));
            return (items.Count, items is not PartialList);
        }

        return Apply(count, (_, value) => Values.Box(size(value))) with
        {
            LowerBound = First.Type.Kind == ValueKind.List ? AtLeast : null,
        };
    }

    private TypedExpression Matches()
    {
        if (!IsText(First.Type))
        {
            throw Misapplied(First);
        }

        Pattern pattern = Argument(1, DataType.String).Constant is string source
            ? _compiler.Vocabulary.CompilePattern(source, _arguments[1])
            : throw new ExpressionMistake(_arguments[1], "a pattern must be a literal, so that it can be checked");
        _compiler.Refuse(
            pattern.IsMatch("") && pattern.IsMatch("\n\0"), _arguments[1],
            "this pattern matches every text; anchor it with ^ and $");
        return Apply(DataType.Bool, (frame, text) =>
        {
            frame.Step(Values.Text(text).Length / 64);
            return Values.Box(pattern.IsMatch(Values.Text(text)));
        });
    }

    private TypedExpression OrValue()
    {
        DataType type = First.Type.Element!.Unconstrained;
        (Evaluator optional, Evaluator fallback) = (First.Evaluate, Argument(1, type).Evaluate);
        return new(type, frame =>
        {
            object value = optional(frame);
            return value == Values.None ? fallback(frame) : value;
        });
    }

    private TypedExpression IndexOf()
    {
        (Evaluator list, Evaluator item) = (List.Evaluate, Argument(1, Comparable).Evaluate);
        object Run(Frame frame) => Values.Box(frame.IndexOf(Charged(frame, Values.Whole(list(frame))), item(frame)));
        return new(DataType.Int, Run);
    }

    private TypedExpression Distinct() => Apply(DataType.ListOf(Comparable), (frame, list) =>
        Values.ListOf(Charged(frame, list).Distinct(Values.Comparer), list is PartialList));

    private TypedExpression Sort() => Apply(List.Type, (frame, list) =>
        Charged(frame, Values.Whole(list)).Order(Comparer<object>.Create(Values.Compare)).ToArray());

    private static object Flatten(Frame frame, object lists) => Values.ListOf(
        Charged(frame, lists).SelectMany(inner => Charged(frame, inner)),
        lists is PartialList || Values.Items(lists).Any(inner => inner is PartialList));

    /// <summary>CEL's set extension: whether the first list has all of the second's elements, or any.</summary>
    private TypedExpression Sets(bool all)
    {
        var (whole, part) = _compiler.Pair(_arguments[0], _context, _arguments[1], _context);
        if (whole.Type is not { Kind: ValueKind.List, HoldsSecret: false } || !whole.Type.IsLike(part.Type))
        {
            throw new ExpressionMistake(
                _call, $"{_name}() takes two lists of one type, not {whole.Type} and {part.Type}");
        }

        var result = TypedExpression.Test(frame =>
        {
            var (members, items) = (Values.Items(whole.Evaluate(frame)), Charged(frame, part.Evaluate(frame)));
            if (items.Any(item => frame.Contains(members, item) != all))
            {
                return !all;
            }

            return items is PartialList ? throw new UnknownException() : all;
        });
        return _compiler.Fold(result, _call, whole, part);
    }

    /// <summary>The greatest (1) or least (-1) of some values, or of the elements of one list.</summary>
    private TypedExpression Extreme(int sign)
    {
        TypedExpression list = _arguments.Length == 1 && First.Type.Kind == ValueKind.List
            ? First
            : Literals.List(_compiler, new ListOf(_call.At, _arguments), _context, null);
        var order = Comparer<object>.Create((left, right) => sign * Values.Compare(left, right));
        object Run(Frame frame) => Charged(frame, Values.Whole(list.Evaluate(frame))).Max(order)
            ?? throw new EvaluationException($"{_name}() has an empty list");
        return list.Type.Element!.HasOrder
            ? _compiler.Fold(new TypedExpression(list.Type.Element.Unconstrained, Run), _call, list)
            : throw Misapplied(list);
    }

    private TypedExpression Argument(int at, DataType type) => _compiler.Typed(
        _arguments[at], _context, type, type.Kind == ValueKind.Bytes ? Comparisons.BytesAdvice : "");

    private object Shown(Frame frame, object value) =>
        DisplayValue.Line(Values.Display(value, First.Type, frame, _compiler.Vocabulary.Schema));

    private static bool IsText(DataType type) => type.Kind is ValueKind.String or ValueKind.Oid or ValueKind.Symbol;

    private static IReadOnlyList<object> Charged(Frame frame, object list)
    {
        frame.Step(Values.Items(list).Count);
        return Values.Items(list);
    }

    private TypedExpression Apply(DataType type, Func<Frame, object, object> compute)
    {
        Evaluator argument = First.Evaluate;
        return _compiler.Fold(new TypedExpression(type, frame => compute(frame, argument(frame))), _call, First);
    }

    private ExpressionMistake Misapplied(TypedExpression argument) =>
        new(_call.Function, $"{_name}() does not apply to {argument.Type}{argument.Type.OptionalAdvice}");
}
