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
    public void It_matches_as_in_RE2(string pattern, string text, bool matches) =>
        Assert.That(new Pattern(pattern, null).IsMatch(text), Is.EqualTo(matches));
}
