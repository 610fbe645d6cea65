namespace CmsRules.Cryptography;

internal static class CryptoErrors
{
    /// <summary>
    /// Whether an exception from a cryptographic library is its way of refusing bad input. BouncyCastle has no one
    /// type for that, and its parsers also let casts and indexes fail, so this is anything that is not our own.
    /// Every caller treats a refusal as a failed check.
    /// </summary>
    public static bool IsRefusal(this Exception problem) =>
        problem is not (LimitException or LoadException or OutOfMemoryException or OperationCanceledException);

    /// <summary>The result, or null if the library refuses.</summary>
    public static T? Try<T>(Func<T?> operation)
        where T : class
    {
        try
        {
            return operation();
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            return null;
        }
    }
}
