using System.Text;

namespace CmsRules.Core.Text;

/// <summary>How names are spelled in files, and what was meant by a misspelled one.</summary>
internal static class Spelling
{
    private const int MaxListed = 12;

    /// <summary>
    /// The name that files and reports use for a member of an enum: <c>AuthEnveloped</c> is <c>auth-enveloped</c>.
    /// </summary>
    public static string Of<T>(T value)
        where T : struct, Enum => Table<T>.Names[Table<T>.Values.AsSpan().IndexOf(value)];

    public static string[] All<T>()
        where T : struct, Enum => Table<T>.Names;

    public static T? Parse<T>(string name)
        where T : struct, Enum => Array.IndexOf(Table<T>.Names, name) is >= 0 and var at ? Table<T>.Values[at] : null;

    public static string Kebab(string name)
    {
        var text = new StringBuilder();
        foreach (char letter in name)
        {
            text.Append(char.IsUpper(letter) && text.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        }

        return text.ToString();
    }

    /// <summary>"unknown field 'nett', did you mean 'net'?"</summary>
    public static string DidYouMean(string what, string name, IEnumerable<string> known)
    {
        name = Printable.Shorten(name, 80);
        string[] names = [.. known];
        string? nearest = names.MinBy(candidate => Distance(name, candidate));
        if (nearest is null || Distance(name, nearest) > Math.Max(2, name.Length / 3))
        {
            nearest = names.Where(candidate => name.Length > 3 && candidate.Contains(name, StringComparison.Ordinal))
                .MinBy(candidate => candidate.Length);
        }

        string unknown = $"unknown {what} '{name}'";
        if (nearest is not null)
        {
            return $"{unknown}, did you mean '{nearest}'?";
        }

        bool isFew = names.Length is > 0 and <= MaxListed;
        return isFew ? $"{unknown}; expected one of {string.Join(", ", names)}" : unknown;
    }

    private static int Distance(string left, string right)
    {
        int[] row = [.. Enumerable.Range(0, right.Length + 1)];
        foreach (char letter in left)
        {
            int diagonal = row[0]++;
            for (int at = 1; at < row.Length; at++)
            {
                int replace = diagonal
                    + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(right[at - 1]) ? 0 : 1);
                diagonal = row[at];
                row[at] = Math.Min(replace, Math.Min(row[at], row[at - 1]) + 1);
            }
        }

        return row[^1];
    }

    private static class Table<T>
        where T : struct, Enum
    {
        public static readonly T[] Values = Enum.GetValues<T>();
        public static readonly string[] Names = Array.ConvertAll(Enum.GetNames<T>(), Kebab);
    }
}
