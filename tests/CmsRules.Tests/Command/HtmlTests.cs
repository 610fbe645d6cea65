using PuppeteerSharp;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Command;

/// <summary>
/// Drives the HTML report in Chromium. With CMSRULES_SCREENSHOTS naming a folder, it leaves pictures there.
/// </summary>
[NonParallelizable]
[OutsideProgram]
internal sealed class HtmlTests : IAsyncDisposable
{
    private readonly Scratch _scratch = new();
    private readonly List<string> _problems = [];
    private IBrowser _browser;
    private IPage _page;

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _scratch.Dispose();
    }

    [Test]
    public async Task A_finding_shows_both_places_and_their_bytes_and_an_attribute_its_scope()
    {
        await Open(Repository.Case("rfc7906/31-figure-1-title-differs"));
        Assert.That(await Texts(".box:not(.party) > div > .title"), Has.Length.EqualTo(10));
        Assert.That(
            await Texts(".state.good"), Has.Some.Contains("decrypted").And.Some.Contains("signature valid, trusted"));

        await _page.Keyboard.PressAsync("Tab");
        await _page.Keyboard.PressAsync("Enter");
        Assert.That(await Texts(".box .first"), Has.Exactly(1).Items.And.All.Contains("USKAD3"));
        Assert.That(await Texts(".box .second"), Has.Exactly(1).Items.And.All.Contains("USKAD2"));
        Assert.That(string.Concat(await Texts("pre .first")), Does.Contain("55 53 4b 41 44 33"));
        Assert.That(string.Concat(await Texts("pre")), Does.Contain(".. .. .. ..").And.Not.Contain("c0 ff"));
        await Shoot("finding");

        await _page.ClickAsync(".box .box .box .attribute");
        Assert.That(await Texts(".scope > div > .title"), Is.EqualTo(new[] { "content-with-attributes" }));
        string light = await Background();
        await _page.EmulateMediaFeaturesAsync(
            [new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        Assert.That(await Background(), Is.Not.EqualTo(light));
        await Shoot("scope-dark");
        Assert.That(_problems, Is.Empty);
    }

    [Test]
    public async Task Values_are_fields_and_an_origin_links_to_its_layer()
    {
        await Open(Repository.Case("rfc7906/31-figure-1-title-differs"));
        Assert.That((await Texts("main")).Single(), Does.Not.Contain("{"));
        Assert.That(await Texts(".field"), Does.Contain("editionID › num › numEdition 1"));
        Assert.That(
            (await Texts(".keys td:last-child")).Distinct(),
            Is.EquivalentTo(
                new[] { "this key", "symmetric-key-package", "signed-data/signer[0]", "content-with-attributes" }));

        await _page.ClickAsync(".keys tr:last-child td:last-child .link");
        Assert.That(await Texts(".party .chosen"), Has.Exactly(1).Items.And.All.StartWith("key-package-receivers"));
        await _page.EvaluateExpressionAsync("scrollTo(0, document.body.scrollHeight)");
        await Shoot("keys");

        await _page.SetViewportAsync(new ViewPortOptions { Width = 420, Height = 900 });
        int[] lines = await _page.EvaluateExpressionAsync<int[]>("""
            [...document.querySelectorAll('th')].map(head => {
              const range = new Range();
              range.selectNodeContents(head);
              return range.getClientRects().length;
            })
            """);
        Assert.That(lines, Is.EqualTo(new[] { 1, 1, 1, 1, 1 }), "no heading is broken");
        Assert.That(_problems, Is.Empty);
    }

    [Test]
    public async Task Repeated_notices_are_merged_and_hidden_files_are_counted()
    {
        string rules = _scratch.Write("site.yaml", """
            version: 1
            pack: site
            rules:
              - { id: site.use, cite: Site 1, attribute: key-use, assert: value == 'tek', severity: notice,
                  error: badKeyPackage, message: Not for traffic. }
            """);
        _scratch.Write("in/a.der", Build(Enveloped(Signed(Keys("key-use: kek", "key-use: kek", "key-use: kek")))));
        _scratch.Write("in/.b.der", "");
        await Open(_scratch["in"], "--rules", rules);
        Assert.That(await Texts(".finding"), Has.Exactly(1).Contains("Not for traffic.And 2 more like it."));
        Assert.That(await Texts("main > p"), Does.Contain("1 hidden file or folder was passed over."));
        Assert.That((await Texts("main")).Single(), Does.Not.Contain("{"), "a recipient has fields too");

        await _page.ClickAsync(".finding:has(.repeats)");
        Assert.That(await Texts(".box .first"), Has.Length.EqualTo(3));
        await Shoot("notices");
        Assert.That(_problems, Is.Empty);
    }

    [Test]
    public async Task A_batch_opens_on_a_summary_and_hostile_text_stays_text()
    {
        const string Markup = "</script><img src=x onerror=alert(1)>";
        string hostile = _scratch.Write("<i>.der", Build(Signed(Keys($"pskc-manufacturer: \"{Markup}\""))));
        string differs = Repository.Case("rfc7906/12-key-use-differs");
        string good = Repository.Case("rfc7906/01-one-key");
        await Open(hostile, "missing.der", differs, differs, differs, good);
        Assert.That(await Texts(".filter"), Is.EqualTo(new[] { "all", "4 rejected", "1 unreadable", "1 accepted" }));
        await Shoot("summary");

        await _page.ClickAsync("td .link");
        Assert.That(await Texts("td a"), Has.Length.EqualTo(3), "the files that have the most common error");
        await _page.ClickAsync(".filter.rejected");
        await _page.ClickAsync("td a");
        await _page.WaitForSelectorAsync(".finding");
        Assert.That(await Texts(".attribute"), Has.Some.Contains(Markup));
        Assert.That(await Texts("img, i"), Is.Empty);
        Assert.That(_problems, Is.Empty);
    }

    [Test]
    public async Task Ten_thousand_keys_are_paged_and_a_finding_turns_to_its_key()
    {
        string[] keys = [.. Enumerable.Range(0, 10_000).Select(index => $"key-use: {(index == 9876 ? "tek" : "kek")}")];
        await Open(_scratch.Write("many.der", Build(Signed(Keys(keys), "key-use: kek"))));
        Assert.That(
            await _page.EvaluateExpressionAsync<int>("document.querySelectorAll('*').length"), Is.LessThan(2000));

        await _page.ClickAsync(".finding");
        Assert.That(await Texts(".box:has(> div > div > .first) > div > .title"), Is.EqualTo(new[] { "key[9876]" }));
        await Shoot("many-keys");
        Assert.That(_problems, Is.Empty);
    }

    private async Task Open(params string[] inputs)
    {
        string[] quiet =
        [
            "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
            "--disable-sync",
        ];
        _browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Scratch.Program("chromium", "chromium-browser", "google-chrome"),
            UserDataDir = _scratch["profile"],
            Args = Environment.IsPrivilegedProcess
                ? [.. quiet, "--no-sandbox"]
                : quiet, // It does not start as root with one.
            DefaultViewport = new ViewPortOptions { Width = 1440, Height = 1000 },
        });
        Ran.Check([.. inputs, "--format", "html", "--output", _scratch["report.html"]]);
        string address = new Uri(_scratch["report.html"]).AbsoluteUri;
        _page = await _browser.NewPageAsync();
        _page.PageError += (_, problem) => _problems.Add(problem.Message);
        _page.Console += (_, line) => _problems.Add(line.Message.Text);
        _page.Request += (_, sent) => _problems.AddRange(sent.Request.Url == address ? [] : [sent.Request.Url]);
        await _page.GoToAsync(address);
    }

    private Task<string[]> Texts(string selector) =>
        _page.EvaluateFunctionAsync<string[]>(
            "s => [...document.querySelectorAll(s)].map(e => e.textContent)", selector);

    private Task<string> Background() =>
        _page.EvaluateExpressionAsync<string>("getComputedStyle(document.body).backgroundColor");

    private Task Shoot(string name) => Environment.GetEnvironmentVariable("CMSRULES_SCREENSHOTS") is { } folder
        ? _page.ScreenshotAsync(Path.Combine(folder, $"{name}.png"))
        : Task.CompletedTask;
}
