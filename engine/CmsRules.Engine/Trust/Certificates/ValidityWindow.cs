using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// The validation time. It remembers every time that it was compared with, and so knows the span in which all
/// those comparisons come out the same. A cached result is good for exactly that span.
/// </summary>
internal sealed class ValidityWindow(DateTime now)
{
    private long _from = long.MinValue;
    private long _until = long.MaxValue;

    public DateTime Now { get; } = now;

    public bool IsBefore(DateTime time) => IsBefore(time.Ticks);

    public bool IsAfter(DateTime time) => !IsBefore(time.Ticks + 1);

    public bool Holds(Certificate certificate) => !IsBefore(certificate.NotBefore) && !IsAfter(certificate.NotAfter);

    public bool AgreesAt(DateTime other) => _from <= other.Ticks && other.Ticks < _until;

    private bool IsBefore(long ticks)
    {
        bool before = Now.Ticks < ticks;
        (_from, _until) = before ? (_from, Math.Min(_until, ticks)) : (Math.Max(_from, ticks), _until);
        return before;
    }
}
