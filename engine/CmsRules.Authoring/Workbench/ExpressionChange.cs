namespace CmsRules.Authoring.Workbench;

/// <summary>A small change to the expressions of one rule, or to the condition of an import.</summary>
/// <param name="Words">The change in words, which no other change to those expressions has.</param>
/// <param name="Rewrite">Makes the change, as the expressions are compiled again.</param>
/// <param name="CaseNeeded">The case that would notice it.</param>
internal sealed record ExpressionChange(string Words, Func<Expr, Expr> Rewrite, string CaseNeeded)
{
    /// <summary>Its place in its file. Rules that share a named expression share the changes to it.</summary>
    public (string? File, int Index, int Length, string Verb)? Site { get; private init; }

    /// <summary>It drops a guard that no package can fail.</summary>
    public bool IsNeedless { get; private init; }

    public static IEnumerable<ExpressionChange> Of(
        ExpressionParts parts, RuleFile file, Rulebook book, NeedlessGuards guards)
    {
        List<Expr> own = [.. parts.OwnOf(file)];
        return [.. OfEachPart(own, parts, guards), .. ScopeMutants.Of(own, parts, book.Facts)];
    }

    private static IEnumerable<ExpressionChange> OfEachPart(
        List<Expr> own, ExpressionParts parts, NeedlessGuards guards)
    {
        var names = new ChangeNames();
        foreach (Expr part in own)
        {
            foreach ((string verb, Expr subject, Expr replacement, string missing) in ExpressionMutants.Of(part, parts))
            {
                Expr Rewrite(Expr other) => ExpressionParts.AreSame(other, part) ? replacement : other;
                string words = names.Unique($"{verb} {ExpressionParts.OneLine(subject)}");
                yield return new ExpressionChange(words, Rewrite, missing)
                {
                    Site = (subject.At.Mark.File?.Name, subject.At.Mark.Index, subject.At.Text.Length, verb),
                    IsNeedless = part is Infix { Operator: "&&" or "||" } junction && guards.Covers(subject, junction),
                };
            }
        }
    }
}

/// <summary>Tells apart changes that have the same words, by a number after all but the first.</summary>
internal sealed class ChangeNames
{
    private readonly Dictionary<string, int> _timesSeen = [];

    public string Unique(string words)
    {
        int number = _timesSeen[words] = _timesSeen.GetValueOrDefault(words) + 1;
        return number == 1 ? words : $"{words} ({number})";
    }
}
