using System.Numerics;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>The operators, with CEL's meaning. Integers have no bound.</summary>
internal static class Operators
{
    public static Bound Compile(Compiler compiler, Unary unary, Context context)
    {
        if (unary.Operator == "-")
        {
            Bound number = compiler.Typed(unary.Operand, context, DataType.Int);
            return Fold(new Bound(DataType.Int, frame => -(BigInteger)number.Run(frame)), unary, number);
        }

        Bound operand = compiler.Condition(unary.Operand, context);
        var negation = new Bound(DataType.Bool, new Negation(operand.Code))
        {
            KnownIfTrue = operand.KnownIfFalse,
            KnownIfFalse = operand.KnownIfTrue,
        };
        return Fold(negation with { IfTrue = operand.IfFalse, IfFalse = operand.IfTrue }, unary, operand);
    }

    public static Bound Compile(Compiler compiler, Infix infix, Context context)
    {
        switch (infix.Operator)
        {
            case "&&" or "||":
                return Logical(compiler, infix, context);
            case "in":
                return Membership(compiler, infix, context);
            default:
                (Bound left, Bound right) = compiler.Pair(infix.Left, context, infix.Right, context);
                bool arithmetic = infix.Operator is "+" or "-" or "*" or "/" or "%";
                return Fold(
                    arithmetic ? Arithmetic(infix, left, right) : Comparison(infix, left, right), infix, left, right);
        }
    }

    /// <summary>
    /// Computes an expression at once if its operands are constants, so that a constant rule is noticed.
    /// </summary>
    public static Bound Fold(Bound bound, Expr at, params ReadOnlySpan<Bound> operands)
    {
        foreach (Bound operand in operands)
        {
            if (operand.Constant is null)
            {
                return bound;
            }
        }

        try
        {
            return Bound.Of(bound.Type, bound.Run(new Frame(100_000)));
        }
        catch (Exception problem) when (problem is EvaluationException or Syntax.LimitException)
        {
            throw new ExpressionMistake(
                at, problem is EvaluationException ? problem.Message : "this constant is too large");
        }
    }

    private static Bound Logical(Compiler compiler, Infix infix, Context context)
    {
        bool decisive = infix.Operator == "||";
        Bound left = compiler.Condition(infix.Left, context);
        Bound right = compiler.Condition(infix.Right, context.Given(decisive ? left.IfFalse : left.IfTrue));
        if (Equals(left.Constant, decisive) || Equals(right.Constant, decisive))
        {
            return Bound.Of(DataType.Bool, decisive);
        }

        Equality[] After(Equality[] known) =>
            left.Code.CanThrow ? Array.ConvertAll(known, equality => equality with { IsLate = true }) : known;
        var bound = new Bound(DataType.Bool, new Junction(left.Code, right.Code, decisive))
        {
            KnownIfTrue = decisive ? [] : Foregone.Join(infix, left.KnownIfTrue, After(right.KnownIfTrue)),
            KnownIfFalse = decisive ? Foregone.Join(infix, left.KnownIfFalse, After(right.KnownIfFalse)) : [],
        };
        return Fold(decisive
            ? bound with
            {
                IfTrue = Shared(left.IfTrue, [.. left.IfFalse, .. right.IfTrue]),
                IfFalse = [.. left.IfFalse, .. right.IfFalse]
            }
            : bound with
            {
                IfTrue = [.. left.IfTrue, .. right.IfTrue],
                IfFalse = Shared(left.IfFalse, [.. left.IfTrue, .. right.IfFalse])
            },
            infix, left, right);
    }

    private static string[] Shared(string[] one, string[] other) =>
        one.Contains(Compiler.Broken) ? one : Array.FindAll(one, guard => other.Contains(guard));

    private static Bound Membership(Compiler compiler, Infix infix, Context context)
    {
        Bound item, list;
        if (Compiler.IsLiteral(infix.Right, context))
        {
            item = compiler.Compile(infix.Left, context);
            list = compiler.Compile(infix.Right, context, DataType.ListOf(item.Type));
        }
        else
        {
            list = compiler.Compile(infix.Right, context);
            if (list.Type.Sort == Sort.Record)
            {
                return compiler.Presence(list, Compiler.FieldName(infix.Left), infix);
            }

            item = compiler.Compile(infix.Left, context, list.Type.Element);
        }

        if (list.Type.Sort != Sort.List || list.Constant is object[] { Length: 0 })
        {
            throw new ExpressionMistake(
                infix.Right, $"'in' needs a list with something in it, not {Compiler.Quote(infix.Right)}");
        }

        RequireAlike(infix, item.Type, list.Type.Element!);
        Bound bound = list.Constant is object[] { Length: <= 32 } few && few[0] is string
            ? new Bound(DataType.Bool, new OneOf(item.Code, [.. few.Cast<string>()], true))
            {
                KnownIfTrue = item.Key is null ? [] : [new Equality(item.Key, few, true)],
                KnownIfFalse = item.Key is null ? [] : [new Equality(item.Key, few, false)],
            }
            : new Bound(
                DataType.Bool,
                frame => Values.Box(frame.Contains((IReadOnlyList<object>)list.Run(frame), item.Run(frame))));
        return Fold(bound, infix, item, list);
    }

