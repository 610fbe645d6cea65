namespace CmsRules.Rules.Forms;

/// <summary>A form of rule about a package. <see cref="CmsLanguage"/> lists them by their keys.</summary>
internal abstract class PackageCheck : Check
{
    public sealed override bool Holds(RuleRun run) => Holds((Evaluation)run);

    public sealed override string Describe(RuleRun run) => Describe((Evaluation)run);

    /// <summary>Where the failure stands, if that is more exact than the subject.</summary>
    public virtual object? Where(Evaluation run) => null;

    /// <summary>A second place that has to do with the failure.</summary>
    public virtual object? Related(Evaluation run) => null;

    protected abstract bool Holds(Evaluation run);

    protected abstract string Describe(Evaluation run);

    /// <summary>Reports a form that stands with a subject which it cannot judge.</summary>
    protected static Check? Misplaced(
        YamlMap rule, string form, YamlBinder binder, string subjects = "'attribute' and a name")
    {
        binder.Add(rule.KeyMark(form), $"'{form}' goes with {subjects}");
        return null;
    }

    protected static Location[] ReadLocations(List<YamlValue> names, YamlBinder binder) =>
    [
        .. names.Select(name => binder.OneOf(name, "location", LocationDefinition.InPackage))
            .OfType<string>().Select(name => Spelling.Parse<Location>(name)!.Value).Distinct(),
    ];
}
