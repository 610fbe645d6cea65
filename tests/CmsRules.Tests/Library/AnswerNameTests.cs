using CmsRules.Layers;
using CmsRules.Trust;
using static CmsRules.Tests.Library.AnswerTests;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>The name that an answer bears, and the names from which a source expects one.</summary>
internal sealed class AnswerNameTests
{
    private const string FirstName = "CN=Device 1, O=Example", SecondName = "device-1 (2.999.6)";
    private const string ToMe = $"{{ sirEntity: {Me} }}", ToOther = $"{{ sirEntity: {Other} }}";
    private const string ToCommunity = "{ community: { communityOID: 2.999.3 } }";
    private const string Contradiction = "key-use: kek";

    [TestCase("", "", FirstName)]
    [TestCase($"receiptsFrom: [{Other}, {Me}],", "", SecondName)]
    [TestCase("", $", key-package-receivers: [{ToMe}]", SecondName)]
    [TestCase("", $", key-package-receivers: [{ToCommunity}]", FirstName)]
    public void A_receipt_and_an_error_bear_the_name_that_was_asked_for(string from, string receivers, string name)
    {
        string attributes = $"{Asks(more: from)}{receivers}, {Contradiction}";
        Assert.That(NameInAnswerTo(Signed(Keys(), attributes)), Is.EqualTo((AnswerKind.Receipt, name)));
        Assert.That(NameInAnswerTo(Signed(Keys("key-use: tek"), attributes)), Is.EqualTo((AnswerKind.Error, name)));
    }

    [Test]
    public void An_error_does_not_show_the_name_in_an_encrypted_list()
    {
        string inner = Signed(Keys("key-use: tek"), $"key-package-receivers: [{ToMe}]");
        Assert.That(
            NameInAnswerTo(Signed(Enveloped(inner), $"{Asks()}, {Contradiction}")),
            Is.EqualTo((AnswerKind.Error, FirstName)));
    }

    [TestCase($"{ToMe}, {ToOther}", ToMe, new[] { SecondName })]
    [TestCase(ToMe, $"{ToMe}, {ToOther}", new[] { SecondName })]
    [TestCase(ToCommunity, ToMe, new[] { SecondName })]
    [TestCase(ToMe, $"{ToCommunity}, {ToOther}", new[] { SecondName })]
    [TestCase(ToMe, ToOther, new string[] { null })]
    public void Replies_are_expected_from_those_on_every_list(string outer, string inner, string[] expected)
    {
        static string List(string entries) => $"key-package-receivers: [{entries}]";
        Assert.That(Expected(Signed(Signed(Keys(), $"{Asks()}, {List(inner)}"), List(outer))), Is.EqualTo(expected));
        Assert.That(Expected(Signed(Signed(Keys(), List(inner)), $"{Asks()}, {List(outer)}")), Is.EqualTo(expected));
    }

    [Test]
    public void A_request_around_members_expects_the_receivers_of_each()
    {
        static string Member(string to) => Signed(Keys(), $"key-package-receivers: [{to}]");
        Assert.That(
            Expected(Signed($"{{ content-collection: [{Member(ToMe)}, {Member(ToOther)}] }}", Asks())),
            Is.EqualTo(new[] { SecondName, "device-2 (2.999.6)" }));
    }

    [Test]
    public void The_source_opens_the_members_that_it_named_for_others()
    {
        using var scratch = new Scratch();
        string member = $"{{ content-with-attributes: {{ attrs: {{ key-package-receivers: [{ToOther}] }}, "
            + $"content: {Enveloped(Signed(Keys(), Asks("0b02")))} }} }}";
        string sent = scratch.Write("sent.der", Build(Signed($"{{ content-collection: [{member}] }}")));
        Assert.That(
            Ran.Cmsrules("match", "--sent", sent, "--receiver", Repository.Context("receiver.yaml")).Output,
            Does.Contain("identifier 0b02").And.Contain("device-2"));
    }

    private static string[] Expected(string package) =>
        [.. Delivery.Match([Standard.Validate(Build(package))], []).Select(row => row.Receiver)];

    private static (AnswerKind, string) NameInAnswerTo(string package)
    {
        Answer answer = AnswerSet.For(Standard.Validate(Build(package))).Messages.Single();
        Layer read = Standard.Validate(answer.Encoded.Span).Analysis.Package.Layers[^1];
        return (answer.Kind, $"{EntityName.Of(read.Node["receivedBy"] ?? read.Node.Part("errorBy"))}");
    }
}
