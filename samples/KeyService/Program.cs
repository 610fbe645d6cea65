// A key-loading service: POST a package to /packages, and get its verdict with the receipts or the error that it owes.
using KeyService;
using Microsoft.AspNetCore.RateLimiting;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);

// Below this level, ASP.NET Core logs each URL, which is a stranger's text.
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Error);

// These bound the memory. A post that waits for its turn holds no more than its connection's buffer.
builder.WebHost.UseSockets(sockets => sockets.MaxReadBufferSize = 64 * 1024);
builder.WebHost.ConfigureKestrel(kestrel =>
{
    kestrel.Limits.MaxRequestBufferSize = 64 * 1024;
    kestrel.Limits.MaxRequestBodySize = Settings.BodyBytes;
    kestrel.Limits.MaxConcurrentConnections = Settings.Connections;
});
builder.Services.AddRateLimiter(limiter => limiter.AddConcurrencyLimiter("posts", posts =>
{
    posts.PermitLimit = Settings.PostsAtOnce;
    posts.QueueLimit = Settings.PostsWaiting;
}));

builder.Services.AddSingleton(new Settings(builder.Configuration));
builder.Services.AddSingleton<CrlArchive>();
builder.Services.AddSingleton<CurrentValidators>();
builder.Services.AddHostedService(services => services.GetRequiredService<CurrentValidators>());
builder.Services.AddSingleton<Ledger>();
builder.Services.AddSingleton<PackageEndpoint>();

WebApplication app = builder.Build();
app.UseRateLimiter();
app.MapPost("/packages", app.Services.GetRequiredService<PackageEndpoint>().PostAsync).RequireRateLimiting("posts");
app.Run();
