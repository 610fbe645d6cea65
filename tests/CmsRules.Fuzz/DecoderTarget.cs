using CmsRules.Cli.Commands;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Fuzz;

/// <summary>Changed packages, through input forms, decoding, cryptography, rules, answers and every report.</summary>
internal sealed class DecoderTarget : ITarget
{
    private static readonly byte[] Tags =
        [1, 2, 3, 4, 5, 6, 10, 12, 19, 23, 24, 30, 0x24, 0x30, 0x31, 0x80, 0x81, 0xA0, 0xA1, 0xA2];

    private readonly Random _random;
    private readonly Validator _validator;
    private readonly HashSet<string> _genuineKeys;

    public DecoderTarget(Random random)
    {
        var options = new ValidatorOptions { Limits = new Limits { Pbkdf2Rounds = 10_000 } };
        (_random, _validator) = (random,
            new Validator(RuleSet.Rfc7906, Receiver.Load("corpus/context/receiver.yaml"), options));
        _genuineKeys = [.. Seeds.SelectMany(seed => _validator.Validate(seed).Keys).Select(Bytes)];
    }

    public IEnumerable<byte[]> Seeds => Directory.GetFiles("corpus", "*.der", SearchOption.AllDirectories)
        .Order(StringComparer.Ordinal).Select(File.ReadAllBytes);

    public byte[] Mutate(byte[] input, byte[] other)
    {
        if (_random.Next(5) == 0 || Element.Parse(input) is not [var root] || Element.Parse(other) is not [var donor])
        {
            return Spoil(_random.Next(4) > 0 ? input : System.Text.Encoding.ASCII.GetBytes(AsText(input)));
        }

        Element[] own = [.. root.WithAllInside()], foreign = [.. donor.WithAllInside()];
        for (int changes = _random.Next(1, 4); changes > 0; changes--)
        {
            Element element = Pick(own);
            Element[] alike = Array.FindAll(foreign, candidate => candidate.Tag == element.Tag);
            Change(element, Element.Parse(Pick(alike.Length > 0 && _random.Next(4) > 0 ? alike : foreign).Encode()));
        }

        return root.Encode();
    }

    public string Run(byte[] input)
    {
        using CheckedFile file = CheckedFile.Of("input", [.. input], _validator, new PackageOptions());
        ReportFormat[] formats =
        [
            new TextReport(false), new JsonLines(), new SarifReport(_validator.Book), new JUnitReport(),
            new HtmlReport(),
        ];
        Array.ForEach(formats, format => format.Render(file, new MemoryStream()));
        foreach (Report report in file.Reports)
        {
            ShowCommand.Show(report, new Page(Stream.Null, colour: false));
            AnswerSet.For(report);
            if (report.Keys.Any(key => key.Usable && !_genuineKeys.Contains(Bytes(key))))
            {
                throw new InvalidDataException("A key that no seed has is usable.");
            }

            if (report.Findings.FirstOrDefault(IsAFaultOfOurs) is { } finding)
            {
                throw new InvalidDataException($"{finding.Rule}: {finding.Message}");
            }
        }

        return string.Join(
            ' ', file.Reports.SelectMany(report => report.Findings).Select(f => f.Rule + f.Error).Distinct().Take(3));
    }

    private static bool IsAFaultOfOurs(Finding finding) =>
        finding.Rule == Reports.Backstop.Id
        || finding.Message.Contains("could not be evaluated", StringComparison.Ordinal);

    private static string Bytes(PackageKey key) =>
        Convert.ToHexString(key.Key.Material is { ContainsMalformed: false } node ? node.Bytes : []);

    private string AsText(byte[] input)
    {
        string lines = Convert.ToBase64String(input, Base64FormattingOptions.InsertLineBreaks);
        string part = $"Content-Transfer-Encoding: base64\n\n{lines}\n";
        return Pick([
            $"-----BEGIN CMS-----\n{lines}\n-----END CMS-----\n",
            Convert.ToHexString(input),
            $"Content-Type: application/pkcs7-mime\n{part}",
            $"Content-Type: multipart/signed; boundary=b\n\n--b\n\nhello\n--b\nContent-Type: "
            + $"application/pkcs7-signature\n{part}--b--\n",
        ]);
    }

    private void Change(Element element, List<Element> replacement)
    {
        int at = _random.Next(element.Children?.Count ?? 0);
        switch (_random.Next(8))
        {
            case 0:
                element.Tag = Pick(Tags);
                break;
            case 1:
                element.Indefinite = true;
                break;
            case 2 when element.Children is [_, ..] children:
                children.RemoveAt(at);
                break;
            case 3 when element.Children is [_, ..] children:
                children.Insert(_random.Next(children.Count), children[at]);
                break;
            case 4 when element.Children is { } children:
                children.InsertRange(at, replacement ?? []);
                break;
            case 5 or 6 when replacement is [var other]:
                (element.Tag, element.Content, element.Children) = (other.Tag, other.Content, other.Children);
                break;
            default:
                (element.Content, element.Children) = (_random.Next(4) == 0 ? [] : Spoil(element.Content), null);
                break;
        }
    }

    private byte[] Spoil(byte[] bytes)
    {
        int start = _random.Next(_random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 150));
        int end = _random.Next(20) == 0 ? bytes.Length : Math.Min(bytes.Length, start + Pick([0, 1, 1, 1, 4]));
        byte octet = Pick<byte>([0, 1, 0x7F, 0x80, 0xFF, (byte)_random.Next(256), (byte)_random.Next(256)]);
        return [.. bytes[..start], .. Enumerable.Repeat(octet, Pick([0, 1, 1, 1, 9])), .. bytes[end..]];
    }

    private T Pick<T>(T[] items) => items[_random.Next(items.Length)];
}
