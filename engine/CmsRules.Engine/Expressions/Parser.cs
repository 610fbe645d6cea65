using System.Numerics;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>Parses the subset of CEL that rules use, with CEL's precedence.</summary>
internal sealed class Parser
{
    private const int MostDepth = 64;

    private static readonly string[][] Precedence =
        [["||"], ["&&"], ["==", "!=", "<", "<=", ">", ">=", "in"], ["+", "-"], ["*", "/", "%"]];

    private readonly Scalar _source;
    private readonly Lexer _lexer;
    private Token _token;
    private int _end;
    private int _depth;

    private Parser(Scalar source, int start)
    {
        (_source, _lexer) = (source, new Lexer(source, start));
        _token = _lexer.Next();
    }

    public static Expr Parse(Scalar source)
    {
        var parser = new Parser(source, 0);
        Expr expression = parser.Expression();
        return parser._token.Kind == TokenKind.End ? expression : throw parser.Unexpected("an operator");
    }

    /// <summary>Parses the expression that starts after a message's "{", and moves the position past its "}".</summary>
    public static Expr ParseHole(Scalar source, ref int position)
    {
        var parser = new Parser(source, position);
        Expr expression = parser.Expression();
        position = parser.At("}") ? parser._token.End : throw parser.Unexpected("'}'");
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
        while (_token.Kind == TokenKind.Symbol && Precedence[level].Contains(_token.Text))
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
        while (At(".") || At("["))
        {
            if (Advance().Text == "[")
            {
                Expr index = Expression();
                Expect("]");
                result = new Subscript(From(start), result, index);
                continue;
            }

            Name name = Identifier();
            Expr[]? arguments = Take("(") ? Items(")") : null;
            result = arguments is null
                ? new Select(From(start), result, name)
                : new Call(From(start), result, name, arguments);
        }

        return result;
    }

    private Expr Primary()
    {
        int start = _token.Start;
        if (_token.Kind == TokenKind.Literal)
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

        Name? name = Take("[") ? null : Identifier();
        Expr[]? items = name is null ? Items("]") : Take("(") ? Items(")") : null;
        return name is null ? new ListOf(From(start), items!)
            : items is null ? name : new Call(From(start), null, name, items);
    }

    private Expr[] Items(string closer)
    {
        List<Expr> items = [];
        while (!At(closer))
        {
            items.Add(Expression());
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
        Token token = _token.Kind == TokenKind.Name ? Advance() : throw Unexpected("a name or a value");
        return new Name(From(token.Start), token.Text);
    }

    private int Descend() => ++_depth <= MostDepth
        ? _token.Start
        : throw new ExpressionMistake(
            _source.MarkOf(_token.Start), $"the expression is nested more than {MostDepth} deep");

    private bool At(string symbol) => _token.Kind == TokenKind.Symbol && _token.Text == symbol;

    private bool Take(string symbol) => At(symbol) && Advance().Kind == TokenKind.Symbol;

    private void Expect(string symbol) => _ = Take(symbol) ? symbol : throw Unexpected($"'{symbol}'");

    private Token Advance()
    {
        Token taken = _token;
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
        string found = _token.Kind == TokenKind.End ? "the end" : $"'{Printable.Shorten(_token.Text, 40)}'";
        return new ExpressionMistake(_source.MarkOf(_token.Start), $"expected {expected}, but found {found}{advice}");
    }
}
