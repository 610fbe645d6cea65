using System.Buffers;
using System.Numerics;
using System.Text;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Holds each constant of one rule against the domain of what it is compared with.</summary>
internal sealed class ConstantLint(LintContext lint, CompiledParts parts, Domains domains)
{
    private static readonly SearchValues<char> PatternSyntax = SearchValues.Create(@"\.+*?()|[]{}^$");

    private static readonly Dictionary<string, Func<string, string, bool>> Searches = new()
    {
        ["contains"] = (text, part) => text.Contains(part, StringComparison.Ordinal),
        ["indexOf"] = (text, part) => text.Contains(part, StringComparison.Ordinal),
        ["startsWith"] = (text, part) => text.StartsWith(part, StringComparison.Ordinal),
        ["endsWith"] = (text, part) => text.EndsWith(part, StringComparison.Ordinal),
    };

    public void Observe(Expr part)
    {
        switch (part)
        {
            case Infix { Operator: "==" or "!=" } equality:
                CheckEqual(equality.Left, equality.Right);
                CheckEqual(equality.Right, equality.Left);
                break;
            case Infix { Operator: "<" or "<=" or ">" or ">=" } order:
                CheckOrder(order, order.Left, order.Right, order.Operator is "<" or ">=");
                CheckOrder(order, order.Right, order.Left, order.Operator is ">" or "<=");
                break;
            case Infix { Operator: "in" } membership:
                Check(membership.Left, domains.Of(membership.Left), membership.Right);
                CheckElements(membership.Right, membership.Left);
                break;
            case Subscript lookup when parts[lookup.Target]?.Type.Kind == ValueKind.Map:
                Check(lookup.Index, domains.Of(lookup.Index), lookup.Target);
                break;
            case Call call when CompiledParts.OperandsOf(call) is [var first, var second, ..]:
                CheckCall(call, first, second);
                break;
        }
    }

    private void CheckCall(Call call, Expr first, Expr second)
    {
        string function = call.Function.Text;
        if (parts[first]?.Type.Kind == ValueKind.List)
        {
            if (function is "contains" or "intersects" or "indexOf")
            {
                CheckElements(first, second);
                CheckElements(second, first);
            }
        }
        else if (parts[second]?.Constant is string text)
        {
            Domain domain = domains.AsText(first);
            string? reason = function == "matches" ? WhyNoMatch(domain, text, second) : null;
            if (Searches.TryGetValue(function, out var search))
            {
                reason = domain.WhyNotPart(text, search);
            }

            if (reason is not null)
            {
                lint.Warn(call.At.Mark, $"{function}() never finds {Show(text, null)} in {first.Quoted}: {reason}");
            }
        }
    }

    private string? WhyNoMatch(Domain domain, string source, Expr at)
    {
        if (domain is { Words: [_, ..] words, HasNumerals: false, Fallback: null })
        {
            Pattern pattern = lint.Book.Vocabulary.CompilePattern(source, at);
            bool canMatch = Array.Exists(words, word => !Ascii.IsValid(word) || pattern.IsMatch(word));
            return canMatch ? null : $"it is one of {Printable.Shorten(string.Join(", ", words), 80)}";
        }

        // Only a pattern of plain texts, with .* between them, is looked into. A match must have each of them.
        string[] texts = source.TrimStart('^').TrimEnd('$').Split(".*");
        if (Array.Exists(texts, text => text.AsSpan().ContainsAny(PatternSyntax)))
        {
            return null;
        }

        return texts.Select(text => domain.WhyNotPart(text, Searches["contains"])).OfType<string>().FirstOrDefault();
    }

    private void CheckEqual(Expr value, Expr constant)
    {
        if (parts[value]?.Type.Kind == ValueKind.List)
        {
            CheckElements(value, constant);
        }
        else
        {
            Check(value, domains.Of(value), constant);
        }
    }

    private void CheckElements(Expr list, Expr constant)
    {
        if (domains.Of(list) is { Element: { } element, Fallback: null or object[] { Length: 0 } })
        {
            Check(list, element, constant, "never holds");
        }
    }

    /// <summary>A bound must have possible values on both its sides.</summary>
    /// <param name="order">The comparison.</param>
    /// <param name="value">One of its sides.</param>
    /// <param name="constant">The other, which is the bound.</param>
    /// <param name="boundIsAbove">A value that equals the bound counts with those above it.</param>
    private void CheckOrder(Infix order, Expr value, Expr constant, bool boundIsAbove)
    {
        if (parts[constant]?.Constant is not BigInteger bound
            || domains.Of(value) is not { Range: { } range, Fallback: null })
        {
            return;
        }

        BigInteger lastBelow = boundIsAbove ? bound - 1 : bound;
        if (lastBelow < range.Low || lastBelow >= range.High)
        {
            lint.Warn(
                order.At.Mark, $"{order.Quoted} has one result for every value, as it counts {Domain.Show(range)}");
        }
    }

    /// <summary>Checks a constant, each entry of a constant list, or each key of a constant map.</summary>
    private void Check(Expr value, Domain domain, Expr constant, string verdict = "is never")
    {
        DataType? type = parts[constant]?.Type;
        object[] entries = EntriesOf(constant);
        string?[] reasons = Array.ConvertAll(entries, entry => domain.WhyNot(entry, lint.Schema));

        // A named list may serve several facts, such as hashes and ciphers. It must be of some use to each.
        bool isShared = constant is not (Literal or ListOf or MapOf) && reasons.Contains(null);
        for (int at = 0; at < entries.Length; at++)
        {
            object entry = isShared ? (constant.At.Text, at) : new object();
            if (reasons[at] is { } reason)
            {
                string shown = Show(entries[at], type?.Key ?? type?.Element ?? type);
                lint.WarnUnlessSoundElsewhere(constant, $"{value.Quoted} {verdict} {shown}: {reason}", entry);
            }
            else if (isShared)
            {
                lint.NoteSound(constant, entry);
            }
        }
    }

    private object[] EntriesOf(Expr constant)
    {
        // A list from a file is no constant to the compiler, but it needs no package either. The other spellings of
        // entries with invisible characters stand last, and have a warning of their own.
        if (constant is Name name && lint.Book.Vocabulary.Find(name)?.Body is ListOf list
            && parts[constant] is { Path: null } compiled
            && (list.IsData ? compiled.Evaluate(null!) : compiled.Constant) is object[] all)
        {
            return [.. all.Take(list.Items.Length)];
        }

        return parts[constant]?.Constant switch
        {
            null => [],
            object[] entries => entries,
            Dictionary<object, object> map => [.. map.Keys],
            var one => [one],
        };
    }

    private string Show(object constant, DataType? type) => constant switch
    {
        string oid when type?.Kind == ValueKind.Oid => lint.Schema.NameOf(oid),
        string text => $"'{Printable.Shorten(text, 60)}'",
        ReadOnlyMemory<byte> bytes => $"the bytes {Printable.Shorten(Convert.ToHexStringLower(bytes.Span), 16)}",
        _ => $"{constant}",
    };
}
