using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary>The six comparisons, and <c>in</c>.</summary>
internal static class Comparisons
{
    public const string BytesAdvice = "; write bytes as hex('0a0b') or bytes('text')";

    private const int MaxRememberedConstants = 32;

    public static TypedExpression Compile(Compiler compiler, Infix infix, Context context)
    {
        var (left, right) = compiler.Pair(infix.Left, context, infix.Right, context);
        Func<int, bool> accepts = Accepts(infix.Operator);
        Check(compiler, infix, left, right, accepts);
        var result = new TypedExpression(DataType.Bool, Emit(infix, left, right, accepts));
        if (IsEquality(infix) && (left.Constant ?? right.Constant) is { } constant)
        {
            result = WithEquality(result, left.Path ?? right.Path, [constant], accepts(0));
        }

        return compiler.Fold(result, infix, left, right);
    }

    public static TypedExpression Membership(Compiler compiler, Infix infix, Context context)
    {
        TypedExpression item, container;
        if (compiler.IsLiteral(infix.Right))
        {
            item = compiler.Compile(infix.Left, context);
            bool isMap = compiler.Resolve(infix.Right) is MapOf;
            DataType expected = isMap ? DataType.MapOf(item.Type, null) : DataType.ListOf(item.Type);
            container = compiler.Compile(infix.Right, context, expected);
        }
        else
        {
            container = compiler.Compile(infix.Right, context);
            if (container.Type.Required.Kind == ValueKind.Record)
            {
                return new FieldAccess(compiler, context).Presence(container, infix.Left, infix);
            }

            if (container.Type.Asn is { Kind: Kind.BitString } bits)
            {
                return NamedBit(infix, container, bits);
            }

            item = compiler.Compile(infix.Left, context, container.Type.Key ?? container.Type.Element);
        }

        string needsList = $"'in' needs a list with something in it, not {infix.Right.Quoted}";
        compiler.Refuse(container.Constant is object[] { Length: 0 }, infix.Right, needsList);
        if (container.Type.Kind is not (ValueKind.List or ValueKind.Map))
        {
            throw new ExpressionMistake(infix.Right, needsList + container.Type.OptionalAdvice);
        }

        RequireAlike(infix, item.Type, container.Type.Key ?? container.Type.Element!);
        TypedExpression result = Search(item, container, compiler.Resolve(infix.Right) is ListOf { IsData: true });
        if (container.Constant is object[] { Length: <= MaxRememberedConstants } and [string, ..] and var few)
        {
            result = WithEquality(result, item.Path, few, true);
        }

        return compiler.Fold(result, infix, item, container);
    }

    public static void RequireAlike(Expr at, DataType left, DataType right)
    {
        if (left.HoldsSecret || right.HoldsSecret)
        {
            throw new ExpressionMistake(at, "key material cannot be compared; only its size() can be asked");
        }

        string? advice = (left.Kind, right.Kind) switch
        {
            (ValueKind.Optional, _) => left.OptionalAdvice,
            (_, ValueKind.Optional) => right.OptionalAdvice,
            _ when left.IsLike(right) => null,
            (ValueKind.Timestamp, _) or (_, ValueKind.Timestamp) =>
                "; write a time as timestamp('2027-01-01T00:00:00Z')",
            (ValueKind.Bytes, ValueKind.String) or (ValueKind.String, ValueKind.Bytes) => BytesAdvice,
            (ValueKind.Int, ValueKind.String) or (ValueKind.String, ValueKind.Int) =>
                "; a number stands without quotes",
            _ => "",
        };
        if (advice is not null)
        {
            throw new ExpressionMistake(at, $"{at.Quoted} compares {left} with {right}{advice}");
        }
    }

    private static bool IsEquality(Infix infix) => infix.Operator is "==" or "!=";

    /// <summary>Whether an operator holds, given the sign of its left side minus its right.</summary>
    private static Func<int, bool> Accepts(string comparison) => comparison switch
    {
        "==" => order => order == 0,
        "!=" => order => order != 0,
        "<" => order => order < 0,
        "<=" => order => order <= 0,
        ">" => order => order > 0,
        _ => order => order >= 0,
    };

