namespace CmsRules.Tests.Rules;

/// <summary>Where RE2 and .NET read one pattern differently, it has RE2's meaning.</summary>
internal sealed class PatternTests
{
    [TestCase("^b$", "b\n", false)]
    [TestCase("(?m)^b$", "b\nc", true)]
    [TestCase("(?im:^B$)", "b\nc", true)]
    [TestCase("(?m:x)|^b$", "b\n", false)]
    [TestCase("((?m)x)|^b$", "b\n", false)]
    [TestCase("(?m)(?-m)b$", "b\n", false)]
    [TestCase("(?m)(?i-m:x)|b$", "b\nc", true)]
    [TestCase("(?m)(?P<name>x)|[)]|\\)|b$", "b\nc", true)]
    [TestCase("(?s-m:.)b$", "\nb\n", false)]
    [TestCase("^[a-c-[b]]$", "a", false)]
    [TestCase("^[a-c-[b]]$", "b]", true)]
    [TestCase("^[a-c-[b]]$", "[]", true)]
    [TestCase("^[[:digit:]-[]$", "[", true)]
    [TestCase("^[]a]$", "]", true)]
    [TestCase("(?U)^a+$", "aa", true)]
    [TestCase("^(?iU:A+)(?-U)b(?i-U)C$", "aabc", true)]
    [TestCase("^(?U:a)+$", "aa", true)]
    [TestCase(@"\bkey\b", "ékeyé", true)]
    [TestCase(@"\bkey\b", "akey", false)]
    [TestCase(@"^é\B", "éa", false)]
    [TestCase(@"^[\xe0-\x{ff}]\ba\b", "éa", true)]
    [TestCase(@"^[à-è]\ba", "éa", false)]
    [TestCase(@"^\W\ba", "éa", true)]
    [TestCase(@"(?i)\bkey\b", "a KEY", true)]
    [TestCase(@"(?i)^\xe9$", "É", true)]
    public void It_matches_as_in_RE2(string pattern, string text, bool matches)
    {
        var compiled = new Pattern(pattern, null);
        Assert.That((compiled.IsMatch(text), compiled.NotRe2), Is.EqualTo((matches, (string)null)));
    }

    [TestCase(@"(?i)\bé")]
    [TestCase(@"\b\pL")]
    public void What_cannot_be_matched_as_in_RE2_is_an_error(string pattern) =>
        Assert.Throws<EvaluationException>(() => new Pattern(pattern, null).IsMatch("É"));

    [TestCase(@"a\Z", @"\Z")]
    [TestCase(@"\u0041", @"\u")]
    [TestCase(@"[\b]", @"\b in a class")]
    [TestCase("(?x)a b", "(?x")]
    [TestCase("(?ix)a b", "(?x")]
    [TestCase("(?#note)a", "(?#")]
    [TestCase("(?'name'a)", "(?'")]
    [TestCase(@"\p{IsGreek}", @"\p{Is…}")]
    public void What_only_dotnet_has_is_noted(string pattern, string part) =>
        Assert.That(new Pattern(pattern, null).NotRe2, Is.EqualTo(part));
}
