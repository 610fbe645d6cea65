using System.Numerics;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>
/// Type-checks one expression and compiles it. It follows which optional values are guarded at each point, and
/// refuses what could fail on an absent value or could never be anything but true or false.
/// </summary>
internal sealed class Compiler(Instruments? instruments = null)
{
    /// <summary>Stands for every guard after a part that had a mistake, so that one mistake causes no others.</summary>
    public const string Broken = "*";

    private const int MostDepth = 150;
    private const int MostParts = 20_000;

    private readonly List<Definition> _expanding = [];
    private readonly List<ExpressionMistake> _mistakes = [];
    private int _depth;
    private int _parts;
    private int _slots;

    /// <summary>The checks without which the expressions compiled so far have no value.</summary>
    public Checks Needs { get; private set; }

    /// <summary>
    /// A place for a loop's variable. Each loop has its own, so that an argument can run inside any other.
    /// </summary>
    public int NewSlot() => _slots++;

    /// <summary>Compiles a whole expression; null after reporting its mistakes.</summary>
    public Bound? Compile(Func<Expr> parse, Context context, DataType? wanted, Reading reading)
    {
        Bound? bound = null;
        try
        {
            bound = wanted is null ? Compile(parse(), context) : Typed(parse(), context, wanted);
        }
        catch (ExpressionMistake mistake)
        {
            _mistakes.Add(mistake);
        }

        _mistakes.ForEach(mistake => reading.Add(mistake.At, mistake.Message));
        bound = _mistakes.Count == 0 ? bound : null;
        _mistakes.Clear();
        return bound;
    }

    /// <summary>Compiles a part. A literal takes its meaning from the type that it is expected to have.</summary>
    public Bound Compile(Expr expression, Context context, DataType? expected = null)
    {
        expression = instruments?.Rewrite?.Invoke(expression) ?? expression;
        if (_depth >= MostDepth || ++_parts > MostParts)
        {
            throw new ExpressionMistake(
                expression, "the expression is too large, with its named expressions written out");
        }

        _depth++;
        try
        {
            Bound bound = expression switch
            {
                Literal literal => Literals.Compile(literal, expected, context.Vocabulary.Schema),
                ListOf list => List(list, context, expected),
                Name name => Variable(name, context, expected),
                Select select => Read(Compile(select.Target, context), select.Field, select, context),
                Subscript subscript => Element(subscript, context),
                Call { Target: null } call when context.Vocabulary.Find(call.Function) is not null =>
                    Expand(call.Function, call.Arguments, context, expected),
                Call call => new Functions(this, call, context).Compile(),
                Conditional choice => Choose(choice, context, expected),
                Unary unary => Operators.Compile(this, unary, context),
                _ => Operators.Compile(this, (Infix)expression, context),
            };
            return instruments?.Observe?.Invoke(expression, bound) ?? bound;
        }
        finally
        {
            _depth--;
        }
    }

    public Bound Typed(Expr expression, Context context, DataType wanted)
    {
        Bound bound = Compile(expression, context, wanted);
        return bound.Type.IsLike(wanted)
            ? bound
            : throw new ExpressionMistake(
                expression, $"expected {wanted} here, but {Quote(expression)} is {bound.Type}");
    }

    /// <summary>
    /// Compiles a condition. A mistake in it is noted, and the conditions beside it are still checked.
    /// </summary>
    public Bound Condition(Expr expression, Context context)
    {
        try
        {
            return Typed(expression, context, DataType.Bool);
        }
        catch (ExpressionMistake mistake) when (_parts <= MostParts)
        {
            _mistakes.Add(mistake);
            return new Bound(DataType.Bool, _ => Values.False) { IfTrue = [Broken], IfFalse = [Broken] };
        }
    }

