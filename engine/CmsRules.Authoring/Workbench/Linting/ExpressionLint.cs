using System.Numerics;
using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>
/// Looks at each part of one rule's expressions as it is compiled, and shows it to the general checks. Each method
/// named <c>Of…</c> looks for a misuse of the language itself, and returns the warning or null.
/// </summary>
internal sealed partial class ExpressionLint
{
    private readonly Rule _rule;
    private readonly LintContext _lint;
    private readonly CompiledParts _parts = new();
    private readonly Domains _domains;
    private readonly ConstantLint _constants;
    private readonly PresenceLint _presence;
    private readonly PathLint _path;

    public ExpressionLint(Rule rule, LintContext lint)
    {
        (_rule, _lint) = (rule, lint);
        _domains = new Domains(rule, lint.Schema, _parts);
        _constants = new ConstantLint(lint, _parts, _domains);
        _presence = new PresenceLint(rule, lint, _parts);
        _path = new PathLint(rule, lint, _parts);
    }

    /// <summary>Compiles the rule again, and warns. The caller is shown each part too.</summary>
    public void Check(Action<Expr> visit)
    {
        Expr Enter(Expr part)
        {
            visit(part);
            _parts.Enter(part);
            return part;
        }

        Mutant.Reload(_rule, _rule.Source, _lint.Book, new CompilerHooks { Rewrite = Enter, Observe = Observe });
        _path.Finish();
    }

    private TypedExpression Observe(Expr part, Context context, TypedExpression compiled)
    {
        _parts.Leave(part, compiled);
        _domains.Observe(part, compiled);
        _presence.Observe(part, context, compiled);
        _path.Observe(part, context);
        if (part.At.Source.At.IsBuiltIn)
        {
            return compiled;
        }

        string? warning = OfTimeZone(part);
        if (!context.IsMessage)
        {
            _constants.Observe(part);
            warning ??= OfMisuse(part) ?? OfRedundantTest(part, context, compiled);
        }

        if (warning is not null)
        {
            _lint.Warn(part.At.Mark, warning);
        }

        return compiled;
    }

    private string? OfMisuse(Expr part) => part switch
    {
        Call { Function.Text: "size" } call => OfSize(call),
        Call { Function.Text: "matches", Arguments: [.., var pattern] } => OfPattern(pattern),
        Infix { Operator: not ("&&" or "||") } infix => OfKeySize(infix),
        _ => null,
    };

    /// <summary>Tries a function of time with its constant zone. If that fails for one time, it does for all.</summary>
    private string? OfTimeZone(Expr part)
    {
        if (part is not Call call || CompiledParts.OperandsOf(call) is not [var time, var zone]
            || _parts[time]?.Type != DataType.Timestamp || Constant(zone) is not string name)
        {
            return null;
        }

        Function? function = _lint.Book.Vocabulary.Functions
            .Find(known => known.Name == call.Function.Text && known.Parameters.Length == 2);
        try
        {
            function?.Run(new Arguments(null!, [Instant.OfSeconds(0), name]));
            return null;
        }
        catch (EvaluationException problem)
        {
            return $"this rejects every package that it runs on: {problem.Message}";
        }
    }

    private string? OfSize(Call call) => Sized(call)?.Type.Asn?.Kind == Kind.BitString
        ? "size() counts the bytes of a BIT STRING; for its bits, write bitLength()"
        : null;

    private string? OfKeySize(Infix infix)
    {
        (Expr size, Expr bound) = infix.Left is Call ? (infix.Left, infix.Right) : (infix.Right, infix.Left);
        bool isUsualInBits = Constant(bound) is BigInteger number && (number == 128 || number == 192 || number == 256);
        return isUsualInBits && size is Call { Function.Text: "size" } call && Sized(call)?.Type == DataType.Secret
            ? $"size() counts bytes, and {Constant(bound)} looks like bits; to compare bits, write size(...) * 8"
            : null;
    }

    private string? OfPattern(Expr pattern)
    {
        if (Constant(pattern) is not string source)
        {
            return null;
        }

        if (_lint.Book.Vocabulary.CompilePattern(source, pattern).NotRe2 is { } part)
        {
            return $"a pattern has the syntax of RE2, which has no {part}; it is read here as .NET reads it";
        }

        return RepeatedClass().IsMatch(source)
            ? "matches() looks for a match anywhere in the text; for all of it, anchor the pattern with ^ and $"
            : null;
    }

    /// <summary>A test whose result follows from the tests before it, such as those in <c>when</c>.</summary>
    private string? OfRedundantTest(Expr part, Context context, TypedExpression test)
    {
        if (part is not (Call { Function.Text: "has" } or Infix { Operator: "==" or "!=" or "in" }))
        {
            return null;
        }

        bool IsRuledOut(FlowState outcome) => outcome.Equalities.Any(one =>
            context.Known.Equalities.Any(other => one.Excludes(other) || other.Excludes(one)));
        bool isGuarded = test.IfTrue.Present is [_, ..] present && present.All(context.Known.Present.Contains);

        // A test in a named expression may be redundant for this rule, and yet needed by another rule that calls it.
        Mark at = part.At.Source.At;
        bool isInRule = at.File == _rule.Source.At.File
            && at.Index >= _rule.Source.At.Index && at.Index < _rule.Source.End;
        if (!isInRule)
        {
            return null;
        }

        if (IsRuledOut(test.IfTrue))
        {
            return $"after the tests before it, {part.Quoted} is always false";
        }

        if (IsRuledOut(test.IfFalse) || isGuarded)
        {
            return $"after the tests before it, {part.Quoted} is always true";
        }

        return null;
    }

    [GeneratedRegex(@"^(\[[^\]]*\]+|\\[dw])([+*]|\{\d*,?\d*\})$")]
    private static partial Regex RepeatedClass();

    private TypedExpression? Sized(Call call) => _parts[call.Target ?? call.Arguments[0]];

    private object? Constant(Expr expression) => _parts[expression]?.Constant;
}
