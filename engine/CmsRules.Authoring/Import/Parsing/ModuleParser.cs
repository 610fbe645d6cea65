namespace CmsRules.Authoring.Import.Parsing;

/// <summary>Parses the body of a module. After a mistake it goes on with the next definition.</summary>
internal sealed class ModuleParser(TokenReader reader, Module module, WarningLog log)
{
    // The most tokens in the name, parameters and governor of a definition.
    private const int LongestHead = 100;

    // RFC 2578 and RFC 2580: each of these defines an OBJECT IDENTIFIER, after clauses that no encoding shows.
    private static readonly string[] OidMacros =
    [
        "MODULE-IDENTITY", "OBJECT-IDENTITY", "OBJECT-TYPE", "NOTIFICATION-TYPE", "OBJECT-GROUP", "NOTIFICATION-GROUP",
        "MODULE-COMPLIANCE", "AGENT-CAPABILITIES",
    ];

    public void Parse()
    {
        while (!reader.Is("END"))
        {
            if (reader.AtEnd)
            {
                Warn(module.Name, $"the module {module.Name} has no END");
                return;
            }

            if (reader.Take("EXPORTS"))
            {
                SkipExports();
            }
            else if (reader.Take("IMPORTS"))
            {
                ReadImports();
            }
            else if (reader.Peek(1).Syntax == "MACRO")
            {
                Warn(reader.Current, $"the macro {reader.Current} is not imported");
                SkipPast("END");
            }
            else
            {
                ReadAssignment();
            }
        }
    }

    private void SkipExports()
    {
        while (!reader.Take(";") && !reader.Is("IMPORTS") && !AtDefinition())
        {
            reader.Next();
        }
    }

    private void ReadImports()
    {
        List<Token> names = [];
        while (!reader.Take(";"))
        {
            if (AtDefinition() && !reader.Is("FROM"))
            {
                Warn(reader.Current, "the ';' that ends the IMPORTS is missing, and is taken as read");
                break;
            }

            Token token = reader.Next();
            if (token.Syntax == "FROM" && reader.Current.Kind == TokenKind.Word)
            {
                string source = reader.Next().Text;
                names.ForEach(name => module.Imports.TryAdd(name.Text, source));
                names.Clear();
                SkipModuleIdentifier();
            }
            else if (token.Kind == TokenKind.Word)
            {
                names.Add(token);
            }
        }
    }

    /// <summary>X.680 §13.16: a value's name here is the module's identifier, unless it starts the next list.</summary>
    private void SkipModuleIdentifier()
    {
        if (reader.Take("{"))
        {
            while (!reader.Take("}") && !reader.Is(";") && !reader.Is("FROM") && !AtDefinition())
            {
                reader.Next();
            }
        }
        else if (reader.Current.IsLower && reader.Peek(1).Syntax is not ("," or "FROM" or "{") && !AtDefinition())
        {
            reader.Next();
        }

        if (reader.Take("WITH"))
        {
            reader.Next();
        }
    }

    private void ReadAssignment()
    {
        int start = reader.Position;
        var assignment = new Assignment(reader.Current, module);
        int bodyStart = -1;
        try
        {
            (_, assignment.Comments) = log.Collect(() =>
            {
                ReadHead(assignment);
                bodyStart = reader.Position;
                ReadBody(assignment);
                return assignment;
            });
            Add(assignment);
        }
        catch (SyntaxException mistake)
        {
            reader.Position = Math.Max(start + 1, bodyStart);
            while (!AtDefinition())
            {
                reader.Next();
            }

            Recover(assignment, mistake, hasHead: bodyStart >= 0);
        }
    }

