namespace CmsRules.Core.Expressions;

/// <summary><c>!</c>, <c>&amp;&amp;</c>, <c>||</c> and <c>?:</c>, which also pass guards on.</summary>
internal static class LogicalOperators
{
    public static TypedExpression Not(Compiler compiler, Unary not, Context context)
    {
        TypedExpression operand = compiler.Condition(not.Operand, context);
        var result = new TypedExpression(DataType.Bool, frame => Values.Box(!operand.Holds(frame)))
        {
            IfTrue = operand.IfFalse,
            IfFalse = operand.IfTrue,
        };
        return compiler.Fold(result, not, operand);
    }

    public static TypedExpression AndOr(Compiler compiler, Infix infix, Context context)
    {
        // The value of one side that settles the whole: true for ||, and false for &&.
        bool decisive = infix.Operator == "||";
        FlowState IfDecisive(TypedExpression side) => decisive ? side.IfTrue : side.IfFalse;
        FlowState IfNot(TypedExpression side) => decisive ? side.IfFalse : side.IfTrue;
        TypedExpression left = compiler.Condition(infix.Left, context);
        TypedExpression right = compiler.Condition(infix.Right, context.Given(IfNot(left)));
        if (Equals(left.Constant, decisive) || Equals(right.Constant, decisive))
        {
            return TypedExpression.Of(DataType.Bool, decisive);
        }

        ConstantConditionCheck.OfSides(compiler, infix, IfNot(left), IfNot(right));
        FlowState either = IfDecisive(left).Or(IfNot(left).And(IfDecisive(right)));
        FlowState neither = IfNot(left).And(IfNot(right));
        var result = new TypedExpression(DataType.Bool, frame => Evaluate(frame, left, right, decisive))
        {
            IfTrue = decisive ? either : neither,
            IfFalse = decisive ? neither : either,
            IndexKey = decisive ? null : left.IndexKey,
        };
        return compiler.Fold(result, infix, left, right);
    }

    public static TypedExpression Conditional(
        Compiler compiler, Conditional choice, Context context, DataType? expected)
    {
        TypedExpression condition = compiler.Condition(choice.Condition, context);
        (Context ifTrue, Context ifFalse) = (context.Given(condition.IfTrue), context.Given(condition.IfFalse));
        var (then, otherwise) = compiler.Pair(choice.Then, ifTrue, choice.Otherwise, ifFalse, expected);
        if (!then.Type.IsLike(otherwise.Type))
        {
            throw new ExpressionMistake(choice, $"the two branches differ in type: {then.Type} and {otherwise.Type}");
        }

        if (condition.Constant is bool always)
        {
            return always ? then : otherwise;
        }

        // The range of one branch says nothing about the other.
        return new(then.Type.Unconstrained, frame => (condition.Holds(frame) ? then : otherwise).Evaluate(frame));
    }

    private static object Evaluate(Frame frame, TypedExpression left, TypedExpression right, bool decisive)
    {
        try
        {
            if (left.Holds(frame) == decisive)
            {
                return Values.Box(decisive);
            }
        }
        catch (EvaluationException)
        {
            // In CEL, either side decides the result, even if the other fails.
            if (right.Holds(frame) == decisive)
            {
                return Values.Box(decisive);
            }

            throw;
        }

        return right.Evaluate(frame);
    }
}
