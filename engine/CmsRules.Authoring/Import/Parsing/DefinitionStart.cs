namespace CmsRules.Authoring.Import.Parsing;

/// <summary>Recognises where a definition starts, so that parsing can go on there after a mistake.</summary>
internal static class DefinitionStart
{
    // The most tokens in the name, parameters and governor of a definition.
    private const int MaxHeadTokens = 100;

    // RFC 2578 and RFC 2580: each of these defines an OBJECT IDENTIFIER, after clauses that no encoding shows.
    private static readonly string[] OidMacros =
    [
        "MODULE-IDENTITY", "OBJECT-IDENTITY", "OBJECT-TYPE", "NOTIFICATION-TYPE", "OBJECT-GROUP", "NOTIFICATION-GROUP",
        "MODULE-COMPLIANCE", "AGENT-CAPABILITIES",
    ];

    /// <summary>Whether the name of a value comes next, and then a macro of SNMP that defines it.</summary>
    public static bool AtOidMacro(this TokenReader reader) =>
        reader.Current.IsLower && OidMacros.Contains(reader.Peek(1).Syntax)
        && reader.Peek(2).Syntax is not ("," or "FROM");

    /// <summary>Whether the module ends here, or a line starts with the head of a definition.</summary>
    public static bool AtDefinition(this TokenReader reader)
    {
        if (reader.AtEnd || reader.Is("END") || reader.AtOidMacro())
        {
            return true;
        }

        if (!reader.Current.StartsLine || reader.Current.Kind != TokenKind.Word)
        {
            return false;
        }

        // Outside its braces, a head has a name and at most a type, with no line starting in between.
        for (int ahead = 1, depth = 0; ahead < MaxHeadTokens; ahead++)
        {
            Token token = reader.Peek(ahead);
            if (token.Syntax == "::=")
            {
                return depth == 0;
            }

            bool startsNewLine = token.StartsLine && token.Syntax != "{";
            bool endsItem = token.Closes || token.Syntax is "," or ";";
            if (depth == 0 && (startsNewLine || endsItem))
            {
                return false;
            }

            depth += token.DepthChange;
        }

        return false;
    }
}
