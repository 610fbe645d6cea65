using System.Text;
using System.Text.RegularExpressions;
using CmsRules.Pipeline;

namespace CmsRules.Fuzz;

/// <summary>
/// What the targets that change rule text share: changing it word by word, and running what still loads.
/// </summary>
internal abstract partial class TextTarget(Random random) : ITarget
{
    private static readonly string[] Odd =
    [
        "(", ")", "[", "]", "{", "}", "'", "\"", "\\", "!", "?", ":", ",", ".", "-", "/", "%", "*", "&", "#", " ", "\n",
        "\t", "\0", "é",
        "😀", "0", "-1", "0x", "1.2", "99999999999999999999999", "[]", "{}", "''", "b'\\xff'", "r'('", "null", "true",
        "&a ", "*a",
    ];

    protected static Receiver Device { get; } = Receiver.Load("corpus/context/receiver.yaml");

    protected static byte[][] Packages { get; } =
    [
        .. ((string[])["placement", "policies", "encoding"])
        .SelectMany(folder => Directory.GetFiles($"corpus/{folder}", "*.der"))
            .Order(StringComparer.Ordinal).Select(File.ReadAllBytes),
    ];

    public abstract IEnumerable<byte[]> Seeds { get; }

    public byte[] Mutate(byte[] input, byte[] other)
    {
        List<string> words = Words(input), foreign = Words(other);
        for (int changes = random.Next(1, 3); changes > 0 && words.Count > 0 && foreign.Count > 0; changes--)
        {
            int at = random.Next(words.Count), from = random.Next(foreign.Count);
            string[] alike = [.. foreign.Where(word => char.IsLetter(word[0]) == char.IsLetter(words[at][0]))];
            (int removed, IEnumerable<string> added) = random.Next(6) switch
            {
                0 => (random.Next(1, 5), []),
                1 => (random.Next(2), [Odd[random.Next(Odd.Length)]]),
                2 => (random.Next(8), foreign.Skip(from).Take(random.Next(1, 12))),
                _ => (1, alike.Skip(random.Next(alike.Length)).Take(1)),
            };
            words.RemoveRange(at, Math.Min(removed, words.Count - at));
            words.InsertRange(at, added);
        }

        return Encoding.UTF8.GetBytes(string.Concat(words));
    }

    public string Run(byte[] input)
    {
        try
        {
            return Run(Encoding.UTF8.GetString(input), input.Sum(octet => octet));
        }
        catch (LoadException refusal)
        {
            return Quoted().Replace(refusal.Mistakes[0].Message, "");
        }
    }

    /// <summary>Loads the text, and judges some packages with it. The number chooses which.</summary>
    protected abstract string Run(string text, int choice);

    protected static string Judge(Validator validator, Analysis analysis, RuleIndex rules = null) =>
        string.Join(' ', validator.Judge(analysis, rules).Findings.Select(finding => finding.Error).Distinct());

    private static List<string> Words(byte[] text) =>
        [.. Word().Matches(Encoding.UTF8.GetString(text)).Select(match => match.Value)];

    [GeneratedRegex(@"[\w-]+|&&|\|\||[<>=!]=| +|.", RegexOptions.Singleline)]
    private static partial Regex Word();

    [GeneratedRegex(@"'.*'|\d+|[\w-]{16,}", RegexOptions.Singleline)]
    private static partial Regex Quoted();
}
