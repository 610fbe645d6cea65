using CmsRules;

namespace KeyService;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Signed by {Signers}: {Report}")]
    public static partial void Validated(ILogger logger, IReadOnlyList<PackageSigner> signers, string report);

    [LoggerMessage(LogLevel.Information, "Loaded {Key}, of {Length} bytes")]
    public static partial void Loaded(ILogger logger, string key, int length);

    [LoggerMessage(LogLevel.Error, "The CRLs were not reloaded: {Cause}")]
    public static partial void NotReloaded(ILogger logger, string cause);
}
