namespace CmsRules.Core.Expressions;

/// <summary>A finding's text, with <c>{expression}</c> holes. <c>{{</c> and <c>}}</c> stand for braces.</summary>
internal sealed class Message(List<(string Text, TypedExpression? Hole)> parts, Schema schema)
{
    private const int MaxHoleLength = 400;

    public static Message Compile(Scalar source, Compiler compiler, Context context, YamlBinder binder)
    {
        List<(string, TypedExpression?)> parts = [];
        string text = source.Text.TrimEnd();
        for (int at = 0; at < text.Length;)
        {
            int brace = text.IndexOfAny(['{', '}'], at);
            if (brace < 0 || text[brace] == '}' || text.AsSpan(brace) is ['{', '{', ..])
            {
                int end = brace < 0 ? text.Length : brace + 1;
                parts.Add((text[at..end], null));
                bool isDoubled = brace >= 0 && end < text.Length && text[end] == text[brace];
                at = isDoubled ? end + 1 : end;
                continue;
            }

            // If the hole cannot be parsed, its end is not known, and the rest of the text is given up.
            string before = text[at..brace];
            at = text.Length;
            Expr Hole() => Parser.ParseHole(source, brace + 1, ref at);
            parts.Add((before, compiler.Compile(Hole, context with { IsMessage = true }, null, binder)));
        }

        return new Message(parts, compiler.Vocabulary.Schema);
    }

    public string Render(Frame frame) =>
        string.Concat(parts.Select(part => part.Hole is null ? part.Text : part.Text + Fill(part.Hole, frame)));

    private string Fill(TypedExpression hole, Frame frame)
    {
        try
        {
            object value = Values.Display(hole.Evaluate(frame), hole.Type, frame, schema);
            return Printable.Shorten(DisplayValue.Line(value), MaxHoleLength);
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return "(unknown)";
        }
    }
}
