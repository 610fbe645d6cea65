namespace CmsRules.Core.Expressions;

/// <summary>
/// Type-checks expressions and compiles them. It follows which optional values are guarded at each point, and refuses
/// what could fail on an absent value.
/// </summary>
internal sealed class Compiler(Vocabulary vocabulary, CompilerHooks? hooks = null)
{
    private const int MaxDepth = 150;
    private const int MaxParts = 20_000;
    private const int MaxConstantSteps = 100_000;

    private readonly List<Definition> _expanding = [];
    private readonly List<ExpressionMistake> _mistakes = [];
    private int _depth;
    private int _parts;
    private int _slots;

    public Vocabulary Vocabulary { get; } = vocabulary;

    /// <summary>
    /// The id of the rule that is being compiled, for mistakes in the named expressions that it calls.
    /// </summary>
    public string? RuleId { get; init; }

    /// <summary>The expression is no rule, so it is no mistake if its result is settled beforehand.</summary>
    public bool IsCalculator { get; init; }

    /// <summary>The host's inputs without which the expressions compiled so far have no value.</summary>
    public int Needs { get; set; }

    public bool NeedsGuards => !IsCalculator && hooks?.NeedsNoGuards != true;

    /// <summary>A place for a loop's variable. Each loop has its own, so that any can run inside any other.</summary>
    public int NewSlot() => _slots++;

    /// <summary>Compiles a whole expression; null after reporting its mistakes.</summary>
    public TypedExpression? Compile(Func<Expr> parse, Context context, DataType? wanted, YamlBinder binder)
    {
        TypedExpression? result = null;
        try
        {
            result = wanted is null ? Compile(parse(), context) : Typed(parse(), context, wanted);
        }
        catch (ExpressionMistake mistake)
        {
            _mistakes.Add(mistake);
        }

        _mistakes.ForEach(mistake => binder.Add(mistake.At, mistake.Message));
        result = _mistakes.Count == 0 ? result : null;
        _mistakes.Clear();
        return result;
    }

    /// <summary>Compiles a part. A literal takes its meaning from the type that it is expected to have.</summary>
    public TypedExpression Compile(Expr expression, Context context, DataType? expected = null)
    {
        expression = hooks?.Rewrite?.Invoke(expression) ?? expression;
        if (_depth >= MaxDepth || ++_parts > MaxParts)
        {
            throw new ExpressionMistake(
                expression, "the expression is too large, with its named expressions written out");
        }

        if (context.IsTested && expression is not (Select or Subscript))
        {
            context = context with { IsTested = false };
        }

        _depth++;
        try
        {
            TypedExpression result = expression switch
            {
                Literal literal => Literals.Scalar(literal, expected, Vocabulary.Schema),
                ListOf list => Literals.List(this, list, context, expected),
                MapOf map => Literals.Map(this, map, context, expected),
                Name name => Variable(name, context, expected),
                Select or Subscript => new FieldAccess(this, context).Read(expression),
                Call { Target: null } call when Vocabulary.Find(call.Function) is not null =>
                    Expand(call.Function, call.Arguments, context, expected),
                Call call => new CallCompiler(this, call, context).Compile(),
                Conditional choice => LogicalOperators.Conditional(this, choice, context, expected),
                Unary { Operator: "!" } not => LogicalOperators.Not(this, not, context),
                Infix { Operator: "&&" or "||" } infix => LogicalOperators.AndOr(this, infix, context),
                Infix { Operator: "in" } infix => Comparisons.Membership(this, infix, context),
                Unary minus => Arithmetic.Negate(this, minus, context),
                Infix { Operator: "+" or "-" or "*" or "/" or "%" } infix => Arithmetic.Compile(this, infix, context),
                _ => Comparisons.Compile(this, (Infix)expression, context),
            };
            return hooks?.Observe?.Invoke(expression, context, result) ?? result;
        }
        finally
        {
            _depth--;
        }
    }

    public TypedExpression Typed(Expr expression, Context context, DataType wanted, string advice = "")
    {
        TypedExpression result = Compile(expression, context, wanted);
        if (result.Type.IsLike(wanted))
        {
            return result;
        }

        advice = result.Type.Kind == ValueKind.Optional ? result.Type.OptionalAdvice : advice;
        throw new ExpressionMistake(
            expression, $"expected {wanted} here, but {expression.Quoted} is {result.Type}{advice}");
    }

    /// <summary>
    /// Compiles a condition. A mistake in it is noted, and the conditions beside it are still checked.
    /// </summary>
    public TypedExpression Condition(Expr expression, Context context)
    {
        try
        {
            return Typed(expression, context, DataType.Bool);
        }
        catch (ExpressionMistake mistake) when (_parts <= MaxParts)
        {
            _mistakes.Add(mistake);
            FlowState all = FlowState.AllPresent;
            return TypedExpression.Test(_ => false) with { IfTrue = all, IfFalse = all };
        }
    }

