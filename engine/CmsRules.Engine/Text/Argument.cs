using System.Runtime.CompilerServices;

namespace CmsRules.Text;

/// <summary>Checks of the public API's arguments that fit inside an expression.</summary>
internal static class Argument
{
    public static T NotNull<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    /// <summary>The items as they are enumerated, none of which may be null.</summary>
    public static IEnumerable<T> NoneNull<T>(
        IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
        where T : class =>
        NotNull(items, name).Select(item => item ?? throw new ArgumentException("An item is null.", name));
}
