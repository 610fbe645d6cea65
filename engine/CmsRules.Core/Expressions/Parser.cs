using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary>Parses the subset of CEL that rules use, with CEL's precedence.</summary>
internal sealed class Parser
{
    private const int MaxDepth = 64;

    private static readonly string[][] Precedence =
        [["||"], ["&&"], ["==", "!=", "<", "<=", ">", ">=", "in"], ["+", "-"], ["*", "/", "%"]];

    private readonly Scalar _source;
    private readonly CelLexer _lexer;
    private CelToken _token;
    private int _end;
    private int _depth;

    private Parser(Scalar source, int start)
    {
        (_source, _lexer) = (source, new CelLexer(source, start));
        _token = _lexer.Next();
    }

    public static Expr Parse(Scalar source)
    {
        var parser = new Parser(source, 0);
        Expr expression = parser.Expression();
        return parser._token.Kind == CelTokenKind.End ? expression : throw parser.Unexpected("an operator");
    }

    /// <summary>Parses the expression that starts after a message's "{", and finds the end of its "}".</summary>
    public static Expr ParseHole(Scalar source, int start, ref int end)
    {
        var parser = new Parser(source, start);
        Expr expression = parser.Expression();
        end = parser.At("}") ? parser._token.End : throw parser.Unexpected("'}'");
        return expression;
    }

    private Expr Expression()
    {
        int start = Descend();
        Expr result = Infixes(0);
        if (Take("?"))
        {
            Expr then = Infixes(0);
            Expect(":");
            Expr otherwise = Expression();
            result = new Conditional(From(start), result, then, otherwise);
        }

        _depth--;
        return result;
    }

    private Expr Infixes(int level)
    {
        if (level == Precedence.Length)
        {
            return Prefixed();
        }

        int start = _token.Start;
        Expr left = Infixes(level + 1);
        while (_token.Kind == CelTokenKind.Symbol && Precedence[level].Contains(_token.Text))
        {
            string symbol = Advance().Text;
            Expr right = Infixes(level + 1);
            left = new Infix(From(start), symbol, left, right);
        }

        return left;
    }

    private Expr Prefixed()
    {
        if (!At("!") && !At("-"))
        {
            return Postfixed();
        }

        int start = Descend();
        string symbol = Advance().Text;
        Expr operand = Prefixed();
        _depth--;
        return (symbol, operand) is ("-", Literal { Value: BigInteger number })
            ? new Literal(From(start), -number)
            : new Unary(From(start), symbol, operand);
    }

    private Expr Postfixed()
    {
        int start = _token.Start;
        Expr result = Primary();
        while (At(".") || At(".?") || At("[") || At("[?"))
        {
            string symbol = Advance().Text;
            if (symbol[0] == '[')
            {
                Expr index = Expression();
                Expect("]");
                result = new Subscript(From(start), result, index, Optional: symbol == "[?");
                continue;
            }

            Name name = Identifier();
            Expr[]? arguments = symbol == "." && Take("(") ? Items(")", Expression) : null;
            result = arguments is null
                ? new Select(From(start), result, name, Optional: symbol == ".?")
                : new Call(From(start), result, name, arguments);
        }

        return result;
    }

    private Expr Primary()
    {
        int start = _token.Start;
        if (_token.Kind == CelTokenKind.Literal)
        {
            object value = Advance().Value!;
            return new Literal(From(start), value);
        }

        if (Take("("))
        {
            Expr inner = Expression();
            Expect(")");
            return inner;
        }

        if (Take("["))
        {
            Expr[] items = Items("]", Expression);
            return new ListOf(From(start), items);
        }

        if (Take("{"))
        {
            (Expr, Expr)[] entries = Items("}", MapEntry);
            return new MapOf(From(start), entries);
        }

        Name name = Identifier();
        Expr[]? arguments = Take("(") ? Items(")", Expression) : null;
        return arguments is null ? name : new Call(From(start), null, name, arguments);
    }

    private (Expr Key, Expr Value) MapEntry()
    {
        Expr key = Expression();
        Expect(":");
        return (key, Expression());
    }

    private T[] Items<T>(string closer, Func<T> item)
    {
        List<T> items = [];
        while (!At(closer))
        {
            items.Add(item());
            if (!Take(","))
            {
                break;
            }
        }

        Expect(closer);
        return [.. items];
    }

    private Name Identifier()
    {
        CelToken token = _token.Kind == CelTokenKind.Name ? Advance() : throw Unexpected("a name or a value");
        return new Name(From(token.Start), token.Text);
    }

    /// <summary>Goes one level deeper, and gives the position at which that level starts.</summary>
    private int Descend()
    {
        _depth++;
        if (_depth > MaxDepth)
        {
            Mark at = _source.MarkOf(_token.Start);
            throw new ExpressionMistake(at, $"the expression is nested more than {MaxDepth} deep");
        }

        return _token.Start;
    }

    private bool At(string symbol) => _token.Kind == CelTokenKind.Symbol && _token.Text == symbol;

    private bool Take(string symbol)
    {
        if (!At(symbol))
        {
            return false;
        }

        Advance();
        return true;
    }

    private void Expect(string symbol)
    {
        if (!Take(symbol))
        {
            throw Unexpected($"'{symbol}'");
        }
    }

    private CelToken Advance()
    {
        CelToken taken = _token;
        (_end, _token) = (taken.End, _lexer.Next());
        return taken;
    }

    private Extent From(int start) => new(_source, start, _end);

    private ExpressionMistake Unexpected(string expected)
    {
        string advice = _token.Text switch
        {
            "and" => ", did you mean '&&'?",
            "or" => ", did you mean '||'?",
            _ => "",
        };
        string found = _token.Kind == CelTokenKind.End ? "the end" : $"'{Printable.Shorten(_token.Text, 40)}'";
        return new ExpressionMistake(_source.MarkOf(_token.Start), $"expected {expected}, but found {found}{advice}");
    }
}
