using System.Globalization;
using System.Text;

namespace CmsRules.Names;

/// <summary>
/// Prepares a value of a name for comparison (RFC 4518, with the case folding of RFC 5280 §7.1). It has tables of its
/// own: the standard fixes Unicode 3.2, and a platform's normalisation may be newer or turned off.
/// </summary>
internal static class StringPreparation
{
    private const int MaxLength = 32_768;

    private static readonly Lazy<Tables> Unicode = new(Tables.Load);

    /// <summary>Text that is equal for two values if they match; null if a character is prohibited.</summary>
    public static string? Prepare(string text)
    {
        // One character may stand for 18. No real name grows fourfold, or is longer than X.520's ub-name.
        int max = Math.Min(MaxLength, (4 * text.Length) + 64);
        List<int> mapped = new(Math.Min(max, text.Length));

        // A lone surrogate comes as U+FFFD, which is prohibited too.
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (letter.IsAscii)
            {
                MapAscii(letter.Value, mapped);
            }
            else if (!Unicode.Value.TryMap(letter.Value, mapped))
            {
                return null;
            }

            if (mapped.Count > max)
            {
                return null;
            }
        }

        return WithoutInsignificantSpaces(Ascii.IsValid(text) ? mapped : Unicode.Value.InCanonicalOrder(mapped));
    }

    private static void MapAscii(int code, List<int> mapped)
    {
        if (code is >= '\t' and <= '\r')
        {
            mapped.Add(' ');
        }
        else if (!char.IsControl((char)code))
        {
            mapped.Add(char.ToLowerInvariant((char)code));
        }
    }

    // RFC 4518 §2.6.1. A space that carries a combining mark is a letter, and is written as a tab to keep it apart.
    private static string WithoutInsignificantSpaces(List<int> codes)
    {
        var text = new StringBuilder();
        for (int at = 0; at < codes.Count; at++)
        {
            bool carriesMark = codes[at] == ' ' && at + 1 < codes.Count && IsMark(codes[at + 1]);
            text.Append(carriesMark ? "\t" : char.ConvertFromUtf32(codes[at]));
        }

        return string.Join(' ', text.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static bool IsMark(int code) => CharUnicodeInfo.GetUnicodeCategory(code)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    /// <summary>Two texts have one form KC exactly if they have one form KD, so nothing is composed again.</summary>
    private sealed class Tables
    {
        private readonly List<int> _prohibitedFrom = [];
        private readonly List<int> _prohibitedTo = [];
        private readonly Dictionary<int, int> _combiningClasses = [];
        private readonly Dictionary<int, int[]> _mappings = [];

        public static Tables Load()
        {
            var tables = new Tables();
            using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream("stringprep.txt")!);
            while (reader.ReadLine() is { } line)
            {
                if (line[0] != '#')
                {
                    tables.Add(line[0], Array.ConvertAll(line[2..].Split(' '), hex => Convert.ToInt32(hex, 16)));
                }
            }

            return tables;
        }

        public bool TryMap(int code, List<int> mapped)
        {
            int found = _prohibitedFrom.BinarySearch(code);
            int range = found >= 0 ? found : ~found - 1;
            if (range >= 0 && code <= _prohibitedTo[range])
            {
                return false;
            }

            mapped.AddRange(code is >= 0xAC00 and <= 0xD7A3 ? Jamo(code) : _mappings.GetValueOrDefault(code) ?? [code]);
            return true;
        }

        /// <summary>Sorts each run of combining marks by class, keeping the order within a class.</summary>
        public List<int> InCanonicalOrder(List<int> codes)
        {
            List<(int Starter, int Class, int Code)> keyed = new(codes.Count);
            int starters = 0;
            foreach (int code in codes)
            {
                int combiningClass = _combiningClasses.GetValueOrDefault(code);
                starters += combiningClass == 0 ? 1 : 0;
                keyed.Add((starters, combiningClass, code));
            }

            return [.. keyed.OrderBy(letter => (letter.Starter, letter.Class)).Select(letter => letter.Code)];
        }

        // Unicode §3.12: a Hangul syllable is one of 19 leads, one of 21 vowels, and none or one of 27 tails.
        private static int[] Jamo(int syllable)
        {
            (int leadAndVowel, int tail) = Math.DivRem(syllable - 0xAC00, 28);
            (int lead, int vowel) = Math.DivRem(leadAndVowel, 21);
            return tail == 0 ? [0x1100 + lead, 0x1161 + vowel] : [0x1100 + lead, 0x1161 + vowel, 0x11A7 + tail];
        }

        private void Add(char kind, int[] numbers)
        {
            switch (kind)
            {
                case '!':
                    _prohibitedFrom.Add(numbers[0]);
                    _prohibitedTo.Add(numbers[1]);
                    break;
                case '^':
                    for (int code = numbers[0]; code <= numbers[1]; code++)
                    {
                        _combiningClasses[code] = numbers[2];
                    }

                    break;
                default:
                    _mappings[numbers[0]] = numbers[1..];
                    break;
            }
        }
    }
}
