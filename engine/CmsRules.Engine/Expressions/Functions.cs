using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>Compiles one call. <c>size(x)</c> and <c>x.size()</c> are the same, and so for every function.</summary>
internal sealed class Functions(Compiler compiler, Call call, Context context)
{
    public static readonly string[] Names =
    [
        "has", "size", "matches", "startsWith", "endsWith", "contains", "int", "string", "timestamp", "duration",
        "bytes", "hex", "indexOf", "distinct", "flatten", .. Comprehensions.Names,
    ];

    /// <summary>The functions whose names a rule file may use for its own expressions.</summary>
    public static readonly string[] Unreserved = ["isDn", "sameDn"];

    private readonly Expr[] _arguments = call.Target is null or Name { Text: "sets" }
        ? call.Arguments
        : [call.Target, .. call.Arguments];

    private string Function => call.Function.Text;

    public Bound Compile() => (Function, _arguments.Length) switch
    {
        ("contains" or "intersects", 2) when call.Target is Name { Text: "sets" } => Sets(),
        ("has", 1) => Has(),
        ("size", 1) => Size(Argument(0)),
        ("matches", 2) => Matches(),
        ("startsWith", 2) => OfTexts((text, part) => text.StartsWith(part, StringComparison.Ordinal)),
        ("endsWith", 2) => OfTexts((text, part) => text.EndsWith(part, StringComparison.Ordinal)),
        ("contains", 2) => OfTexts((text, part) => text.Contains(part, StringComparison.Ordinal)),
        ("int" or "string" or "timestamp" or "duration" or "bytes" or "hex", 1) => Convert(Argument(0)),
        ("isDn", 1) => Apply(DataType.Bool, Octets(0), (_, encoded) => Values.Box(!NameIn(encoded).IsMalformed)),
        ("sameDn", 2) => SameDn(Octets(0), Octets(1)),
        ("indexOf", 2) => IndexOf(List(0)),
        ("distinct", 1) => Distinct(List(0)),
        ("flatten", 1) => Flatten(List(0)),
        (_, 3) or ("map", 4) when Comprehensions.Names.Contains(Function) =>
            Comprehensions.Compile(compiler, call, List(0), _arguments[1..], context),
        _ when Names.Contains(Function) || Unreserved.Contains(Function) => throw new ExpressionMistake(
            call, $"{Function}() has the wrong number of arguments here"),
        _ => throw new ExpressionMistake(
            call.Function, Spelling.Unknown("function", Function, Names.Concat(context.Vocabulary.Names))),
    };

    private Bound Has() => _arguments[0] switch
    {
        Select select => compiler.Presence(compiler.Compile(select.Target, context), select.Field, call),
        Subscript { Index: Literal { Value: string } } item =>
            compiler.Presence(compiler.Compile(item.Target, context), Compiler.FieldName(item.Index), call),
        var other => throw new ExpressionMistake(
            other, "has() takes a field, as in has(value.priority); a name with a hyphen goes in backquotes"),
    };

    private Bound Size(Bound of)
    {
        Code code = of.Code;
        Func<Frame, object> size = of.Type.Sort switch
        {
            Sort.String => frame => Values.Box(Leaves.Characters(Values.Text(code.Run(frame)))),
            Sort.Bytes => frame => Values.Box(((ReadOnlyMemory<byte>)code.Run(frame)).Length),
            Sort.List => frame => Values.Box(((IReadOnlyList<object>)code.Run(frame)).Count),
            Sort.Secret => frame => Values.Box(code.Record(frame).Bytes.Length),
            _ => throw Misapplied(of),
        };
        Bounds range = (of.Type.Sort == Sort.String ? of.Type.Asn?.Size : null) ?? new Bounds(0, null);
        var count = new DataType(Sort.Int, "int") { Asn = new AsnType("int") { Range = range } };
        return Operators.Fold(new Bound(count, size), call, of);
    }

    private Bound Matches()
    {
        Bound text = TextArgument(0);
        Lazy<Regex> pattern = compiler.Typed(_arguments[1], context, DataType.String).Constant is string source
            ? Patterns.Compile(source, _arguments[1])
            : throw new ExpressionMistake(_arguments[1], "a pattern must be a literal, so that it can be checked");
        return Apply(DataType.Bool, text, (frame, value) =>
        {
            frame.Step(Values.Text(value).Length / 64);
            return Values.Box(pattern.Value.IsMatch(Values.Text(value)));
        });
    }

    private Bound OfTexts(Func<string, string, bool> test)
    {
        (Bound text, Bound part) = (TextArgument(0), compiler.Typed(_arguments[1], context, DataType.String));
        var bound = new Bound(
            DataType.Bool, frame => Values.Box(test(Values.Text(text.Run(frame)), Values.Text(part.Run(frame)))));
        return part.Constant is ""
            ? throw new ExpressionMistake(call, "every text has the empty text in it, so this checks nothing")
            : Operators.Fold(bound, call, text, part);
    }

