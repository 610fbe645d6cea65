// A key-loading service: POST a package to /packages, and get its verdict with the receipts or the error that it owes.
//
//   dotnet run -- --receiver receiver.yaml --crls FOLDER --urls http://127.0.0.1:5000
using CmsRules;
using KeyService;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.Services.AddSingleton<CurrentValidator>();
builder.Services.AddHostedService(services => services.GetRequiredService<CurrentValidator>());

WebApplication app = builder.Build();
app.MapPost("/packages", async (HttpRequest request, CurrentValidator current, CancellationToken aborted) =>
{
    using Report report = await current.Validator.ValidateAsync(request.Body, options: null, aborted);
    Log.Validated(app.Logger, report.Signers, report.ToJson());

    // The answers come first: if they cannot be signed, no key is loaded, and the sender tries again.
    AnswerSet answers = AnswerSet.For(report);
    foreach (PackageKey key in report.Keys.Where(key => key.HasMaterial))
    {
        // Here a device would load key.Material.
        Log.Loaded(app.Logger, key.Path, key.Material.Length);
    }

    // The findings and the report's error stay in the log, as they can tell a sender good padding from bad.
    var reply = new { Verdict = $"{report.Verdict}", Answers = answers.Messages.Select(answer => answer.Encoded) };
    return Results.Json(reply, statusCode: report.Verdict switch
    {
        Verdict.Accepted => StatusCodes.Status200OK,
        Verdict.Incomplete => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status422UnprocessableEntity,
    });
}).AddEndpointFilter(async (context, next) =>
{
    // So can the time that validation takes. The delay begins once the sender has no more to send, and must be longer
    // than your slowest package needs.
    HttpContext http = context.HttpContext;
    using var body = new MemoryStream();
    await http.Request.Body.CopyToAsync(body, http.RequestAborted);
    body.Position = 0;
    http.Request.Body = body;
    Task delay = Task.Delay(TimeSpan.FromMilliseconds(250), http.RequestAborted);
    try
    {
        object? result = await next(context);
        await delay;
        return result;
    }
    finally
    {
        // A package that is only signed has its keys in the clear.
        Array.Clear(body.GetBuffer());
    }
});
app.Run();