    /// <summary>Refuses sides that cannot be compared, and a comparison whose result is settled beforehand.</summary>
    private static void Check(
        Compiler compiler, Infix infix, TypedExpression left, TypedExpression right, Func<int, bool> accepts)
    {
        RequireAlike(infix, left.Type, right.Type);
        bool isItself = left.Path is not null && left.Path == right.Path;
        compiler.Refuse(isItself, infix, "this compares a value with itself, so it checks nothing");
        ConstantConditionCheck.OfComparison(compiler, infix, left.Type.Asn, right.Constant, accepts);
        ConstantConditionCheck.OfComparison(compiler, infix, right.Type.Asn, left.Constant, order => accepts(-order));
        if (!IsEquality(infix) && !left.Type.HasOrder)
        {
            throw new ExpressionMistake(infix, $"values of type {left.Type} have no order");
        }
    }

    private static Evaluator Emit(Infix infix, TypedExpression left, TypedExpression right, Func<int, bool> accepts)
    {
        (Evaluator first, Evaluator second, bool ifEqual) = (left.Evaluate, right.Evaluate, accepts(0));
        return (left.LowerBound, right.LowerBound) switch
        {
            ({ } size, null) => frame => CompareSize(size(frame), second(frame), accepts),
            (null, { } size) => frame => CompareSize(size(frame), first(frame), order => accepts(-order)),
            _ when IsEquality(infix) && right.Constant is { } constant =>
                frame => Values.Box(Values.Equal(first(frame), constant) == ifEqual),
            _ when IsEquality(infix) => frame => Values.Box(Values.Equal(first(frame), second(frame)) == ifEqual),
            _ => frame => Values.Box(accepts(Values.Compare(first(frame), second(frame)))),
        };
    }

    private static TypedExpression Search(TypedExpression item, TypedExpression container, bool isData)
    {
        Evaluator wanted = item.Evaluate;
        if (container.Type.Kind == ValueKind.Map)
        {
            return TypedExpression.Test(frame => Values.Lookup(container.Evaluate(frame), wanted(frame)) is not null);
        }

        // A long list that is known now is indexed now, once for all documents. Data needs no frame.
        Evaluator list = container.Evaluate;
        if ((isData ? list(null!) : container.Constant) is object[] { Length: >= Frame.LongList } known)
        {
            var set = new HashSet<object>(known, Values.Comparer);
            Notation? notation = item.Type.Asn?.Notation;
            object[] parsed = notation is null ? known : Array.ConvertAll(known, it => notation.Parse($"{it}") ?? it);
            bool Has(Frame frame, object it) => it is StructuredText ? frame.Contains(parsed, it) : set.Contains(it);
            return TypedExpression.Test(frame => Has(frame, wanted(frame)));
        }

        return new(DataType.Bool, container.Constant is object[] few
            ? frame => Values.Box(frame.Contains(few, wanted(frame)))
            : frame => Values.Box(frame.Contains((IReadOnlyList<object>)list(frame), wanted(frame))));
    }

    private static TypedExpression NamedBit(Infix infix, TypedExpression value, AsnType type)
    {
        if (infix.Left is not Literal { Value: string name } || type.Names is null)
        {
            throw new ExpressionMistake(infix, "a bit is tested by a name in quotes, which the type's 'names' define");
        }

        int bit = type.Names.TryGetValue(name, out BigInteger number)
            ? int.CreateSaturating(number)
            : throw new ExpressionMistake(infix.Left, Spelling.DidYouMean("bit", name, type.Names.Keys));
        return TypedExpression.Test(frame => BitString.Of(value.Evaluate(frame)).Node.HasBit(bit));
    }

    /// <summary>The size of a partial list decides a comparison if every greater size would give the same.</summary>
    private static object CompareSize((int Size, bool IsExact) size, object other, Func<int, bool> accepts)
    {
        int order = Math.Sign(((BigInteger)size.Size).CompareTo((BigInteger)other));
        bool isSettled = size.IsExact || (accepts(order) == accepts(1) && accepts(Math.Max(order, 0)) == accepts(1));
        return isSettled ? Values.Box(accepts(order)) : throw new UnknownException();
    }

    private static TypedExpression WithEquality(
        TypedExpression test, AccessPath? path, object[] constants, bool ifTrue) =>
        path is null ? test : test with
        {
            IfTrue = new FlowState([], [new Equality(path, constants, ifTrue)]),
            IfFalse = new FlowState([], [new Equality(path, constants, !ifTrue)]),
        };
}
