namespace CmsRules.Authoring.Editor.Terms;

/// <summary>Finishes half-typed text so that it parses: for <c>f(a['b</c>, the closers are <c>'])</c>.</summary>
internal static class Closers
{
    private const string Opening = "([{";
    private const string Closing = ")]}";

    /// <summary>The quote and the brackets that would close what is open at the end of some YAML or CEL.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        Stack<char> open = [];
        for (int at = 0; at < text.Length; at++)
        {
            char letter = text[at];
            char awaited = open.Count == 0 ? '\0' : open.Peek();
            if (open.Count > 0 && letter == awaited)
            {
                open.Pop();
            }
            else if (IsQuote(awaited))
            {
                // Inside quotes, brackets mean nothing, and a backslash escapes the next character.
                if (letter == '\\')
                {
                    at++;
                }
            }
            else if (IsQuote(letter))
            {
                open.Push(letter);
            }
            else if (Opening.IndexOf(letter) is >= 0 and var kind)
            {
                open.Push(Closing[kind]);
            }
        }

        return string.Concat(open);
    }

    public static bool IsQuote(char letter) => letter is '\'' or '"' or '`';
}
