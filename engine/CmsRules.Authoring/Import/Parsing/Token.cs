namespace CmsRules.Authoring.Import.Parsing;

internal enum TokenKind
{
    Word,
    Number,

    /// <summary>The name of a field of a class, such as <c>&amp;id</c>.</summary>
    ClassField,

    /// <summary>A character string. Its text has no quotes.</summary>
    Text,

    /// <summary>A binary or hexadecimal string, as written: <c>'0A'H</c>.</summary>
    Digits,
    Symbol,
    End,
}

/// <summary>A lexical item of X.680 §12, and where it stands.</summary>
internal sealed record Token(TokenKind Kind, string Text, string File, int Line, int Column)
{
    public bool StartsLine { get; init; }

    public bool FollowsComment { get; init; }

    /// <summary>
    /// A comment just before it ends in a closing brace. Some published modules lose the end of a list that way.
    /// </summary>
    public bool FollowsCommentedBrace { get; init; }

    /// <summary>A word as types, classes and modules are named.</summary>
    public bool IsUpper => Kind == TokenKind.Word && char.IsAsciiLetterUpper(Text[0]);

    /// <summary>A word as fields, values and objects are named.</summary>
    public bool IsLower => Kind == TokenKind.Word && char.IsAsciiLetterLower(Text[0]);

    /// <summary>A word as classes are named (X.681 §7.1).</summary>
    public bool IsCapitals => IsUpper && !Text.Any(char.IsAsciiLetterLower);

    /// <summary>Its text, unless it is a string, which must not be taken for the word or symbol in it.</summary>
    public string Syntax => Kind == TokenKind.Text ? "\"" : Text;

    public bool Opens => Syntax is "{" or "(" or "[";

    public bool Closes => Syntax is "}" or ")" or "]";

    /// <summary>How it changes the depth of brackets.</summary>
    public int DepthChange => this switch { { Opens: true } => 1, { Closes: true } => -1, _ => 0 };

    public override string ToString() =>
        Kind == TokenKind.End ? "the end of the module" : $"'{Printable.Shorten(Text, 60)}'";
}
