using System.Numerics;
using CmsRules.Authoring.Import.Parsing;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Turns a subtype constraint (X.680 §49 to §51) into a size, a range or a list of values.</summary>
internal sealed class ConstraintReader(ValueReader values, WarningLog log)
{
    private const int MaxListedNumbers = 256;

    /// <summary>Gives the entry with as much of the constraint as can be expressed, and warns of the rest.</summary>
    public TypeEntry Apply(TypeEntry entry, Token at, Token[] constraint, Scope scope, ScopedType underlying)
    {
        // What follows "!" is an exception specification, which does not limit the values.
        Token[] set = constraint.Split("!")[0];
        if (IsExtensible(set))
        {
            log.Comment($"({set.Show()}) is extensible, so other values are allowed too.");
            return entry;
        }

        if (Array.Find(set, token => scope.Arguments.GetValueOrDefault(token.Syntax) is []) is { } parameter)
        {
            log.Comment($"({set.Show()}) is not checked, as the parameter {parameter} has no value here.");
            return entry;
        }

        bool isUnion = set.Split("|", "UNION").Count > 1;
        foreach (Token[] part in isUnion ? [set] : set.Split("^", "INTERSECTION"))
        {
            try
            {
                entry = part.Inside("(") is { } inner
                    ? Apply(entry, at, inner, scope, underlying)
                    : Restrict(entry, part, scope, underlying);
            }
            catch (ValueException problem)
            {
                log.Warn(at, $"the constraint ({part.Show()}) is not checked: {problem.Message}");
            }
        }

        return entry;
    }

    private static bool IsExtensible(Token[] set) => set.Split(",").Exists(part => part is [{ Syntax: "..." }]);

    private TypeEntry Restrict(TypeEntry entry, Token[] set, Scope scope, ScopedType underlying)
    {
        List<Token[]> parts = Alternatives(set);
        Kind? kind = TypeKinds.Of(underlying.Type) ?? throw new ValueException("its type is not known");
        bool hasSize = kind is Kind.Text or Kind.OctetString or Kind.BitString or Kind.SequenceOf or Kind.SetOf;
        if (hasSize && parts.TrueForAll(IsSizeConstraint))
        {
            return RestrictSize(entry, parts.ConvertAll(part => part[2..^1]), scope, underlying);
        }

        if (kind is not (Kind.Integer or Kind.Text) || !parts.TrueForAll(IsValueOrRange))
        {
            throw new ValueException("the rule language has no such constraint");
        }

        if (kind == Kind.Text)
        {
            return WithValues(entry, parts.Select(part => YamlText.Quote(values.Text(part, scope))));
        }

        var allowed = Bounds.Union(parts.Select(part => Range(part, scope, values.Names(underlying))));

        // A few numbers with gaps between them read best as a list. An open end makes the count null.
        BigInteger? count = allowed.Parts().Aggregate((BigInteger?)0, (sum, each) => sum + each.High - each.Low + 1);
        if (allowed.Gaps.Length > 0 && count <= MaxListedNumbers)
        {
            return WithValues(entry, allowed.Parts().SelectMany(each =>
                Enumerable.Range(0, (int)(each.High - each.Low + 1)!.Value).Select(step => $"{each.Low + step}")));
        }

        return entry with { Range = Checked(allowed.Intersect(entry.Range)) };
    }

    private static bool IsSizeConstraint(Token[] part) =>
        part is [{ Syntax: "SIZE" }, ..] && part[1..].Inside("(") is not null;

    private static bool IsValueOrRange(Token[] part) => part switch
    {
        [] => false,
        [{ Syntax: "MIN" }, ..] => true,
        [_, { Syntax: "." }, ..] => true, // Module.value
        [{ IsUpper: true }, ..] => false, // A type, or a keyword such as FROM or PATTERN.
        _ => true,
    };

    private TypeEntry RestrictSize(TypeEntry entry, List<Token[]> sizes, Scope scope, ScopedType underlying)
    {
        if (sizes.Find(IsExtensible) is { } extensible)
        {
            log.Comment($"SIZE ({extensible.Show()}) is extensible, so other sizes are allowed too.");
            return entry;
        }

        var size = Bounds.Union(sizes.SelectMany(Alternatives).Select(part => Range(part, scope, null)));

        // X.690 §11.2.2: trailing zero bits are left out of named bits, whatever the least size.
        if (TypeKinds.Of(underlying.Type) == Kind.BitString && values.Names(underlying).Count > 0)
        {
            size = new Bounds(0, size.High);
        }

        return entry with { Size = Checked(size.Intersect(entry.Size)) };
    }

    private static List<Token[]> Alternatives(Token[] set) =>
    [
        .. set.Split("|", "UNION").SelectMany(part => part.Inside("(") is { } inner ? Alternatives(inner) : [part]),
    ];

    private static TypeEntry WithValues(TypeEntry entry, IEnumerable<string> allowed)
    {
        string[] common = [.. allowed.Intersect(entry.Values ?? allowed)];
        return common.Length > 0 ? entry with { Values = common } : throw new ValueException("no value fits it");
    }

    private Bounds Range(Token[] range, Scope scope, IReadOnlyDictionary<string, BigInteger>? names)
    {
        BigInteger Number(Token[] value) => values.Integer(value, scope, names);
        if (range.Split("..") is not [var from, var to])
        {
            return new Bounds(Number(range), Number(range));
        }

        BigInteger? low = from switch
        {
            [{ Syntax: "MIN" }] => null,
            [.. var value, { Syntax: "<" }] => Number(value) + 1,
            _ => Number(from),
        };
        BigInteger? high = to switch
        {
            [{ Syntax: "MAX" }] => null,
            [{ Syntax: "<" }, .. var value] => Number(value) - 1,
            _ => Number(to),
        };
        return Checked(new Bounds(low, high));
    }

    private static Bounds Checked(Bounds range) =>
        range.Parts().Any() ? range : throw new ValueException("no value fits it");
}
