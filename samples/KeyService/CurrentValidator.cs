using CmsRules;

namespace KeyService;

/// <summary>A validator is immutable, so new CRLs mean a new one. A request keeps the one that it began with.</summary>
internal sealed class CurrentValidator : BackgroundService
{
    private readonly ILogger _logger;
    private readonly Receiver _receiver;
    private readonly string _folder;
    private readonly TimeSpan _period;
    private volatile Validator _validator;

    public CurrentValidator(IConfiguration settings, ILogger<CurrentValidator> logger)
    {
        _logger = logger;
        _receiver = Receiver.Load(settings["receiver"] ?? throw new ArgumentException("Give --receiver FILE."));
        _folder = settings["crls"] ?? throw new ArgumentException("Give --crls FOLDER.");
        _period = TimeSpan.FromSeconds(settings.GetValue("reload-seconds", 300.0));
        _validator = Load();
    }

    public Validator Validator => _validator;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(_period);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                _validator = Load();
            }
            catch (Exception problem) when (problem is LoadException or IOException or UnauthorizedAccessException)
            {
                // The last CRLs stay in use. Once they are out of date, RequireCrl rejects every signer.
                Log.NotReloaded(_logger, problem.Message);
            }
        }
    }

    private Validator Load()
    {
        Receiver receiver = _receiver;
        foreach (string file in Directory.GetFiles(_folder))
        {
            receiver = receiver.WithCrls(File.ReadAllBytes(file));
        }

        return new Validator(RuleSet.Rfc7906, receiver, new ValidatorOptions { RequireCrl = true });
    }
}
