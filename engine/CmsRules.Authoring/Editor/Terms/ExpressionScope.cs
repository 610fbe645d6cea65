namespace CmsRules.Authoring.Editor.Terms;

/// <summary>The variables that an expression has, by its place in its file.</summary>
internal static class ExpressionScope
{
    public static Context At(Cursor cursor, Glossary glossary)
    {
        RuleLanguage language = glossary.Language;
        Target? target = cursor.Keys switch
        {
            ["rules", ..] => TargetOf(cursor.Entry, language),
            ["templates", .., "keys", _] => language.Subjects["key"],
            ["templates", .., "signers", _] => language.Subjects["signer"],
            ["templates", ..] => language.Subjects["layer"],
            _ => null,
        };
        Context? ofCaller = cursor.Keys is ["expressions", { } head] ? OfFirstCaller(head, glossary) : null;
        return ofCaller ?? new Context((target ?? language.Document).Variables);
    }

    private static Target? TargetOf(YamlMap? rule, RuleLanguage language)
    {
        string? key = language.SubjectKeys.Keys.Prepend("each").FirstOrDefault(subject => rule?[subject] is not null);
        return key is null ? null : new RuleReader(language, new YamlBinder()).ReadTarget(rule!, key);
    }

    /// <summary>
    /// An entry of <c>expressions</c> has no variables of its own: it sees those of the rule that calls it. To find
    /// such a rule, its body, which may be half typed, is replaced by a marker. Rules are then compiled until the
    /// compiler meets that marker.
    /// </summary>
    private static Context? OfFirstCaller(string head, Glossary glossary)
    {
        RuleLanguage language = glossary.Language;
        string[] words = head.TrimEnd(')').Split(['(', ','], StringSplitOptions.TrimEntries);
        var probe = new Literal(Extent.Of(new Scalar("")), true);
        language.Vocabulary.Own[words[0]] = new Definition(words[1..], probe);

        Context? found = null;
        TypedExpression Observe(Expr part, Context context, TypedExpression result)
        {
            if (found is null && ReferenceEquals(part, probe))
            {
                found = context;
            }

            return result;
        }

        var reader = new RuleReader(
            language, new YamlBinder(), new CompilerHooks { Observe = Observe, NeedsNoGuards = true });
        foreach (var rule in glossary.RuleEntries(glossary.RuleFiles.Where(file => !file.IsBuiltIn)))
        {
            language.Sections[rule.Section](reader, rule.Source, rule.File, 0);
            if (found is not null)
            {
                return new Context(found.Variables) { Locals = found.Locals };
            }
        }

        return null;
    }
}
