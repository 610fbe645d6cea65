using CmsRules.Layers;
using CmsRules.Rules.Subjects;

namespace CmsRules.Rules.Forms;

/// <summary><c>allowed-in</c></summary>
internal sealed class Placement(Location[] allowed) : PackageCheck
{
    public Location[] Allowed { get; } = allowed;

    public static Check? Read(YamlMap rule, Target target, YamlBinder binder)
    {
        YamlValue names = rule["allowed-in"]!;
        Location[] allowed = ReadLocations(binder.ListOrEmpty(names), binder);
        if (allowed.Length == LocationDefinition.InPackage.Length)
        {
            binder.Add(names.At, "every location is allowed, so this checks nothing");
        }

        return target is AttributeTarget ? new Placement(allowed) : Misplaced(rule, "allowed-in", binder);
    }

    protected override bool Holds(Evaluation run) => Allowed.Contains(run.Occurrence.CountsAs);

    protected override string Describe(Evaluation run)
    {
        Occurrence occurrence = run.Occurrence;
        string origin = occurrence is DefaultOccurrence ? ", where this default would put it" : "";
        string elsewhere = Allowed.Length == 0
            ? "It is allowed nowhere."
            : $"It is allowed in: {string.Join(", ", Allowed.Select(Spelling.Of))}.";
        return $"{occurrence.Name} may not stand in {run.Schema[occurrence.CountsAs].Words}{origin}. {elsewhere}";
    }
}
