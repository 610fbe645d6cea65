using System.Runtime.InteropServices;
using CmsRules.Expressions;
using CmsRules.Layers;

namespace CmsRules.Rules;

/// <summary>
/// A fact that has few values, is cheap to read and cannot fail. Most general rules wait for one of its values, as
/// <c>assert: layer.state != 'bad-mac'</c> does, and need not run on a package in which nothing has that value.
/// </summary>
/// <param name="Key">How an expression reads it.</param>
/// <param name="Subject">What has it.</param>
/// <param name="Read">Reads it from such a subject.</param>
internal sealed record Trait(string Key, SubjectKind Subject, Code Read);

/// <summary>The values of a trait without which a rule has nothing to say.</summary>
internal sealed record Cue(Trait Trait, object[] Values);

/// <summary>Gives each value that rules wait for a bit, and finds those that a package has.</summary>
internal sealed class Cues
{
    /// <summary>The bit that every package has.</summary>
    public const ulong Always = 1;

    private readonly List<(Trait Trait, List<(object Value, ulong Bit)> Bits)> _traits = [];
    private int _count;

    public ulong BitsOf(Cue? cue) =>
        cue?.Values.Aggregate(0UL, (all, value) => all | BitOf(cue.Trait, value)) ?? Always;

    public ulong In(Evaluation run)
    {
        ulong present = Always;
        foreach ((Trait trait, List<(object, ulong)> bits) in _traits)
        {
            present |= trait.Subject switch
            {
                SubjectKind.Layer => Among(run.Subjects.Layers, trait.Read, bits, run),
                SubjectKind.Signer => Among(run.Subjects.Signers, trait.Read, bits, run),
                _ => Among(run.Subjects.Occurrences, trait.Read, bits, run),
            };
        }

        return present;
    }

    private static ulong Among<T>(PagedList<T> subjects, Code read, List<(object, ulong)> bits, Frame frame)
        where T : class
    {
        (ulong present, object? last) = (0, null);
        foreach (T subject in subjects)
        {
            frame.Subject = subject;
            if (read.Run(frame) is var value && value != last)
            {
                (present, last) = (present | Find(bits, value), value);
            }
        }

        return present;
    }

    private static ulong Find(List<(object, ulong)> bits, object value)
    {
        foreach ((object known, ulong bit) in CollectionsMarshal.AsSpan(bits))
        {
            if (value is string text ? text == (string)known : value.Equals(known))
            {
                return bit;
            }
        }

        return 0;
    }

    private ulong BitOf(Trait trait, object value)
    {
        if (!_traits.Exists(known => known.Trait.Key == trait.Key))
        {
            _traits.Add((trait, []));
        }

        List<(object, ulong)> bits = _traits.Find(known => known.Trait.Key == trait.Key).Bits;
        if (Find(bits, value) == 0)
        {
            // Values that share a bit only make rules run that need not.
            bits.Add((value, 2UL << (_count++ % 63)));
        }

        return Find(bits, value);
    }
}