    private static Bound Comparison(Infix infix, Bound left, Bound right)
    {
        RequireAlike(infix, left.Type, right.Type);
        if (left.Key is not null && left.Key == right.Key)
        {
            throw new ExpressionMistake(infix, "this compares a value with itself, so it checks nothing");
        }

        Func<int, bool> accepts = infix.Operator switch
        {
            "==" => order => order == 0,
            "!=" => order => order != 0,
            "<" => order => order < 0,
            "<=" => order => order <= 0,
            ">" => order => order > 0,
            _ => order => order >= 0,
        };
        Foregone.RefuseByRange(infix, left, right, accepts);
        Foregone.RefuseByRange(infix, right, left, order => accepts(-order));
        (Code first, Code second) = (left.Code, right.Code);
        if (infix.Operator is "==" or "!=")
        {
            Foregone.RefuseByText(infix, left, right);
            Foregone.RefuseByText(infix, right, left);
            bool wanted = infix.Operator == "==";
            Equality[] Known(bool equal) =>
                (left.Key ?? right.Key, left.Constant ?? right.Constant) is ({ } key, { } constant)
                    ? [new Equality(key, [constant], equal)]
                    : [];
            return new Bound(DataType.Bool, right.Constant is string text
                ? new OneOf(first, [text], wanted)
                : new Sameness(first, second, wanted))
            {
                KnownIfTrue = Known(wanted),
                KnownIfFalse = Known(!wanted),
            };
        }

        return left.Type.Sort is Sort.Int or Sort.String or Sort.Bytes or Sort.Timestamp or Sort.Duration
            ? new Bound(
                DataType.Bool, frame => Values.Box(accepts(Values.Compare(first.Run(frame), second.Run(frame)))))
            : throw new ExpressionMistake(infix, $"values of type {left.Type} have no order");
    }

    private static void RequireAlike(Infix infix, DataType left, DataType right)
    {
        if (IsSecret(left) || IsSecret(right))
        {
            throw new ExpressionMistake(infix, "key material cannot be compared; only its size() can be asked");
        }

        if (!left.IsLike(right))
        {
            string advice = (left.Sort, right.Sort) switch
            {
                (Sort.Timestamp, _) or (_, Sort.Timestamp) => "; write a time as timestamp('2027-01-01T00:00:00Z')",
                (Sort.Bytes, Sort.String) or (Sort.String, Sort.Bytes) =>
                    "; write bytes as hex('0a0b') or bytes('text')",
                (Sort.Int, Sort.String) or (Sort.String, Sort.Int) => "; a number stands without quotes",
                _ => "",
            };
            throw new ExpressionMistake(infix, $"{Compiler.Quote(infix)} compares {left} with {right}{advice}");
        }
    }

    private static bool IsSecret(DataType type) =>
        type.Sort == Sort.Secret || (type.Element is { } element && IsSecret(element));

    private static Bound Arithmetic(Infix infix, Bound left, Bound right)
    {
        int sign = infix.Operator == "-" ? -1 : 1;
        return (infix.Operator, left.Type.Sort, right.Type.Sort) switch
        {
            (_, Sort.Int, Sort.Int) => Of<BigInteger, BigInteger>(
                DataType.Int, (frame, a, b) => Values.Box(Compute(frame, infix, a, b))),
            ("+", Sort.String, Sort.String) =>
                Of<object, object>(DataType.String, (frame, a, b) => Join(frame, Values.Text(a), Values.Text(b))),
            ("+", Sort.List, Sort.List) when left.Type.IsLike(right.Type) =>
                Of<IReadOnlyList<object>, IReadOnlyList<object>>(left.Type, Join),
            ("+" or "-", Sort.Timestamp, Sort.Duration) => Of<Instant, Duration>(
                DataType.Timestamp, (_, a, b) => new Instant(a.Ticks + (sign * b.Ticks))),
            ("+" or "-", Sort.Duration, Sort.Duration) => Of<Duration, Duration>(
                DataType.Duration, (_, a, b) => new Duration(a.Ticks + (sign * b.Ticks))),
            ("+", Sort.Duration, Sort.Timestamp) => Of<Duration, Instant>(
                DataType.Timestamp, (_, a, b) => new Instant(a.Ticks + b.Ticks)),
            ("-", Sort.Timestamp, Sort.Timestamp) => Of<Instant, Instant>(
                DataType.Duration, (_, a, b) => new Duration(a.Ticks - b.Ticks)),
            _ => throw new ExpressionMistake(
                infix, $"'{infix.Operator}' does not apply to {left.Type} and {right.Type}"),
        };

        Bound Of<TLeft, TRight>(DataType type, Func<Frame, TLeft, TRight, object> compute) =>
            new(type, frame => compute(frame, (TLeft)left.Run(frame), (TRight)right.Run(frame)));
    }

    private static string Join(Frame frame, string left, string right)
    {
        frame.Step(left.Length + right.Length);
        return left + right;
    }

    private static object[] Join(Frame frame, IReadOnlyList<object> left, IReadOnlyList<object> right)
    {
        frame.Step(left.Count + right.Count);
        return [.. left, .. right];
    }

    private static BigInteger Compute(Frame frame, Infix infix, BigInteger left, BigInteger right)
    {
        frame.Step(left.GetBitLength() / 64 * (right.GetBitLength() / 64));
        return infix.Operator switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            _ when right.IsZero => throw new EvaluationException($"{Compiler.Quote(infix)} divides by zero"),
            "/" => left / right,
            _ => left % right,
        };
    }
}
