namespace CmsRules.Core.Rules;

/// <summary>One rule, checked and compiled.</summary>
/// <param name="header">Its id, citation, severity and error code.</param>
/// <param name="source">Its entry in its file.</param>
/// <param name="file">That file.</param>
/// <param name="target">What it is about.</param>
internal sealed class Rule(RuleHeader header, YamlMap source, RuleFile file, Target target)
{
    /// <summary>In place of an error code: the one that the type table declares for the place of the finding.</summary>
    public const string ByPlace = "by-place";

    public string Id { get; } = header.Id;

    public string Cite { get; } = header.Cite;

    public Severity Severity { get; } = header.Severity;

    /// <summary>The error code, or <see cref="ByPlace"/>.</summary>
    public string? Error { get; } = header.Error;

    public YamlMap Source { get; } = source;

    public RuleFile File { get; } = file;

    public Target Target { get; } = target;

    /// <summary>What it demands, if that is a form of the host's and no <c>assert</c>.</summary>
    public Check? Check { get; init; }

    public required Lazy<RuleExpressions> Compiled { get; init; }

    public RuleExpressions Expressions => field ??= Compiled.Value;

    public bool IsConditional => Source["when"] is not null;

    public bool Waivable { get; init; } = true;

    /// <summary>Its position among all rules.</summary>
    public int Order { get; init; }

    /// <summary>What the host has read from its own keys of the rule.</summary>
    public object? Annotation { get; init; }

    public override string ToString() => Id;
}

/// <summary>The expressions of a rule, with the host's inputs that each cannot do without.</summary>
internal sealed record RuleExpressions
{
    public TypedExpression? When { get; init; }

    public int WhenNeeds { get; init; }

    public TypedExpression? Assertion { get; init; }

    public int AssertionNeeds { get; init; }

    public Lazy<Message>? Message { get; init; }

    /// <summary>A second place to report.</summary>
    public TypedExpression? Related { get; init; }
}

/// <summary>What a rule demands of its subject without an expression. A host has one class for each form.</summary>
internal abstract class Check
{
    public abstract bool Holds(RuleRun run);

    /// <summary>What is wrong, for a rule that has no message of its own.</summary>
    public abstract string Describe(RuleRun run);
}

/// <summary>A kind of subject: the variables that a rule about it has, and how to list the subjects.</summary>
/// <param name="Variables">A record whose members are the variables.</param>
/// <param name="JudgeAll">Calls <see cref="RuleRun.Judge"/> for each subject in a document.</param>
internal record Target(DataType Variables, Action<RuleRun, Rule> JudgeAll)
{
    /// <summary>
    /// The keys of the rule index, one of which a document with any subject has. None: any may have one.
    /// </summary>
    public object[] IndexKeys { get; init; } = [];

    /// <summary>The host's inputs without which there are no subjects to list.</summary>
    public int Needs { get; init; }

    /// <summary>The optional values that every subject has.</summary>
    public FlowState Known { get; init; } = FlowState.None;

    /// <summary>Its rules run after the others, as they look at what those have found.</summary>
    public bool RunsLast { get; init; }

    /// <summary>A rule about it gives one finding for all that is wrong in it.</summary>
    public bool ReportsOnce { get; init; }

    /// <summary>The variable that is the subject itself, under the name of its type.</summary>
    public static Member SubjectVariable(DataType type) =>
        Member.Variable(type.Name, type, run => ((RuleRun)run).Subject.Item);
}
