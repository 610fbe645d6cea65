using System.Numerics;
using CmsRules.Pipeline;
using CmsRules.Rules;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// How one rule fared on one subject, with the value of each part of its expressions that was computed.
/// </summary>
internal sealed record Explanation(string Path, Outcome Outcome, List<(string Expression, string Value)> Steps)
{
    private const int MaxSteps = 40;

    public static List<Explanation> Of(Rule rule, Rulebook book, Analysis analysis)
    {
        List<Explanation> explanations = [];
        List<(string, string)> steps = [];

        // Wraps each part of the rule's expressions as it is compiled, so that evaluating it records a step.
        TypedExpression Watch(Expr part, Context _, TypedExpression compiled)
        {
            object Noted(Frame frame)
            {
                object value = compiled.Evaluate(frame);
                (string, string) step = (OneLine(part.At.Text), Show(value, compiled.Type, frame, book.Schema));
                if (!steps.Contains(step))
                {
                    steps.Add(step);
                }

                return value;
            }

            // A size may be asked for as a lower bound, without being evaluated. Only an exact one is recorded.
            (int Size, bool IsExact) NotedSize(Frame frame)
            {
                (int size, bool isExact) = compiled.LowerBound!(frame);
                return isExact ? ((int)(BigInteger)Noted(frame), true) : (size, false);
            }

            // Printing a constant, or a record of facts such as a layer, would tell the reader nothing new.
            if (compiled.Constant is not null || compiled.Type is { Kind: ValueKind.Record, Asn: null })
            {
                return compiled;
            }

            return compiled with
            {
                Evaluate = frame => steps.Count < MaxSteps ? Noted(frame) : compiled.Evaluate(frame),
                LowerBound = compiled.LowerBound is null ? null : NotedSize,
            };
        }

        void Observe(Rule _, RuleSubject subject, Outcome outcome)
        {
            explanations.Add(
                new Explanation(subject.Item is Analysis ? "package" : subject.Position.Path, outcome, steps));
            steps = [];
        }

        Rule watched = Mutant.Reload(rule, rule.Source, book, new CompilerHooks { Observe = Watch })!;
        new Evaluation(analysis, new RuleIndex([watched])) { Observer = Observe }.Run();
        return explanations;
    }

    private static string Show(object value, DataType type, Frame frame, CmsSchema schema) =>
        Printable.Shorten(DisplayValue.Line(Values.Display(value, type, frame, schema)), 100);

    private static string OneLine(string text) =>
        Printable.Shorten(string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)), 100);
}
