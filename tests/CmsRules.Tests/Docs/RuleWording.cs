using System.Text.RegularExpressions;

namespace CmsRules.Tests.Docs;

/// <summary>Puts what a rule demands into Markdown, from the keys of the rule itself.</summary>
internal static partial class RuleWording
{
    private const int MostAttributesNamed = 3;

    private static readonly Dictionary<string, string> Faults = new()
    {
        ["limit"] = "The package must stay within the [limits](input.md#limits).",
        ["unreadable"] = "The input must be readable as ASN.1.",
        ["other-format"] = "The input must not be another kind of file, such as a certificate.",
        ["mangled"] = "The input must not be a binary file that was damaged by being treated as text.",
        ["malformed"] = "The bytes of each value must decode as its type.",
        ["constraint"] = "Each value must keep to the size, range or list of values of its type.",
        ["trailing"] = "No bytes may follow the end of a value.",
        ["padding"] = "No zero bytes may follow the end of the package.",
        ["not-der"] = "A value must be DER wherever its type demands that.",
        ["set-order"] = "A SET that must be DER must be sorted by its tags, and not by its first bytes.",
        ["primitive-tag"] = "An explicit tag must be sent as constructed.",
        ["extension"] = "An extensible type must hold only the fields and values that its definition lists.",
    };

    /// <summary>The subjects of <c>each</c> whose names alone would tell a reader too little.</summary>
    private static readonly Dictionary<string, string> Subjects = new()
    {
        ["package"] = "the package",
        ["certificate"] = "each certificate of a signer's path or of a recipient that was used",
        ["authority"] = "each trusted signer and each payload under it",
        ["constraint"] = "each attribute that a signer's content constraints name",
        ["default"] = "each constrained attribute that a key lacks",
    };

    /// <summary>The demand, and under it the message of a failure if the rule has one of its own.</summary>
    public static string Of(YamlMap rule)
    {
        string demand = rule["fault"] is null ? SubjectAndDemand(rule) : FaultDemand(rule);
        string message = rule["message"] is Scalar template ? Message(template.Text) : "";
        return message.Length == 0 ? demand : $"{demand}<br>Message: *{message}*";
    }

    private static string FaultDemand(YamlMap rule)
    {
        string demand = Faults[Text(rule["fault"])];
        return rule["when"] is null ? demand : $"{demand} This rule reports the case {Code(rule["when"])}.";
    }

    private static string SubjectAndDemand(YamlMap rule)
    {
        string condition = rule["when"] is null ? "" : $", if {Code(rule["when"])}";
        return $"For {Subject(rule)}{Surroundings(rule)}{condition}: {Demand(rule)}.";
    }

    private static string Subject(YamlMap rule)
    {
        if (rule["attribute"] is YamlList { Items.Count: > MostAttributesNamed } many)
        {
            return $"each of {many.Items.Count} attributes, from {Code(many.Items[0])} to {Code(many.Items[^1])}";
        }

        if (rule["attribute"] is { } attributes)
        {
            return $"each {Names(attributes, "or")} attribute";
        }

        string each = Text(rule["each"]);
        return Subjects.GetValueOrDefault(each, $"each {each}");
    }

    private static string Surroundings(YamlMap rule)
    {
        if (rule["within"] is null)
        {
            return "";
        }

        string reach = rule["stops-at"] is null ? "" : $" as far out as the nearest {Text(rule["stops-at"])}";
        return $", and each {Code(rule["within"])} (`outer`) beside or around it{reach}";
    }

    private static string Demand(YamlMap rule)
    {
        if (rule["assert"] is { } assertion)
        {
            return $"{Code(assertion)} must hold";
        }

        if (rule["allowed-in"] is { } locations)
        {
            return $"its location must be {Names(locations, "or")}";
        }

        if (rule["requires"] is { } required)
        {
            return $"it must have {Names(required, "and")}";
        }

        if (rule["excludes"] is { } excluded)
        {
            return $"it must not stand on the same key or layer as {Names(excluded, "or")}";
        }

        return rule["same-in-scope"] switch
        {
            Scalar => "it must equal each one around it",
            YamlMap fields =>
                $"it must agree with each one around it in {string.Join(", and in ", fields.Entries.Select(Field))}",
            _ => throw new NotSupportedException($"There is no wording for the form of {Text(rule["id"])}."),
        };
    }

    private static string Field((Scalar Name, YamlValue Agreement) field) => Code(field.Name) + field.Agreement switch
    {
        Scalar { Text: "always" } => "",
        Scalar { Text: "inner-may-omit" } => " (which the inner one may omit)",
        Scalar { Text: "outer-may-omit" } => " (which the outer one may omit)",
        YamlMap map => $" (which one in {Names(map["may-omit-in"], "or")} may omit)",
        _ => throw new NotSupportedException($"There is no wording for how {field.Name.Text} must agree."),
    };

    private static string Names(YamlValue names, string conjunction)
    {
        if (names is not YamlList list)
        {
            return Code(names);
        }

        string[] all = [.. list.Items.Select(Code)];
        return all.Length == 1 ? all[0] : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    private static string Message(string message)
    {
        // A hole that chooses between texts is code, and reads badly.
        string plain = ChoosingHole().Replace(OneLine(message), "…");
        if (plain == "…")
        {
            return "";
        }

        // Splitting leaves the text at the even places, and the holes between them.
        return string.Concat(Hole().Split(plain).Select((part, at) => at % 2 == 0 ? Escaped(part) : $"`{part}`"));
    }

    private static string Escaped(string text) => Markup().Replace(text, @"\$0");

    private static string Code(YamlValue value) => $"`{OneLine(Text(value))}`";

    private static string Text(YamlValue value) => ((Scalar)value).Text;

    private static string OneLine(string text) => Blanks().Replace(text.Trim(), " ");

    [GeneratedRegex(@"(\{[^{}]+\})")]
    private static partial Regex Hole();

    [GeneratedRegex(@"\{[^{}]+ \? [^{}]+\}")]
    private static partial Regex ChoosingHole();

    [GeneratedRegex(@"[*_<\[]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
