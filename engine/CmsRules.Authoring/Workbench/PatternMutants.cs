using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Workbench;

/// <summary>The mistakes that an author could make with the anchors and alternatives of a pattern.</summary>
internal sealed partial class PatternMutants
{
    private readonly string _pattern;
    private readonly Match[] _tokens;
    private readonly List<Alternative> _alternatives = [];

    private PatternMutants(string pattern)
    {
        _pattern = pattern;
        _tokens = Token().Matches(pattern).ToArray();
        ReadGroup(0, isOutermost: true);
    }

    /// <summary>Each change as a verb that the pattern completes, the new pattern, and the case it needs.</summary>
    public static IEnumerable<(string Verb, string Pattern, string Missing)> Of(string pattern)
    {
        var mutants = new PatternMutants(pattern);
        var names = new ChangeNames();
        return
        [
            .. mutants._alternatives.OrderBy(alternative => alternative.First).SelectMany(mutants.Of)
                .Select(change => change with { Verb = $"{names.Unique(change.Verb)} in" }),
        ];
    }

    /// <summary>A quotation, a class, the start of a group or its flags, an escape, or one character.</summary>
    [GeneratedRegex(
        @"\\Q.*?(\\E|\z)|\[\^?\]?(\[:\^?\w+:\]|\\.|[^\]])*\]|\(\?(P?<\w+>|[a-zA-Z-]*[:)])|\\[pPx]\{[^}]*\}|\\.|.",
        RegexOptions.Singleline)]
    private static partial Regex Token();

    private static bool IsStart(Match token) => token.Value is "^" or @"\A";

    private static bool IsEnd(Match token) => token.Value is "$" or @"\z" or @"\Z";

    private static bool IsFlags(Match token) => token.Value is ['(', .., ')'];

    /// <summary>Notes the alternatives from one token on, and gives the index of the token that ends them.</summary>
    private int ReadGroup(int first, bool isOutermost = false)
    {
        List<Alternative> found = [];
        List<Match> anchors = [];
        for (int at = first; ; at++)
        {
            string token = at < _tokens.Length ? _tokens[at].Value : ")";
            if (token is "|" or ")")
            {
                found.Add(new Alternative(first, at, [.. anchors], isOutermost));
                anchors.Clear();
                first = at + 1;
                if (token == ")")
                {
                    _alternatives.AddRange(found.Select(each => each with { IsAlone = found.Count == 1 }));
                    return at;
                }
            }
            else if (token[0] == '(' && !IsFlags(_tokens[at]))
            {
                // An open group, as in a comment of .NET's syntax, ends with the pattern.
                at = Math.Min(ReadGroup(at + 1), _tokens.Length - 1);
            }
            else if (IsStart(_tokens[at]) || IsEnd(_tokens[at]))
            {
                anchors.Add(_tokens[at]);
            }
        }
    }

    private IEnumerable<(string Verb, string Pattern, string Missing)> Of(Alternative alternative)
    {
        Match[] tokens = _tokens[alternative.First..alternative.End];
        (int start, int end) = (IndexOf(alternative.First), IndexOf(alternative.End));
        string text = start == end ? "that is empty" : _pattern[start..end];
        if (!alternative.IsAlone)
        {
            // One of the bars beside it goes with it.
            bool isLast = end == _pattern.Length || _pattern[end] == ')';
            string without = _pattern.Remove(isLast ? start - 1 : start, end - start + 1);
            yield return ($"drop the alternative {text}", without, "one with a text that only this matches");
        }

        // Beside ".*" or ".+", an anchor makes no difference to a text of one line.
        string[] rest = [.. tokens.Where(it => !IsStart(it) && !IsEnd(it) && !IsFlags(it)).Select(it => it.Value)];
        bool startsOpen = rest is [".", "*" or "+", ..], endsOpen = rest is [.., ".", "*" or "+"];
        const string Before = "one with a text that has more before the match";
        const string After = "one with a text that has more after the match";
        string where = alternative is { IsAlone: true, IsOutermost: true } ? "" : $" at {text}";
        foreach (Match anchor in alternative.Anchors.Where(anchor => IsStart(anchor) ? !startsOpen : !endsOpen))
        {
            string without = _pattern.Remove(anchor.Index, anchor.Length);
            yield return ($"drop {anchor.Value}{where}", without, IsStart(anchor) ? Before : After);
        }

        if (alternative.IsOutermost && !startsOpen && !tokens.Any(IsStart))
        {
            yield return ($"add ^{where}", _pattern.Insert(start, "^"), Before);
        }

        if (alternative.IsOutermost && !endsOpen && !tokens.Any(IsEnd))
        {
            yield return ($"add ${where}", _pattern.Insert(end, "$"), After);
        }
    }

    private int IndexOf(int token) => token < _tokens.Length ? _tokens[token].Index : _pattern.Length;

    /// <summary>The tokens between two bars or brackets, with the anchors among them that are in no group.</summary>
    private sealed record Alternative(int First, int End, Match[] Anchors, bool IsOutermost)
    {
        public bool IsAlone { get; init; }
    }
}
