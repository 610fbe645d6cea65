using CmsRules.Expressions;
using CmsRules.Rules;
using CmsRules.Rules.Loading;
using CmsRules.Syntax;
using CmsRules.Text;
using CmsRules.Trust;

namespace CmsRules.Authoring.Workbench;

/// <summary>An expression to run for each subject of a package. Make it before the package is decoded.</summary>
internal sealed class Query
{
    private readonly List<(string Path, string Value, bool Failed)> _results = [];
    private readonly RuleIndex _probe;

    public Query(string expression, string subjectKey, string subject, Rulebook book)
    {
        var reading = new Reading();
        var source = new Scalar(expression)
        { At = new Mark(new TextFile("expression", expression), 0), End = expression.Length };
        Rule? probe = new RuleReader(book.Facts, book.Vocabulary, reading).Probe(
            new YamlMap { [subjectKey] = subject }, source, Note);
        reading.ThrowIfAny();
        book.Schema.Watch(probe!.Type);
        _probe = new RuleIndex([probe]);
    }

    public List<(string Path, string Value, bool Failed)> Run(Analysis analysis)
    {
        _results.Clear();
        Checks lacking = _probe.All[0].Logic.CheckNeeds & analysis.Unavailable;
        if (lacking != Checks.None)
        {
            throw new LoadException(
                $"the expression needs {(lacking.HasFlag(Checks.Trust) ? "--trust" : "--receiver")}");
        }

        new Evaluation(analysis, _probe).Run();
        return [.. _results];
    }

    private void Note(Evaluation run, Bound expression)
    {
        string path = run.Subject is Analysis ? "package" : run.Case.Spot.Path;
        try
        {
            _results.Add(
                (path, Plain.Line(Values.ToPlain(expression.Run(run), expression.Type, run, run.Schema, whole: true)),
                    false));
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            bool absent = problem is UnreadableException && !run.Analysis.Package.HasFatalFault;
            _results.Add((path, $"error: {(absent ? "the value is absent" : problem.Message)}", true));
        }
    }
}
