using System.Text;

namespace CmsRules.Tests;

/// <summary>The check of the folders' order is only as good as its list of the types that a type uses.</summary>
internal sealed class TypeUseTests
{
    [TestCase(typeof(EventArgs), "the base type")]
    [TestCase(typeof(IDisposable), "an interface")]
    [TestCase(typeof(ICloneable), "a constraint")]
    [TestCase(typeof(Uri), "a field, inside a list of arrays")]
    [TestCase(typeof(Version), "a parameter")]
    [TestCase(typeof(Stream), "a result")]
    [TestCase(typeof(GC), "a call")]
    [TestCase(typeof(Guid), "the type argument of a call")]
    [TestCase(typeof(TimeoutException), "a catch")]
    [TestCase(typeof(StringBuilder), "a lambda")]
    public void A_use_is_found(Type used, string place) =>
        Assert.That(TypeUses.Of(typeof(Sample<>)), Has.Member(used), place);

    [Test]
    public void A_type_that_is_not_used_is_not_found() =>
        Assert.That(TypeUses.Of(typeof(Sample<>)), Has.No.Member(typeof(Random)));

    private abstract class Sample<T> : EventArgs, IDisposable
        where T : ICloneable
    {
        public List<Uri[]> Field { get; set; }

        public Func<object> Lambda { get; } = () => new StringBuilder();

        public abstract Stream Open(Version version);

        public void Dispose()
        {
            try
            {
                GC.KeepAlive(Enumerable.Empty<Guid>());
            }
            catch (TimeoutException)
            {
                Field = null;
            }
        }
    }
}
