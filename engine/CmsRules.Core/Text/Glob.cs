using System.Text.RegularExpressions;

namespace CmsRules.Core.Text;

/// <summary>
/// A pattern over paths with / between their parts: * stands within one part, ** across parts, ? for one character.
/// It matches whole parts at the end of a path, so <c>old/*.der</c> matches <c>/data/old/a.der</c>.
/// </summary>
internal sealed class Glob
{
    private readonly Regex _regex;

    public Glob(string pattern)
    {
        string body = Regex.Escape(pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern)
            .Replace(@"\*\*/", "(.*/)?", StringComparison.Ordinal)
            .Replace(@"\*\*", ".*", StringComparison.Ordinal)
            .Replace(@"\*", "[^/]*", StringComparison.Ordinal)
            .Replace(@"\?", "[^/]", StringComparison.Ordinal);
        try
        {
            _regex = new Regex($@"(^|/){body}\z", RegexOptions.NonBacktracking | RegexOptions.Singleline);
        }
        catch (NotSupportedException)
        {
            throw new LoadException("this pattern is too long");
        }
    }

    public bool Matches(string path) => _regex.IsMatch(path);
}
