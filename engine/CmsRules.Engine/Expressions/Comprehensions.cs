namespace CmsRules.Expressions;

/// <summary>CEL's macros over lists.</summary>
internal static class Comprehensions
{
    public static readonly string[] Names = ["all", "exists", "exists_one", "filter", "map"];

    public static Bound Compile(Compiler compiler, Call call, Bound list, Expr[] arguments, Context context)
    {
        int slot = compiler.NewSlot();
        Name variable = arguments[0] as Name
            ?? throw new ExpressionMistake(arguments[0], "expected a name for each element, as in all(x, x > 0)");

        // The key is this loop's own: a guard on one loop's element says nothing about another's.
        var element = new Bound(list.Type.Element!, new Local(slot)) { Key = $"{variable.Text}@{slot}" };
        context = context with { Locals = [.. context.Locals, (variable.Text, element)] };
        string macro = call.Function.Text;
        Bound? test = macro == "map" && arguments.Length == 2 ? null : compiler.Condition(arguments[1], context);
        if (test?.Constant is not null)
        {
            throw new ExpressionMistake(arguments[1], "this is the same for every element, so it checks nothing");
        }

        Bound result = macro == "map" ? compiler.Compile(arguments[^1], context.Given(test?.IfTrue ?? [])) : element;
        (Code items, Code? filter, Code each, bool decisive) = (list.Code, test?.Code, result.Code, macro == "exists");
        return macro switch
        {
            "all" or "exists" => new Bound(DataType.Bool, new Quantifier(items, slot, filter!, decisive)),
            "exists_one" => new Bound(
                DataType.Bool, frame => Values.Box(Collect(frame, items, slot, filter, each).Count == 1)),
            _ => new Bound(DataType.ListOf(result.Type), frame => Collect(frame, items, slot, filter, each)),
        };
    }

    private static List<object> Collect(Frame frame, Code list, int slot, Code? test, Code result)
    {
        List<object> results = [];
        var items = (IReadOnlyList<object>)list.Run(frame);
        for (int at = 0; at < items.Count; at++)
        {
            frame.Step();
            frame.SetLocal(slot, items[at]);
            if (test?.Holds(frame) ?? true)
            {
                results.Add(result.Run(frame));
            }
        }

        return results;
    }

    /// <summary>As with a junction, one decisive element gives the result even if the test fails on others.</summary>
    private sealed class Quantifier(Code list, int slot, Code test, bool decisive) : Condition
    {
        public override bool Holds(Frame frame)
        {
            var items = (IReadOnlyList<object>)list.Run(frame);
            EvaluationException? failure = null;
            for (int at = 0; at < items.Count; at++)
            {
                frame.Step();
                frame.SetLocal(slot, items[at]);
                try
                {
                    if (test.Holds(frame) == decisive)
                    {
                        return decisive;
                    }
                }
                catch (EvaluationException problem)
                {
                    frame.Step(1000); // About what an exception costs.
                    failure = failure is null or UnreadableException ? problem : failure;
                }
            }

            return failure is null ? !decisive : throw failure;
        }
    }
}