    private void Recover(Assignment assignment, SyntaxException mistake, bool hasHead)
    {
        if (hasHead && assignment is { Governor: null, Name.IsUpper: true })
        {
            assignment.Type = new UnknownType(mistake.At, $"{assignment.Name} cannot be read: {mistake.Message}");
            Add(assignment);
        }
        else if (hasHead)
        {
            Warn(mistake.At, $"{assignment.Name} is left out: {mistake.Message}");
        }
        else
        {
            Warn(assignment.Name, $"the text from {assignment.Name} to line {reader.Peek(-1).Line} is no definition, "
                + "and is passed over");
        }
    }

    private void ReadHead(Assignment assignment)
    {
        Token name = reader.Word("a definition");
        if (reader.Is("{"))
        {
            assignment.Parameters = reader.Bracketed()[1..^1].Split(",").FindAll(formal => formal.Length > 0);
        }

        if (name.IsLower && OidMacros.Contains(reader.Current.Syntax) && reader.Peek(1).Syntax != ",")
        {
            assignment.Governor = new PrimitiveType(reader.Current, "OBJECT IDENTIFIER");
            SkipPast("::=");
            return;
        }

        assignment.Governor = reader.Is("::=") ? null : Type();
        reader.Expect("::=");

        // A stray word before the definition of a type looks like the name of a value of that type.
        bool isValue = reader.Is("{") || (name.IsLower && !reader.Is("[") && (!reader.Current.IsUpper
            || reader.Current.Syntax is "TRUE" or "FALSE" or "NULL" || reader.Peek(1).Syntax == "."));
        if (assignment.Governor is { At.StartsLine: true } && !isValue)
        {
            throw reader.Unexpected("a value");
        }
    }

    private void ReadBody(Assignment assignment)
    {
        if (assignment.Governor is not null)
        {
            assignment.Value = reader.Value();
        }
        else if (reader.Take("CLASS", "{"))
        {
            reader.Position--;
            assignment.ClassFields = reader.Bracketed()[1..^1].Split(",");
            if (reader.Take("WITH", "SYNTAX") && reader.Is("{"))
            {
                reader.Bracketed();
            }
        }
        else if (assignment.Name.IsLower && reader.Is("{"))
        {
            throw new SyntaxException(assignment.Name, "a value needs its type before the '::='");
        }
        else
        {
            if (reader.Take("TEXTUAL-CONVENTION"))
            {
                SkipPast("SYNTAX"); // RFC 2579
            }

            assignment.Type = Type();
        }
    }

    private void Add(Assignment assignment)
    {
        Token name = assignment.Name;
        if (!TypeParser.IsPrimitive(name.Text) && !module.Assignments.TryAdd(name.Text, assignment))
        {
            Warn(name, $"{name} is defined again; the one in line {module.Assignments[name.Text].Name.Line} is kept");
        }
    }

    /// <summary>Whether the module ends here, or a line starts with the head of a definition.</summary>
    private bool AtDefinition()
    {
        if (reader.AtEnd || reader.Is("END"))
        {
            return true;
        }

        if (!reader.Current.StartsLine || reader.Current.Kind != TokenKind.Word)
        {
            return false;
        }

        if (reader.Current.IsLower && OidMacros.Contains(reader.Peek(1).Syntax))
        {
            return reader.Peek(2).Syntax is not ("," or "FROM");
        }

        // Outside its braces, a head has a name and at most a type, with no line starting in between.
        for (int ahead = 1, depth = 0; ahead < LongestHead; ahead++)
        {
            Token token = reader.Peek(ahead);
            if (token.Syntax == "::=")
            {
                return depth == 0;
            }

            if (depth == 0 && ((token.StartsLine && token.Syntax != "{") || token.Closes || token.Syntax is "," or ";"))
            {
                return false;
            }

            depth += token.Opens ? 1 : token.Closes ? -1 : 0;
        }

        return false;
    }

    private TypeSyntax Type() => new TypeParser(reader, module, log).Parse();

    private void SkipPast(string word)
    {
        while (!reader.AtEnd && !reader.Take(word))
        {
            reader.Next();
        }
    }

    private void Warn(Token at, string message) => module.Comments.Add(log.Warn(at, message));
}