    private Bound Convert(Bound from) => (Function, from.Type.Sort) switch
    {
        ("int", Sort.Int) => Apply(DataType.Int, from, (_, value) => value),
        ("int", Sort.Timestamp) => Apply(DataType.Int, from, (_, value) => ((Instant)value).Seconds),
        ("int", Sort.String) => Parse(DataType.Int, from, text => Bounds.TryInteger(text), "a whole number"),
        ("timestamp", Sort.Int) => Apply(DataType.Timestamp, from, (_, value) => Instant.OfSeconds((BigInteger)value)),
        ("timestamp", Sort.String) =>
            Parse(
                DataType.Timestamp, from, text => Instant.TryParse(text) is { } time ? Instant.Of(time) : null,
                "a time such as 2027-01-01T00:00:00Z"),
        ("duration", Sort.String) => Parse(
            DataType.Duration, from, ParseDuration, "a duration in d, h, m and s, such as 90d or 1h30m"),
        ("hex", Sort.String) => Parse(
            DataType.Bytes, from,
            text => Armor.TryHex(text) is { } bytes ? new ReadOnlyMemory<byte>(bytes) : (object?)null, "hex digits"),
        ("bytes", Sort.String) => Apply(
            DataType.Bytes, from, (_, value) => new ReadOnlyMemory<byte>(Encoding.UTF8.GetBytes(Values.Text(value)))),
        ("string", Sort.Oid) => Apply(DataType.String, from, (_, value) => Oids.Show((string)value)),
        ("string", not (Sort.List or Sort.Record or Sort.Secret or Sort.Bytes)) => Apply(
            DataType.String, from,
            (frame, value) => Plain.Line(Values.ToPlain(value, from.Type, frame, context.Vocabulary.Schema))),
        _ => throw Misapplied(from),
    };

    private Bound Parse(DataType type, Bound from, Func<string, object?> parse, string expected) =>
        Apply(
            type, from,
            (_, text) => parse(Values.Text(text)) ?? throw new EvaluationException($"{Function}() expects {expected}"));

    private static Duration? ParseDuration(string text)
    {
        BigInteger seconds = 0;
        ReadOnlySpan<char> rest = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        do
        {
            int unit = rest.IndexOfAny("dhms");
            if (unit < 1 || !long.TryParse(rest[..unit], NumberStyles.None, null, out long count))
            {
                return null;
            }

            seconds += (BigInteger)count * rest[unit] switch { 'd' => 86400, 'h' => 3600, 'm' => 60, _ => 1 };
            rest = rest[(unit + 1)..];
        }
        while (!rest.IsEmpty);
        return new Duration((text[0] == '-' ? -seconds : seconds) * TimeSpan.TicksPerSecond);
    }

    private Bound SameDn(Bound one, Bound other) => Operators.Fold(
        new Bound(DataType.Bool, frame => Values.Box(NameIn(one.Run(frame)).Equals(NameIn(other.Run(frame))))),
        call, one, other);

    private static CmsRules.Names.DistinguishedName NameIn(object encoded) =>
        CmsRules.Names.DistinguishedName.Read(((ReadOnlyMemory<byte>)encoded).Span);

    private Bound Octets(int at) => compiler.Typed(_arguments[at], context, DataType.Bytes);

    private Bound IndexOf(Bound list)
    {
        Bound item = compiler.Typed(_arguments[1], context, Comparable(list));
        return new Bound(DataType.Int, frame =>
        {
            (object wanted, IReadOnlyList<object> items) = (item.Run(frame), Charged(frame, list.Run(frame)));
            int at = 0;
            while (at < items.Count && !Values.Equal(items[at], wanted))
            {
                at++;
            }

            return Values.Box(at < items.Count ? at : -1);
        });
    }

    private Bound Distinct(Bound list) =>
        Apply(
            DataType.ListOf(Comparable(list)), list,
            (frame, items) => Charged(frame, items).Distinct(Values.Comparer).ToArray());

    private Bound Flatten(Bound lists) => lists.Type.Element!.Sort == Sort.List
        ? Apply(
            lists.Type.Element, lists,
            (frame, items) => Charged(frame, items).SelectMany(inner => Charged(frame, inner)).ToArray())
        : throw Misapplied(lists);

    /// <summary>CEL's set extension: whether the first list has all of the second's elements, or any.</summary>
    private Bound Sets()
    {
        (Bound whole, Bound part) = compiler.Pair(_arguments[0], context, _arguments[1], context);
        if (whole.Type.Sort != Sort.List || !DataType.ListOf(Comparable(whole)).IsLike(part.Type))
        {
            throw new ExpressionMistake(
                call, $"sets.{Function}() takes two lists of one type, not {whole.Type} and {part.Type}");
        }

        bool all = Function == "contains";
        var bound = new Bound(DataType.Bool, frame =>
        {
            var (members, items) = ((IReadOnlyList<object>)whole.Run(frame), Charged(frame, part.Run(frame)));
            int at = 0;
            while (at < items.Count && frame.Contains(members, items[at]) == all)
            {
                at++;
            }

            return Values.Box((at == items.Count) == all);
        });
        return Operators.Fold(bound, call, whole, part);
    }

    private DataType Comparable(Bound list) =>
        list.Type.Element is { Sort: not Sort.Secret } element ? element : throw Misapplied(list);

    private static IReadOnlyList<object> Charged(Frame frame, object list)
    {
        frame.Step(((IReadOnlyList<object>)list).Count);
        return (IReadOnlyList<object>)list;
    }

    private Bound Apply(DataType type, Bound argument, Func<Frame, object, object> compute) =>
        Operators.Fold(new Bound(type, frame => compute(frame, argument.Run(frame))), call, argument);

    private Bound Argument(int at) => compiler.Compile(_arguments[at], context);

    private Bound TextArgument(int at) =>
        Argument(at) is var text && text.Type.Sort is Sort.String or Sort.Oid or Sort.Symbol
            ? text
            : throw Misapplied(text);

    private Bound List(int at) =>
        Argument(at) is var list && list.Type.Sort == Sort.List ? list : throw Misapplied(list);

    private ExpressionMistake Misapplied(Bound argument) => new(
        call.Function, $"{Function}() does not apply to {argument.Type}");
}
