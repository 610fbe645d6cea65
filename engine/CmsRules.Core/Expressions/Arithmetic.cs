using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary><c>+ - * / %</c>, with CEL's meaning, and Kubernetes' <c>sum</c>. Integers have no bound.</summary>
internal static class Arithmetic
{
    public static Function[] Functions { get; } =
    [
        new("sum", [DataType.ListOf(DataType.Int)], DataType.Int, call => Sum(call, item => (BigInteger)item)),
        new("sum", [DataType.ListOf(DataType.Duration)], DataType.Duration,
            call => new Duration(Sum(call, item => ((Duration)item).Ticks))),
    ];

    public static TypedExpression Negate(Compiler compiler, Unary minus, Context context)
    {
        TypedExpression number = compiler.Typed(minus.Operand, context, DataType.Int);
        return compiler.Fold(new(DataType.Int, frame => -(BigInteger)number.Evaluate(frame)), minus, number);
    }

    public static TypedExpression Compile(Compiler compiler, Infix infix, Context context)
    {
        var (left, right) = compiler.Pair(infix.Left, context, infix.Right, context);
        TypedExpression Of<TLeft, TRight>(DataType type, Func<Frame, TLeft, TRight, object> compute) =>
            new(type, frame => compute(frame, (TLeft)left.Evaluate(frame), (TRight)right.Evaluate(frame)));
        int sign = infix.Operator == "-" ? -1 : 1;
        TypedExpression result = (infix.Operator, left.Type.Kind, right.Type.Kind) switch
        {
            (_, ValueKind.Int, ValueKind.Int) =>
                Of<BigInteger, BigInteger>(DataType.Int, (frame, a, b) => Values.Box(Compute(frame, infix, a, b))),
            ("+", ValueKind.String or ValueKind.Bytes or ValueKind.List, _) when left.Type.IsLike(right.Type) =>
                Of<object, object>(left.Type.Kind == ValueKind.List ? left.Type : Bare(left.Type), Concatenate),
            ("+" or "-", ValueKind.Timestamp, ValueKind.Duration) =>
                Of<Instant, Duration>(DataType.Timestamp, (_, a, b) => new Instant(a.Ticks + (sign * b.Ticks))),
            ("+" or "-", ValueKind.Duration, ValueKind.Duration) =>
                Of<Duration, Duration>(DataType.Duration, (_, a, b) => new Duration(a.Ticks + (sign * b.Ticks))),
            ("+", ValueKind.Duration, ValueKind.Timestamp) =>
                Of<Duration, Instant>(DataType.Timestamp, (_, a, b) => new Instant(a.Ticks + b.Ticks)),
            ("-", ValueKind.Timestamp, ValueKind.Timestamp) =>
                Of<Instant, Instant>(DataType.Duration, (_, a, b) => new Duration(a.Ticks - b.Ticks)),
            _ => throw new ExpressionMistake(
                infix, $"'{infix.Operator}' does not apply to {left.Type} and {right.Type}"),
        };
        return compiler.Fold(result, infix, left, right);
    }

    private static BigInteger Sum(Arguments call, Func<object, BigInteger> amountOf)
    {
        BigInteger sum = 0;
        foreach (object item in Values.Whole(call.Items[0]))
        {
            sum += amountOf(item);
            call.Frame.Step(1 + (sum.GetBitLength() / 64));
        }

        return sum;
    }

    private static DataType Bare(DataType type) => type.Kind == ValueKind.String ? DataType.String : DataType.Bytes;

    private static object Concatenate(Frame frame, object left, object right)
    {
        switch (left)
        {
            case IReadOnlyList<object> list:
                frame.Step(list.Count + Values.Items(right).Count);
                return Values.ListOf(list.Concat(Values.Items(right)), left is PartialList || right is PartialList);
            case string or StructuredText:
                frame.Step(Values.Text(left).Length + Values.Text(right).Length);
                return Values.Text(left) + Values.Text(right);
            default:
                frame.Step(Values.Bytes(left).Length + Values.Bytes(right).Length);
                return new ReadOnlyMemory<byte>([.. Values.Bytes(left).Span, .. Values.Bytes(right).Span]);
        }
    }

    private static BigInteger Compute(Frame frame, Infix infix, BigInteger left, BigInteger right)
    {
        frame.Step(left.GetBitLength() / 64 * (right.GetBitLength() / 64));
        return infix.Operator switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            _ when right.IsZero => throw new EvaluationException($"{infix.Quoted} divides by zero"),
            "/" => left / right,
            _ => left % right,
        };
    }
}
