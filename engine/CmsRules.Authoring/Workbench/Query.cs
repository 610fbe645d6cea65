using CmsRules.Pipeline;
using CmsRules.Rules;

namespace CmsRules.Authoring.Workbench;

/// <summary>An expression to run for each subject of a package. Make it before the package is decoded.</summary>
internal sealed class Query
{
    private readonly List<(string Path, string Value, bool Failed)> _results = [];
    private readonly RuleIndex _probe;
    private readonly Checks _needs;

    public Query(string expression, string subjectKey, string subject, Rulebook book)
    {
        var binder = new YamlBinder();
        var entry = new YamlMap { [subjectKey] = subject };
        Target? target = new RuleReader(book.Language, binder).ReadTarget(entry, subjectKey);
        binder.ThrowIfAny();

        // Absent values are not refused here: someone who is exploring a package wants to be told that they are absent.
        var source =
            new Scalar(expression) { At = new(new TextFile("expression", expression), 0), End = expression.Length };
        var compiler = new Compiler(book.Vocabulary) { IsCalculator = true };
        var context = new Context(target!.Variables);
        TypedExpression? compiled = compiler.Compile(() => Parser.Parse(source), context, null, binder);
        binder.ThrowIfAny();

        // The expression is run as a rule that always holds, and that records the expression's value as it does so.
        var probe = new Rule(new RuleHeader("eval", "", Severity.Notice, null), entry, new RuleFile("", entry), target)
        {
            Compiled = new(new RuleExpressions
            {
                Assertion = TypedExpression.Test(run => Note((Evaluation)run, compiled!)),
            }),
        };
        book.Language.Register(probe);
        (_probe, _needs) = (new RuleIndex([probe]), (Checks)(compiler.Needs | target.Needs));
    }

    public List<(string Path, string Value, bool Failed)> Run(Analysis analysis)
    {
        _results.Clear();
        Checks lacking = _needs & analysis.Unavailable;
        if (lacking != Checks.None)
        {
            throw new LoadException(
                $"the expression needs {(lacking.HasFlag(Checks.Trust) ? "--trust" : "--receiver")}");
        }

        new Evaluation(analysis, _probe).Run();
        return [.. _results];
    }

    private bool Note(Evaluation run, TypedExpression expression)
    {
        string path = run.Subject.Item is Analysis ? "package" : run.Subject.Position.Path;
        try
        {
            object value = Values.Display(expression.Evaluate(run), expression.Type, run, run.Schema, whole: true);
            _results.Add((path, DisplayValue.Line(value), false));
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            bool absent = problem is UnreadableException && !run.Input.HasFatalFault;
            _results.Add((path, $"error: {(absent ? "the value is absent" : problem.Message)}", true));
        }

        return true;
    }
}
