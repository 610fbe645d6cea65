using System.Text.RegularExpressions;
using CmsRules.Layers;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Interoperability;

/// <summary>Holds each cell of the table in docs/interoperability.md to what happens when it is tried.</summary>
internal sealed partial class InteroperabilityTests
{
    private const string NotTried = "–";

    private static readonly byte[] KeyPackage = Encode("SymmetricKeyPackage", $"{{ sKeys: [{{ sKey: {KeyHex} }}] }}");

    private static readonly Validator Receiver = new(
        RuleSet.Cms, Device.WithSecret(Repository.ContextBytes("cek.bin")),
        At(Party.Day(2027)) with { Skip = Checks.Trust });

    /// <summary>The rows of the table, without their links. After the name, each peer has two columns.</summary>
    private static readonly List<string[]> Table =
    [
        .. File.ReadLines(Repository.PathOf("docs/interoperability.md"))
            .SkipWhile(line => !line.StartsWith("| Feature", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|')).Skip(2)
            .Select(line => Link().Replace(line, "$1").Trim('|').Split('|', StringSplitOptions.TrimEntries)),
    ];

    private static IEnumerable<Feature> Features => Feature.All;

    [Test]
    public void The_table_has_a_row_for_each_feature() =>
        Assert.That(Table.Select(row => row[0]), Is.EqualTo(Features.Select(feature => feature.Name)));

    [TestCaseSource(nameof(Features))]
    public void DotNet(Feature feature) => Exchange(new DotNetPeer(), feature, column: 1);

    [TestCaseSource(nameof(Features))]
    public void BouncyCastle(Feature feature) => Exchange(new BouncyCastlePeer(), feature, column: 3);

    [TestCaseSource(nameof(Features))]
    [OutsideProgram]
    public void OpenSsl(Feature feature)
    {
        Scratch.Program("openssl");
        using var scratch = new Scratch();
        Exchange(new OpenSslPeer(scratch), feature, column: 5);
    }

    private static void Exchange(IPeer peer, Feature feature, int column)
    {
        (string weRead, string ourReason) = WeRead(feature.IsWorkaround ? null : peer.Write(feature, KeyPackage));
        (string theyRead, string theirReason) = TheyRead(peer, feature);
        Assert.That(
            new[] { weRead, theyRead }, Is.EqualTo(Table.Single(row => row[0] == feature.Name)[column..(column + 2)]),
            $"We read: {weRead}. {ourReason} They read: {theyRead}. {theirReason}");
    }

    /// <summary>"yes", or the one error with which we still get to the very key package, or "no".</summary>
    private static (string Cell, string Reason) WeRead(byte[] message)
    {
        if (message is null)
        {
            return (NotTried, "");
        }

        using Report report = Receiver.Validate(message);
        List<Finding> errors = [.. report.Findings.Where(finding => finding.Severity == Severity.Error)];
        string reason = string.Join(' ', errors.Select(error => $"{error.Rule}: {error.Message}"));
        Layer innermost = report.Analysis.Package.Layers[^1];
        if (!innermost.Node.Encoded.Span.SequenceEqual(KeyPackage))
        {
            return ("no", reason);
        }

        if (errors is [{ Source.Waivable: true } only])
        {
            return (only.Rule.Split('.')[^1], reason);
        }

        return (report.Verdict == Verdict.Accepted ? "yes" : "no", reason);
    }

    private static (string Cell, string Reason) TheyRead(IPeer peer, Feature feature)
    {
        string hex = Convert.ToHexString(KeyPackage);
        byte[] message = feature.Build($"{{ symmetric-key-package: !raw {hex} }}");
        byte[] content;
        try
        {
            content = peer.Read(feature, message);
        }
        catch (Exception refusal)
        {
            return ("no", refusal.ToString());
        }

        if (content is null)
        {
            return (NotTried, "");
        }

        // EnvelopedCms takes the plaintext for one of PKCS #7, and puts a header in front of it.
        if (content.SequenceEqual(Tlv.Of(0x30, KeyPackage)))
        {
            return ("extra header", "");
        }

        return (content.SequenceEqual(KeyPackage) ? "yes" : "no", Convert.ToHexString(content));
    }

    [GeneratedRegex(@"\[([^\]]*)\]\([^)]*\)")]
    private static partial Regex Link();
}