    /// <summary>
    /// Compiles two parts that should be alike, the literal one last so that the other gives it its type.
    /// </summary>
    public (Bound Left, Bound Right) Pair(
        Expr left, Context leftContext, Expr right, Context rightContext, DataType? expected = null)
    {
        if (IsLiteral(left, leftContext) && !IsLiteral(right, rightContext))
        {
            Bound second = Compile(right, rightContext, expected);
            return (Compile(left, leftContext, second.Type), second);
        }

        Bound first = Compile(left, leftContext, expected);
        return (first, Compile(right, rightContext, first.Type));
    }

    public static bool IsLiteral(Expr expression, Context context) => expression switch
    {
        Name name => context.Vocabulary.Find(name)?.Body is Literal or ListOf,
        _ => expression is Literal or ListOf,
    };

    /// <summary><c>has(a.b)</c> and <c>'b' in a</c>.</summary>
    public Bound Presence(Bound record, Name field, Expr whole)
    {
        Member member = MemberOf(record, field);
        string[] key = record.Key is null ? [] : [$"{record.Key}.{member.Name}"];
        return member.Optional
            ? new Bound(DataType.Bool, member.Presence(record.Code)) { IfTrue = key }
            : throw new ExpressionMistake(whole, $"'{field.Text}' is always present, so testing for it checks nothing");
    }

    public static string Quote(Expr expression) => $"'{Printable.Shorten(expression.At.Text, 60)}'";

    private Bound Read(Bound record, Name field, Expr whole, Context context)
    {
        Member member = MemberOf(record, field);
        string? key = record.Key is null ? null : $"{record.Key}.{member.Name}";
        if (member.Optional && !context.Guards.Contains(key) && !context.Guards.Contains(Broken))
        {
            string guard = whole is Subscript subscript
                ? $"'{field.Text}' in {subscript.Target.At.Text}"
                : $"has({whole.At.Text})";
            throw new ExpressionMistake(field, $"'{field.Text}' may be absent; guard it with {guard}");
        }

        bool isFlag = key is not null && member.Type.Sort == Sort.Bool;
        return new Bound(member.Type, member.Value(record.Code))
        {
            Key = key,
            KnownIfTrue = isFlag ? [new Equality(key!, [Values.True], true)] : [],
            KnownIfFalse = isFlag ? [new Equality(key!, [Values.False], true)] : [],
        };
    }

    private Member MemberOf(Bound record, Name field)
    {
        DataType type = record.Type;
        if (type.Sort != Sort.Record)
        {
            string advice = type.Sort == Sort.List ? "; use all(), exists() or an index" : "";
            throw new ExpressionMistake(field, $"{type} has no field '{field.Text}'{advice}");
        }

        if (type.Member(field.Text) is not { } member)
        {
            bool hyphenated =
                type.Members.Keys.Any(name => name.StartsWith($"{field.Text}-", StringComparison.Ordinal));
            string advice = hyphenated ? " (write a name that has a hyphen as ['a-b'] or in backquotes)" : "";
            throw new ExpressionMistake(
                field, Spelling.Unknown(type.MemberNoun, field.Text, type.Members.Keys) + advice);
        }

        Needs |= member.Needs;
        return member;
    }

    private Bound Variable(Name name, Context context, DataType? expected)
    {
        if (Array.FindLast(context.Locals, local => local.Name == name.Text).Value is { } local)
        {
            return local;
        }

        if (context.Variables.Members.ContainsKey(name.Text))
        {
            return Read(new Bound(context.Variables, TheSubject.Instance) { Key = "" }, name, name, context);
        }

        if (context.Vocabulary.Find(name) is null)
        {
            var known = context.Locals.Select(l => l.Name).Concat(context.Variables.Members.Keys)
                .Concat(context.Vocabulary.Names);
            string variables = string.Join(", ", context.Variables.Members.Keys);
            throw new ExpressionMistake(
                name, $"{Spelling.Unknown("name", name.Text, known)} (the variables here are {variables})");
        }

        return Expand(name, [], context, expected);
    }

