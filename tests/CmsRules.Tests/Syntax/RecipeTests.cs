namespace CmsRules.Tests.Syntax;

internal sealed class RecipeTests
{
    // The expected bytes are worked out from X.690 and RFC 7906's module, not taken from the encoder.
    [TestCase("KeyUse", "kesk", "0a0200f6")]
    [TestCase("KeyDuration", "{ hours: 24 }", "800118")]
    [TestCase("KeyDistPeriod", "{ doNotDistBefore: 1970-01-02, doNotDistAfter: 128 }", "3009800301518002020080")]
    [TestCase("TSECNomenclature", "{ shortTitle: AB, editionID: { numEdition: 3 } }", "300713024142830103")]
    [TestCase("KeyPkgReceiver", "{ community: { communityOID: 1.2.3 } }", "a10406022a03")]
    [TestCase("AlgorithmIdentifier", "ed25519", "300506032b6570")]
    [TestCase("Attributes", "{ key-use: tek }", "3112301006096086480165020" + "10d0e31030a0106")]
    [TestCase("ContentTypeConstraint", "{ contentType: 1.2.3, canSource: canSource }", "300406022a03")]
    [TestCase("OCTET STRING", "0105", "04020105")]
    [TestCase("OCTET STRING", "!text no", "04026e6f")]
    [TestCase("OCTET STRING", "!chunked aa", "24030401aa")]
    [TestCase("UTF8String", "1.10", "0c04312e3130")]
    [TestCase("SplitID", "!indefinite { half: b }", "30800a01010000")]
    [TestCase("KeyUse", "!raw 020106", "020106")]
    public void Encodes(string type, string yaml, string hex) =>
        Assert.That(Convert.ToHexStringLower(Packages.Encode(type, yaml)), Is.EqualTo(hex));

    [TestCase("signed-dat: {}", "3:3: unknown content type 'signed-dat', did you mean 'signed-data'?")]
    [TestCase("symmetric-key-package: { sKey: [] }", "3:28: unknown key 'sKey', did you mean 'sKeys'?")]
    [TestCase("symmetric-key-package: { sKeys: [{ sKey: c0ffe }] }", "3:44: expected hex digits, two for each byte")]
    [TestCase(
        "symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: tec } }] }",
        "3:60: unknown name 'tec', did you mean 'tek'?")]
    [TestCase(
        "symmetric-key-package: { sKeys: [{ sKeyAttrs: { keyuse: tek } }] }",
        "3:51: unknown attribute 'keyuse', did you mean 'key-use'?")]
    [TestCase("data: !rav 00", "3:9: unknown tag 'rav', did you mean 'raw'?")]
    [TestCase(
        "signed-data: { signers: [nobody.pem], content: { data: \"00\" } }",
        "nobody.pem: cannot be read: no such file")]
    [TestCase(
        "digested-data: { break: mac, content: { data: \"00\" } }",
        "3:27: unknown part to break 'mac'; expected one of digest")]
    public void A_mistake_has_its_place(string package, string message)
    {
        using var scratch = new Scratch();
        Ran ran = Ran.Cmsrules("build", scratch.Write("recipe.yaml", $"version: 1\npackage:\n  {package}\n"));
        Assert.That((ran.Code, File.Exists(scratch["recipe.der"])), Is.EqualTo((2, false)));
        Assert.That(ran.Errors, Does.Contain("recipe.yaml:3:").And.Contain(message).And.Not.Contain("c0ffe"));
    }

    [Test]
    public void Build_uses_a_fresh_key_each_time()
    {
        string recipe = Repository.PathOf("corpus/rfc6032/enveloped.yaml");
        byte[] first = Authoring.Recipe.Build(recipe), second = Authoring.Recipe.Build(recipe);
        Assert.That(second, Is.Not.EqualTo(first));
    }
}
