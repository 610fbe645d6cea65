namespace CmsRules.Tests.Syntax;

internal sealed class BoundsTests
{
    [Test]
    public void Unions_and_intersections_hold_just_their_numbers([Range(0, 49)] int seed)
    {
        var random = new Random(seed);
        (int Low, int High)[] Ranges() =>
        [
            .. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(20))
                .Select(low => (low, low + random.Next(5))),
        ];

        // The least and the greatest number stand for no bound.
        static Bounds Parse((int Low, int High)[] ranges) => Bounds.TryParse(string.Join(
            " | ", ranges.Select(it => $"{(it.Low == 0 ? "MIN" : it.Low)}..{(it.High == 23 ? "MAX" : it.High)}")));
        static bool Has((int Low, int High)[] ranges, int number) =>
            ranges.Any(it => it.Low <= number && number <= it.High);

        var (one, other) = (Ranges(), Ranges());
        Bounds both = Parse(one).Intersect(Parse(other));
        int[] all = [.. Enumerable.Range(0, 24)];
        int[] expected = [.. all.Where(number => Has(one, number) && Has(other, number))];
        Assert.That(all.Where(number => both.Contains(number)), Is.EqualTo(expected));
        Assert.That(all.Where(number => both.Parts().Any(part => part.Contains(number))), Is.EqualTo(expected));
    }

    [Test]
    public void A_union_is_said_in_words() =>
        Assert.That($"{Bounds.TryParse("32..MAX | 16 | 20..24")}", Is.EqualTo("16 or 20 to 24 or at least 32"));

    [TestCase("16 |")]
    [TestCase("16 || 24")]
    [TestCase("16 | 9..1")]
    public void A_union_has_only_ranges(string text) => Assert.That(Bounds.TryParse(text), Is.Null);
}