    /// <summary>A named expression is checked where it is used, so it sees that rule's variables and guards.</summary>
    private Bound Expand(Name name, Expr[] arguments, Context context, DataType? expected)
    {
        Definition definition = context.Vocabulary.Find(name)!;
        (string[] parameters, Expr body) = definition;
        if (_expanding.Contains(definition) || arguments.Length != parameters.Length)
        {
            throw new ExpressionMistake(name, arguments.Length != parameters.Length
                ? $"'{name.Text}' takes {Printable.Count(parameters.Length, "argument")}"
                : $"'{name.Text}' is defined by itself");
        }

        (string, Bound)[] locals =
            [.. parameters.Zip(arguments, (parameter, argument) => (parameter, Compile(argument, context)))];
        _expanding.Add(definition);
        try
        {
            return Compile(body, context with { Locals = locals }, expected);
        }
        catch (ExpressionMistake mistake) when (_expanding.Count == 1 && mistake.At.File != name.At.Source.At.File)
        {
            throw new ExpressionMistake(name, $"in '{name.Text}' ({mistake.At}): {mistake.Message}");
        }
        finally
        {
            _expanding.Remove(definition);
        }
    }

    private Bound Element(Subscript subscript, Context context)
    {
        Bound target = Compile(subscript.Target, context);
        if (target.Type.Sort == Sort.Record)
        {
            return Read(target, FieldName(subscript.Index), subscript, context);
        }

        if (target.Type.Sort != Sort.List)
        {
            throw new ExpressionMistake(subscript, $"{target.Type} cannot be indexed");
        }

        Bound index = Typed(subscript.Index, context, DataType.Int);
        return new Bound(target.Type.Element!, frame =>
        {
            var list = (IReadOnlyList<object>)target.Run(frame);
            var at = (BigInteger)index.Run(frame);
            return at.Sign >= 0 && at < list.Count
                ? list[(int)at]
                : throw new EvaluationException($"the index in {Quote(subscript)} is outside a list of {list.Count}");
        })
        {
            Key = target.Key is not null && (index.Constant ?? index.Key) is { } position
                ? $"{target.Key}[{position}]"
                : null,
        };
    }

    public static Name FieldName(Expr index) => index is Literal { Value: string text }
        ? new Name(index.At, text)
        : throw new ExpressionMistake(
            index, "a field or attribute is named by a string in quotes, so that it can be checked");

    private Bound List(ListOf list, Context context, DataType? expected)
    {
        if (list.Items.Length == 0)
        {
            return Bound.Of(
                expected?.Sort == Sort.List
                    ? expected
                    : throw new ExpressionMistake(list, "this empty list has no type"), Array.Empty<object>());
        }

        Bound first = Compile(
            list.Items.FirstOrDefault(item => item is not Literal) ?? list.Items[0], context, expected?.Element);
        Bound[] items = [.. list.Items.Select(item => Typed(item, context, first.Type))];
        var type = DataType.ListOf(first.Type);
        return Array.TrueForAll(items, item => item.Constant is not null)
            ? Bound.Of(type, Array.ConvertAll(items, item => item.Constant!))
            : new Bound(type, frame => Array.ConvertAll(items, item => item.Run(frame)));
    }

    private Bound Choose(Conditional choice, Context context, DataType? expected)
    {
        Bound condition = Condition(choice.Condition, context);
        (Bound then, Bound otherwise) =
            Pair(
                choice.Then, context.Given(condition.IfTrue), choice.Otherwise, context.Given(condition.IfFalse),
                expected);
        if (!then.Type.IsLike(otherwise.Type))
        {
            throw new ExpressionMistake(choice, $"the two branches differ in type: {then.Type} and {otherwise.Type}");
        }

        // The range of one branch says nothing about the other.
        DataType type = then.Type.Asn is null or { Range: null, Values: null, Kind: not Syntax.Kind.Text }
            ? then.Type
            : Literals.Unconstrained(then.Type);
        return condition.Constant is bool always
            ? always ? then : otherwise
            : new Bound(type, new Choice(condition.Code, then.Code, otherwise.Code));
    }
}
