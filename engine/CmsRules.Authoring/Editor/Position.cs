namespace CmsRules.Authoring.Editor;

/// <summary>A place in a text, counted from 0. A character is a UTF-16 unit, as in .NET's strings.</summary>
internal readonly record struct Position(int Line, int Character)
{
    public static Position Of(string text, int index)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, Math.Min(index, text.Length));
        return new Position(before.Count('\n'), before.Length - before.LastIndexOf('\n') - 1);
    }

    /// <summary>A position past the end of its line, or of the text, stands for that end.</summary>
    public int IndexIn(string text)
    {
        int start = 0;
        for (int line = 0; line < Line && start < text.Length; line++)
        {
            start = Math.Min(text.Length, LineEnd(text, start) + 1);
        }

        return start + Math.Clamp(Character, 0, LineEnd(text, start) - start);
    }

    public static int LineStart(string text, int index) => text.AsSpan(0, index).LastIndexOf('\n') + 1;

    public static int LineEnd(string text, int index) => text.IndexOf('\n', index) is >= 0 and var end
        ? end
        : text.Length;
}

internal readonly record struct TextRange(Position Start, Position End);
