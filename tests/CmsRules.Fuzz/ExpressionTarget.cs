using System.Text;
using CmsRules.Pipeline;

namespace CmsRules.Fuzz;

/// <summary>
/// Changed expressions, through the parser, the type checker and evaluation, in the rules that have the like.
/// </summary>
internal sealed class ExpressionTarget : TextTarget
{
    private static readonly string[] Keys = ["assert", "when", "message"];

    private readonly Validator _validator = new(RuleSet.Rfc7906, Device);
    private readonly (Rule Rule, string Key)[] _places;
    private readonly Analysis[] _analyses;

    public ExpressionTarget(Random random)
        : base(random)
    {
        _analyses = Array.ConvertAll(Packages, package => _validator.Analyse([.. package], null));
        _places =
        [
            .. _validator.Book.Rules.All.SelectMany(rule =>
                Keys.Where(key => rule.Source[key] is Scalar).Select(key => (rule, key))),
        ];
    }

    /// <summary>Each is the number of a place, a blank, and the expression that stands there.</summary>
    public override IEnumerable<byte[]> Seeds =>
        _places.Select((place, at) => Encoding.UTF8.GetBytes($"{at} {((Scalar)place.Rule.Source[place.Key]).Text}"));

    protected override string Run(string text, int choice)
    {
        string[] parts = text.Split(' ', 2);
        (Rule original, string key) = _places[(uint.TryParse(parts[0], out uint at) ? at : choice) % _places.Length];
        YamlMap source = original.Source.Copy();
        source[key] = new Scalar(parts[^1])
        { At = new Mark(new TextFile("input", parts[^1]), 0), End = parts[^1].Length };
        var binder = new YamlBinder();
        Rule rule = new RuleReader(_validator.Book.Language, binder).Read(
            source, new RuleFile("input", source), 0);
        binder.ThrowIfAny();
        var index = new RuleIndex([rule]);
        return rule.Id + string.Concat(_analyses.Select(analysis => Judge(_validator, analysis, index)).Distinct());
    }
}
