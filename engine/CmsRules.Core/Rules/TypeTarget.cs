namespace CmsRules.Core.Rules;

/// <summary>The subjects of <c>each: TypeName</c>.</summary>
internal sealed record TypeTarget(AsnType Type, DataType Variables)
    : Target(Variables, (run, rule) => run.JudgeValues(rule, Type))
{
    public static TypeTarget Of(AsnType type, RuleLanguage language)
    {
        // Listing the variables takes time, and most built-in rules are never compiled.
        IEnumerable<Member> Own()
        {
            yield return ValueVariable(language.Asn.Of(type));
        }

        return new TypeTarget(type, language.Variables(Own())) { IndexKeys = [type] };
    }

    /// <summary>The variable <c>value</c>.</summary>
    public static Member ValueVariable(DataType type) => Member.Variable(
        "value", type, run => AsnDataTypes.Value(run, ((RuleRun)run).Subject.Value ?? throw new UnreadableException()));
}
