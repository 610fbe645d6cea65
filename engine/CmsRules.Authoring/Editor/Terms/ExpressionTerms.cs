using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Editor.Terms;

/// <summary>
/// What may stand at a place in an expression. Only the parts that decide this are compiled, so a mistake beside them
/// does no harm.
/// </summary>
internal sealed class ExpressionTerms(Glossary glossary, Context context)
{
    private Context _context = context;

    private Vocabulary Vocabulary => glossary.Language.Vocabulary;

    public static Choices? At(Cursor cursor, Glossary glossary, bool isMessage)
    {
        int offset = OffsetOf(cursor);
        return Hyphenated(cursor, glossary, isMessage, offset) ?? At(cursor, glossary, isMessage, offset);
    }

    /// <summary>
    /// CEL reads <c>key-u</c> as a subtraction. If a name that may stand there begins with <c>key-</c>, the author is
    /// typing that name, and completion adds its backquotes.
    /// </summary>
    private static Choices? Hyphenated(Cursor cursor, Glossary glossary, bool isMessage, int offset)
    {
        string text = cursor.Scalar.Text;
        int start = offset;
        while (start > 0 && (Cursor.IsNameLetter(text, start - 1) || text[start - 1] == '-'))
        {
            start--;
        }

        string stem = text[start..offset];
        stem = stem[..(stem.LastIndexOf('-') + 1)];
        if (stem.Length == 0 || At(cursor, glossary, isMessage, start) is not { } first || first.Written.Contains('-'))
        {
            return null;
        }

        List<Term> names = [.. first.Terms.Where(term => term.Name.StartsWith(stem, StringComparison.Ordinal))];
        string rest = string.Concat(
            text[offset..].TakeWhile((letter, at) => letter == '-' || Cursor.IsNameLetter(text, offset + at)));
        return names.Count == 0 ? null : new Choices(text[start..offset] + rest, first.Start, names);
    }

    private static Choices? At(Cursor cursor, Glossary glossary, bool isMessage, int offset)
    {
        List<Expr> path = ExpressionPath.To(cursor.Scalar, offset, isMessage);
        if (path is not [.., (Name or Literal { Value: string }) and var leaf])
        {
            return null;
        }

        var terms = new ExpressionTerms(glossary, ExpressionScope.At(cursor, glossary));
        terms.EnterLoops(path, offset);
        bool isQuoted = Closers.IsQuote(leaf.At.Text[0]);
        int start = cursor.Index - (OffsetOf(cursor) - leaf.At.Start) + (isQuoted ? 1 : 0);
        if (leaf is Name name)
        {
            return new Choices(name.Text, start, terms.Names(path).Select(term => isQuoted ? term : Backquoted(term)));
        }

        return new Choices((string)((Literal)leaf).Value, start, terms.Texts(path));
    }

    /// <summary>The inverse of <see cref="Scalar.MarkOf"/>, by bisection.</summary>
    private static int OffsetOf(Cursor cursor)
    {
        (int low, int high) = (0, cursor.Scalar.Text.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (cursor.Scalar.MarkOf(middle).Index < cursor.Index)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private static Term Backquoted(Term term) =>
        term.Name.Contains('-') ? term with { Spelled = $"`{term.Name}`" } : term;

    /// <summary>Declares the variable of each loop whose body the offset is in.</summary>
    private void EnterLoops(List<Expr> path, int offset)
    {
        foreach (Call call in path.OfType<Call>().Where(call => Comprehensions.Names.Contains(call.Function.Text)))
        {
            Expr[] arguments = call.Target is null ? call.Arguments : [call.Target, .. call.Arguments];
            if (arguments is [var list, Name variable, ..] && offset >= variable.At.Start
                && TypeOf(list) is { Element: { } element } type)
            {
                var local = new TypedExpression(type.Key ?? element, _ => Values.None);
                _context = _context with { Locals = [.. _context.Locals, (variable.Text, local)] };
            }
        }
    }

    private IEnumerable<Term> Names(List<Expr> path)
    {
        Expr? owner = path switch
        {
            [.., Select select, var name] when ReferenceEquals(name, select.Field) => select.Target,
            [.., Call call, var name] when ReferenceEquals(name, call.Function) => call.Target,
            _ => null,
        };
        if (owner is null)
        {
            var locals = Enumerable.Reverse(_context.Locals).Select(it => glossary.Variable(it.Name, it.Value.Type));
            var variables = _context.Variables.Members.Select(it => glossary.Variable(it.Key, it.Value.Type));
            return [.. locals, .. variables, .. glossary.Definitions, .. Signatures.All(Vocabulary).Select(Function)];
        }

        if (TypeOf(owner) is { } type)
        {
            return glossary.MembersOf(type.Required).Concat(Signatures.For(type, Vocabulary).Select(Function));
        }

        // What stands before the dot is no value. It may be a namespace of functions, as "sets" is in sets.contains.
        string space = $"{owner.At.Text}.";
        return Signatures.All(Vocabulary).Where(it => it.Name.StartsWith(space, StringComparison.Ordinal))
            .Select(it => Function(it with { Name = it.Name[space.Length..] }));
    }

    private static Term Function(Signature signature) =>
        new(signature.Name, TermKind.Function) { Type = signature.Types };

    /// <summary>A text in quotes takes its meaning from what it indexes, or is compared with.</summary>
    private IEnumerable<Term> Texts(List<Expr> path) => path switch
    {
        [.., Subscript subscript, _] => Within(TypeOf(subscript.Target)),
        [.., Infix { Operator: "in" } test, ListOf, _] => ValuesOf(TypeOf(test.Left)),
        [.., Infix { Operator: "in" } test, _] => Within(TypeOf(test.Right)),
        [.., Infix test, var text] => ValuesOf(TypeOf(ReferenceEquals(text, test.Left) ? test.Right : test.Left)),
        [.., Call { Function.Text: "orValue", Target: { } optional }, _] => ValuesOf(TypeOf(optional)?.Required),
        _ => [],
    };

    private IEnumerable<Term> Within(DataType? container) => container?.Required switch
    {
        { Kind: ValueKind.Record } record => glossary.MembersOf(record),
        { Element: { } element } collection => ValuesOf(collection.Key ?? element),
        var other => other?.Asn?.Kind == Kind.BitString ? ValuesOf(other) : [],
    };

    private IEnumerable<Term> ValuesOf(DataType? type)
    {
        if (type is null)
        {
            return [];
        }

        if (type.Kind == ValueKind.Oid)
        {
            return glossary.Identifiers;
        }

        // The glossary's terms come first, as they have descriptions, and only the first term of each name is kept.
        IEnumerable<Term> described = type switch
        {
            { Symbols: null } => [],
            { Name: "attribute" } => glossary.Attributes,
            { Name: "content type" } => glossary.ContentTypes,
            { Name: "location" } => glossary.Locations,
            _ => [],
        };
        IEnumerable<string> names =
            type.Symbols?.Keys ?? type.Asn?.Names?.Keys ?? type.Asn?.Values?.AsEnumerable() ?? [];
        return described.Concat(names.Select(name => new Term(name, TermKind.Value)
        {
            Type = type.Name,
            Clause = type.Asn?.Cite,
            Declared = glossary.PlaceOf(type.Asn),
        }));
    }

    private DataType? TypeOf(Expr part) =>
        new Compiler(Vocabulary) { IsCalculator = true }.Compile(() => part, _context, null, new YamlBinder())?.Type;
}
