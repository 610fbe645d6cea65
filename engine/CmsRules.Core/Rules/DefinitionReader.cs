namespace CmsRules.Core.Rules;

/// <summary>Reads the named lists and expressions of a file into the vocabulary.</summary>
internal sealed class DefinitionReader(RuleLanguage language, RuleFileStore store, YamlBinder binder)
{
    // The functions of format version 1. A file may hide any later one by an expression of its own.
    private static readonly string[] ReservedFunctions =
    [
        "has", "size", "matches", "startsWith", "endsWith", "contains", "int", "string", "timestamp", "duration",
        "bytes", "hex", "indexOf", "distinct", "flatten", .. Comprehensions.Names,
    ];

    public void Read(RuleFile file)
    {
        foreach ((Scalar name, YamlValue list) in binder.Entries(file.Content["lists"]))
        {
            Define(name, Entries(list, file).ToList(name, isFromFile: list is YamlMap));
        }

        foreach ((Scalar name, YamlValue source) in binder.Entries(file.Content["expressions"]))
        {
            try
            {
                Define(name, binder.Text(source) is { } text ? Parser.Parse(text) : null);
            }
            catch (ExpressionMistake mistake)
            {
                binder.Add(mistake.At, mistake.Message);
            }
        }
    }

    /// <summary>The entries that stand in the rule file, or those of <c>{ file: PATH }</c>.</summary>
    private ListEntries Entries(YamlValue list, RuleFile importer)
    {
        var entries = new ListEntries();
        if (list is not YamlMap source)
        {
            binder.ListOrEmpty(list).Select(binder.Text).OfType<Scalar>().ToList().ForEach(entries.Add);
            return entries;
        }

        Scalar? path = binder.Text(binder.Required(binder.Map(source, ["file"]) ?? source, "file"));
        if (path is not null && binder.Try(path.At, () => store.ReadText(path.Text, importer)) is { } file)
        {
            entries.AddLines(file);
        }

        return entries;
    }

    /// <summary>Defines <c>name</c> or <c>name(parameter, ...)</c>.</summary>
    private void Define(Scalar head, Expr? body)
    {
        string[] words = head.Text.TrimEnd(')').Split(['(', ','], StringSplitOptions.TrimEntries);
        var known = head.At.IsBuiltIn ? language.Vocabulary.BuiltIn : language.Vocabulary.Own;
        string subject = $"the name '{head.Text}'";
        if (!Array.TrueForAll(words, IsIdentifier) || head.Text.Contains('(') != head.Text.EndsWith(')'))
        {
            const string Advice = "write it in letters and digits, as in weakDigests or levelOf(label)";
            binder.Add(head.At, $"{subject} cannot be used in expressions; {Advice}");
        }
        else if (language.Reserved.Contains(words[0]) || ReservedFunctions.Contains(words[0]))
        {
            binder.Add(head.At, $"{subject} is a word of the language");
        }
        else if (body is not null && !known.TryAdd(words[0], new Definition(words[1..], body)))
        {
            binder.Add(head.At, $"{subject} is already defined");
        }
    }

    private static bool IsIdentifier(string word) =>
        word is [not (>= '0' and <= '9'), ..] && word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
}