    /// <summary>
    /// Compiles two parts that should be alike, the literal one last so that the other gives it a type.
    /// </summary>
    public (TypedExpression Left, TypedExpression Right) Pair(
        Expr left, Context leftContext, Expr right, Context rightContext, DataType? expected = null)
    {
        if (IsLiteral(left) && !IsLiteral(right))
        {
            TypedExpression second = Compile(right, rightContext, expected);
            return (Compile(left, leftContext, second.Type), second);
        }

        TypedExpression first = Compile(left, leftContext, expected);
        return (first, Compile(right, rightContext, first.Type));
    }

    /// <summary>The expression itself, or what it names.</summary>
    public Expr Resolve(Expr expression) =>
        (expression is Name name ? Vocabulary.Find(name)?.Body : null) ?? expression;

    public bool IsLiteral(Expr expression) => Resolve(expression) is Literal or ListOf or MapOf;

    /// <summary>
    /// Computes an expression at once if its operands are constants, so that a constant rule is seen.
    /// </summary>
    public TypedExpression Fold(TypedExpression result, Expr at, params TypedExpression[] operands)
    {
        if (Array.Exists(operands, operand => operand.Constant is null))
        {
            return result;
        }

        try
        {
            return TypedExpression.Of(result.Type, result.Evaluate(new Frame(new Quota("", MaxConstantSteps, ""))));
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            // In a calculation, the failure may yet be outweighed by the other side of && or ||.
            Refuse(true, at, problem is EvaluationException ? problem.Message : "this constant is too large");
            return result;
        }
    }

    /// <summary>Refuses a part of a rule that would check nothing.</summary>
    public void Refuse(bool isInert, Expr at, string message)
    {
        if (isInert && !IsCalculator)
        {
            throw new ExpressionMistake(at, message);
        }
    }

    private TypedExpression Variable(Name name, Context context, DataType? expected)
    {
        if (Array.FindLast(context.Locals, local => local.Name == name.Text).Value is { } local)
        {
            return local;
        }

        if (context.Variables.Members.TryGetValue(name.Text, out Member? variable))
        {
            Needs |= variable.Needs;
            Evaluator read = variable.Read ?? (frame => variable.Find(frame, frame) ?? throw new UnreadableException());
            return new TypedExpression(variable.Type, read) { Path = AccessPath.Of(name.Text) };
        }

        if (Vocabulary.Find(name) is not null)
        {
            return Expand(name, [], context, expected);
        }

        var names = context.Variables.Members.Keys;
        var known = context.Locals.Select(it => it.Name).Concat(names).Concat(Vocabulary.Names);
        throw new ExpressionMistake(name, name.Text == "null"
            ? "there is no null; test for a value with has()"
            : $"{Spelling.DidYouMean("name", name.Text, known)} (the variables here are {string.Join(", ", names)})");
    }

    /// <summary>A named expression is checked where it is used, so it sees that rule's variables and guards.</summary>
    private TypedExpression Expand(Name name, Expr[] arguments, Context context, DataType? expected)
    {
        Definition definition = Vocabulary.Find(name)!;
        (string[] parameters, Expr body) = definition;
        if (_expanding.Contains(definition) || arguments.Length != parameters.Length)
        {
            throw new ExpressionMistake(name, arguments.Length != parameters.Length
                ? $"'{name.Text}' takes {Printable.Count(parameters.Length, "argument")}"
                : $"'{name.Text}' is defined by itself");
        }

        var locals = parameters.Zip(arguments, (parameter, argument) => (parameter, Compile(argument, context)));
        context = context with { Locals = [.. locals] };
        int before = _mistakes.Count;
        _expanding.Add(definition);
        try
        {
            return Compile(body, context, expected);
        }
        catch (ExpressionMistake mistake) when (_expanding.Count == 1)
        {
            throw WithCaller(mistake, name);
        }
        finally
        {
            _expanding.Remove(definition);
            for (int at = before; at < _mistakes.Count && _expanding.Count == 0; at++)
            {
                _mistakes[at] = WithCaller(_mistakes[at], name);
            }
        }
    }

    /// <summary>A mistake in a named expression may be its caller's, so it has both places.</summary>
    private ExpressionMistake WithCaller(ExpressionMistake mistake, Name call)
    {
        string caller = RuleId is null ? "" : $" by the rule '{RuleId}'";
        return mistake.At.File == call.At.Source.At.File
            ? new ExpressionMistake(mistake.At, $"{mistake.Message} ('{call.Text}' is used{caller} at {call.At.Mark})")
            : new ExpressionMistake(call, $"in '{call.Text}' ({mistake.At}): {mistake.Message}");
    }
}
