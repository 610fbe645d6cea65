using CmsRules;

namespace KeyService;

/// <summary>The validator that judges a package, and one that decrypts nothing, to write its error.</summary>
internal sealed record Validators(Validator Full, Validator Sealed);

/// <summary>A validator is immutable, so new CRLs mean new ones. A request keeps those that it began with.</summary>
internal sealed class CurrentValidators : BackgroundService
{
    private const int LargestCrlFile = 8 * Settings.MiB;

    private readonly RuleSet _policy = RuleSet.Rfc7906.With(Path.Combine(AppContext.BaseDirectory, "policy.yaml"));
    private readonly RuleSet _sealed = RuleSet.Rfc7906.With(Path.Combine(AppContext.BaseDirectory, "sealed.yaml"));
    private readonly Settings _settings;
    private readonly CrlArchive _archive;
    private readonly ILogger _logger;
    private readonly Receiver _receiver;
    private volatile Validators _validators;

    public CurrentValidators(Settings settings, CrlArchive archive, ILogger<CurrentValidators> logger)
    {
        _settings = settings;
        _archive = archive;
        _logger = logger;
        _receiver = Receiver.Load(settings.ReceiverFile);
        _validators = Load();
    }

    public Validators Validators => _validators;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(_settings.ReloadPeriod);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                _validators = Load();
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                // The last CRLs stay in use. Once they are out of date, RequireCrl rejects every signer.
                Log.CrlsNotRead(_logger, _settings.CrlFolder, problem.Message);
            }
        }
    }

    private Validators Load()
    {
        _archive.Update([.. Directory.GetFiles(_settings.CrlFolder).Select(TryRead).OfType<byte[]>()]);
        Receiver receiver = _receiver;
        foreach (byte[] file in _archive.Files)
        {
            receiver = receiver.WithCrls(file);
        }

        var options = new ValidatorOptions { RequireCrl = true, Limits = Settings.Limits };
        return new Validators(
            Full: new Validator(_policy, receiver, options),
            Sealed: new Validator(_sealed, receiver, options with { Skip = Checks.Decryption }));
    }

    /// <summary>The bytes of a file that holds CRLs. Any other is logged, and does not hold up the rest.</summary>
    private byte[]? TryRead(string path)
    {
        try
        {
            // A named pipe has no length either, and opening one would wait for ever.
            if ((File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path)).Length == 0)
            {
                throw new IOException("It is empty.");
            }

            using FileStream stream = File.OpenRead(path);
            if (stream.Length > LargestCrlFile)
            {
                throw new IOException($"It has more than {LargestCrlFile} bytes.");
            }

            byte[] file = new byte[stream.Length];
            stream.ReadExactly(file);
            _ = Receiver.Empty.WithCrls(file);
            return file;
        }
        catch (Exception problem) when (problem is LoadException or IOException or UnauthorizedAccessException)
        {
            Log.CrlsNotRead(_logger, Log.Safe(path), Log.Safe(problem.Message));
            return null;
        }
    }
}
