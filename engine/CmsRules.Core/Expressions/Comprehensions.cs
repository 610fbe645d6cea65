namespace CmsRules.Core.Expressions;

/// <summary>CEL's macros over the elements of a list, or the keys of a map.</summary>
internal static class Comprehensions
{
    public static readonly string[] Names = ["all", "exists", "exists_one", "filter", "map"];

    private const int StepsOfException = 1000;

    public static TypedExpression Compile(
        Compiler compiler, string macro, TypedExpression list, Expr[] arguments, Context context)
    {
        int slot = compiler.NewSlot();
        Name variable = arguments[0] as Name
            ?? throw new ExpressionMistake(arguments[0], "expected a name for each element, as in all(x, x > 0)");

        // The path is this loop's own: a guard on one loop's element says nothing about another's.
        var path = new AccessPath(null, slot);
        DataType type = list.Type.Key ?? list.Type.Element!;
        var element = new TypedExpression(type, frame => frame.Locals[slot]) { Path = path };
        FlowState filtered = list.OfElements is var (earlier, known)
            ? new FlowState(Array.ConvertAll(known.Present, guard => guard.Replace(earlier, path)), [])
            : FlowState.None;
        context = context.Given(filtered) with { Locals = [.. context.Locals, (variable.Text, element)] };
        bool hasTest = macro != "map" || arguments.Length == 3;
        TypedExpression? test = hasTest ? compiler.Condition(arguments[1], context) : null;
        compiler.Refuse(
            test?.Constant is not null, arguments[1], "this is the same for every element, so it checks nothing");
        FlowState passed = test?.IfTrue ?? FlowState.None;
        TypedExpression result = macro == "map" ? compiler.Compile(arguments[^1], context.Given(passed)) : element;
        var loop = new Loop(list.Evaluate, slot, test, result.Evaluate);
        return macro switch
        {
            "all" => new(DataType.Bool, frame => Values.Box(loop.Seek(frame, false))),
            "exists" => new(DataType.Bool, frame => Values.Box(loop.Seek(frame, true))),
            "exists_one" => TypedExpression.Test(frame =>
                loop.Collect(frame) is { Count: <= 1 } found && Values.Whole(found).Count == 1),
            "filter" => new(DataType.ListOf(result.Type), loop.Collect) { OfElements = (path, filtered.And(passed)) },
            _ => new(DataType.ListOf(result.Type), loop.Collect),
        };
    }

    private sealed class Loop(Evaluator list, int slot, TypedExpression? test, Evaluator result)
    {
        public List<object> Collect(Frame frame)
        {
            IReadOnlyList<object> items = Values.Items(list(frame));
            List<object> results = items is PartialList ? new PartialList([]) : [];
            for (int at = 0; at < items.Count; at++)
            {
                frame.Step();
                frame.SetLocal(slot, items[at]);
                if (test?.Holds(frame) ?? true)
                {
                    results.Add(result(frame));
                }
            }

            return results;
        }

        /// <summary>
        /// As with <c>||</c>, one decisive element gives the result even if the test fails on others.
        /// </summary>
        public bool Seek(Frame frame, bool decisive)
        {
            IReadOnlyList<object> items = Values.Items(list(frame));
            EvaluationException? failure = items is PartialList ? new UnknownException() : null;
            for (int at = 0; at < items.Count; at++)
            {
                frame.Step();
                frame.SetLocal(slot, items[at]);
                try
                {
                    if (test!.Holds(frame) == decisive)
                    {
                        return decisive;
                    }
                }
                catch (EvaluationException problem)
                {
                    frame.Step(StepsOfException);
                    failure = failure is null or UnreadableException or UnknownException ? problem : failure;
                }
            }

            return failure is null ? !decisive : throw failure;
        }
    }
}
