using System.Text;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>A finding's text, with <c>{expression}</c> holes. <c>{{</c> and <c>}}</c> stand for braces.</summary>
internal sealed class Message(List<(string Text, Bound? Hole)> parts, Schema schema)
{
    public static Message Compile(Scalar source, Compiler compiler, Context context, Reading reading)
    {
        List<(string, Bound?)> parts = [];
        string text = source.Text.TrimEnd();
        for (int at = 0; at < text.Length;)
        {
            int brace = text.IndexOfAny(['{', '}'], at);
            if (brace < 0 || text[brace] == '}' || text.AsSpan(brace) is ['{', '{', ..])
            {
                int end = brace < 0 ? text.Length : brace + 1;
                parts.Add((text[at..end], null));
                at = brace >= 0 && end < text.Length && text[end] == text[brace] ? end + 1 : end;
                continue;
            }

            string before = text[at..brace];
            at = text.Length;
            Expr Hole()
            {
                int position = brace + 1;
                Expr hole = Parser.ParseHole(source, ref position);
                at = position;
                return hole;
            }

            parts.Add((before, compiler.Compile(Hole, context, null, reading)));
        }

        return new Message(parts, context.Vocabulary.Schema);
    }

    public string Render(Frame frame)
    {
        var text = new StringBuilder();
        foreach ((string literal, Bound? hole) in parts)
        {
            text.Append(literal).Append(hole is null ? "" : Fill(hole, frame));
        }

        return text.ToString();
    }

    private string Fill(Bound hole, Frame frame)
    {
        try
        {
            return Printable.Shorten(Plain.Line(Values.ToPlain(hole.Run(frame), hole.Type, frame, schema)), 400);
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return "(unknown)";
        }
    }
}
