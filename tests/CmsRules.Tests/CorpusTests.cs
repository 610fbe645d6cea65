using CmsRules.Authoring;

namespace CmsRules.Tests;

internal sealed class CorpusTests
{
    public static Corpus All { get; } = Corpus.Load([Repository.PathOf("corpus"), Repository.PathOf("samples")]);

    private static IEnumerable<TestCaseData> Cases =>
        All.Cases.Select(each => new TestCaseData(each).SetName(each.Name));

    [TestCaseSource(nameof(Cases))]
    public void Passes(CorpusCase each) => Assert.That(each.Run(), Is.Empty);
}
