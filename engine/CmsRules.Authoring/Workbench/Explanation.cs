using CmsRules.Expressions;
using CmsRules.Rules;
using CmsRules.Syntax;
using CmsRules.Text;
using CmsRules.Trust;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// How one rule fared on one subject, with the value of each part of its expressions that was computed.
/// </summary>
internal sealed record Explanation(string Path, Outcome Outcome, List<(string Expression, string Value)> Steps)
{
    private const int MostSteps = 40;

    public static List<Explanation> Of(Rule rule, Rulebook book, Analysis analysis)
    {
        List<Explanation> explanations = [];
        List<(string, string)> steps = [];
        Bound Watch(Expr part, Bound bound) =>
            bound.Constant is not null || (bound.Type is { Sort: Sort.Record, Asn: null })
                ? bound
                : bound with
                {
                    Code = Code.Of(frame =>
                    {
                        object value = bound.Run(frame);
                        if (steps.Count < MostSteps
                            && (OneLine(part.At.Text), Show(value, bound.Type, frame, book.Schema)) is var step
                            && !steps.Contains(step))
                        {
                            steps.Add(step);
                        }

                        return value;
                    }),
                };

        void Observe(Rule _, Case subject, Outcome outcome)
        {
            explanations.Add(
                new Explanation(subject.Subject is Analysis ? "package" : subject.Spot.Path, outcome, steps));
            steps = [];
        }

        Rule watched = Mutant.Reload(rule, rule.Source, book, new Instruments { Observe = Watch })!;
        new Evaluation(analysis, new RuleIndex([watched])) { Observer = Observe }.Run();
        return explanations;
    }

    private static string Show(object value, DataType type, Frame frame, Schema schema) =>
        Printable.Shorten(Plain.Line(Values.ToPlain(value, type, frame, schema)), 100);

    private static string OneLine(string text) =>
        Printable.Shorten(string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)), 100);
}
