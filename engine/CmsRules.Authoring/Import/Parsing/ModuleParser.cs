namespace CmsRules.Authoring.Import.Parsing;

/// <summary>Parses the body of a module. After a mistake it goes on with the next definition.</summary>
internal sealed class ModuleParser(TokenReader reader, Module module, WarningLog log)
{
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
        while (!reader.Take(";") && !reader.Is("IMPORTS") && !reader.AtDefinition())
        {
            reader.Next();
        }
    }

    private void ReadImports()
    {
        List<Token> names = [];
        while (!reader.Take(";"))
        {
            if (reader.AtDefinition() && !reader.Is("FROM"))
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

    /// <summary>X.680 §13.16: a value's name here identifies the module, unless it starts the next list.</summary>
    private void SkipModuleIdentifier()
    {
        if (reader.Take("{"))
        {
            while (!reader.Take("}") && !reader.Is(";") && !reader.Is("FROM") && !reader.AtDefinition())
            {
                reader.Next();
            }
        }
        else if (
            reader.Current.IsLower && reader.Peek(1).Syntax is not ("," or "FROM" or "{") && !reader.AtDefinition())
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
            string standIn = StandIn();
            while (!reader.AtDefinition())
            {
                reader.Next();
            }

            Recover(assignment, mistake, hasHead: bodyStart >= 0, standIn);
        }
    }

    /// <summary>What is certain about a type that cannot be read: the tag that its first words give it.</summary>
    private string StandIn()
    {
        if (reader.Is("BIT", "STRING"))
        {
            return "BIT STRING";
        }

        return reader.Current.Syntax is "SEQUENCE" or "SET" or "INTEGER" ? reader.Current.Text : "ANY";
    }

    private void Recover(Assignment assignment, SyntaxException mistake, bool hasHead, string standIn)
    {
        if (hasHead && assignment is { Governor: null, Name.IsUpper: true })
        {
            string reason = $"{assignment.Name} cannot be read: {mistake.Message}";
            assignment.Type = new UnknownType(mistake.At, reason, standIn);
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
        bool isOidMacro = reader.AtOidMacro();
        Token name = reader.Word("a definition");
        if (reader.Is("{"))
        {
            assignment.Parameters = reader.Bracketed()[1..^1].Split(",").FindAll(formal => formal.Length > 0);
        }

        if (isOidMacro)
        {
            assignment.Governor = new PrimitiveType(reader.Current, "OBJECT IDENTIFIER");
            SkipPast("::=");
            return;
        }

        assignment.Governor = reader.Is("::=") ? null : Type();
        reader.Expect("::=");

        // A stray word before the definition of a type looks like the name of a value of that type.
        if (assignment.Governor is { At.StartsLine: true } governor && !reader.Is("{")
            && (governor.At.Column <= name.Column || reader.Current.Syntax is "SEQUENCE" or "SET" or "CHOICE"))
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
        if (name.Text is "INTEGER" or "SEQUENCE" or "SET" or "ANY")
        {
            Warn(name, $"{name} is a word of ASN.1, so this definition of it is left out");
        }
        else if (!TypeParser.IsPrimitive(name.Text) && !module.Assignments.TryAdd(name.Text, assignment))
        {
            Warn(name, $"{name} is defined again; the one in line {module.Assignments[name.Text].Name.Line} is kept");
        }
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
