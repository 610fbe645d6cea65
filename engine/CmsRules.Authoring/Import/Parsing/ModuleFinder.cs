namespace CmsRules.Authoring.Import.Parsing;

/// <summary>Finds the modules in a file by their headers. Whatever stands around them is passed over.</summary>
internal static class ModuleFinder
{
    // The most tokens in the object identifier of a module.
    private const int MaxIdentifierTokens = 120;

    public static List<Module> Read(string file, byte[] bytes, WarningLog log)
    {
        Token[] tokens = new Lexer(file, SourceText.Read(bytes)).Read();
        List<(Module Module, int Start, int Body)> found = [];
        for (int at = 1; at < tokens.Length; at++)
        {
            if (tokens[at].Syntax == "DEFINITIONS" && ReadHeader(tokens, at, log) is var (module, body))
            {
                found.Add((module, at, body));
            }
        }

        if (found.Count == 0)
        {
            throw new LoadException("has no ASN.1 module; one starts with 'Name DEFINITIONS ::= BEGIN'", file);
        }

        for (int index = 0; index < found.Count; index++)
        {
            // A reader must have at least one token, even if the body is empty. So it gets the header's last one too.
            int end = index + 1 < found.Count ? found[index + 1].Start : tokens.Length;
            var reader = new TokenReader(tokens[(found[index].Body - 1)..end]) { Position = 1 };
            new ModuleParser(reader, found[index].Module, log).Parse();
        }

        return found.ConvertAll(each => each.Module);
    }

    /// <summary>Reads the header around a DEFINITIONS, and says where the body starts. Null if it is prose.</summary>
    private static (Module Module, int Body)? ReadHeader(Token[] tokens, int definitions, WarningLog log)
    {
        var reader = new TokenReader(tokens) { Position = definitions + 1 };
        string tagging = "EXPLICIT";
        if (reader.Current.Syntax is "EXPLICIT" or "IMPLICIT" or "AUTOMATIC")
        {
            tagging = reader.Next().Text;
            reader.Take("TAGS");
        }

        bool extensible = reader.Take("EXTENSIBILITY", "IMPLIED");
        bool assigns = reader.Take("::="), begins = reader.Take("BEGIN");
        if (!begins && !(assigns && reader.Current.Syntax is "IMPORTS" or "EXPORTS"))
        {
            return null;
        }

        var module =
            new Module(NameBefore(tokens, definitions)) { Tagging = tagging, ExtensibilityImplied = extensible };
        if (!assigns || !begins)
        {
            module.Comments.Add(log.Warn(
                tokens[definitions], $"this header lacks its {(begins ? "'::='" : "BEGIN")}, which is taken as read"));
        }

        return (module, reader.Position);
    }

    private static Token NameBefore(Token[] tokens, int definitions)
    {
        int at = definitions - 1;
        if (tokens[at].Syntax == "}")
        {
            at = Array.FindLastIndex(tokens, at, Math.Min(at, MaxIdentifierTokens), token => token.Syntax == "{") - 1;
        }

        return at >= 0 && tokens[at].Kind == TokenKind.Word ? tokens[at] : tokens[definitions];
    }
}
