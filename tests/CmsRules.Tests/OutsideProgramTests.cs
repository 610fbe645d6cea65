using System.Diagnostics;

namespace CmsRules.Tests;

internal sealed class OutsideProgramTests
{
    [Test]
    public void A_test_without_the_category_gets_no_program() => Assert.That(
        () => Scratch.Program("bash"), Throws.InvalidOperationException.With.Message.Contains("[OutsideProgram]"));

    [Test]
    public void Only_the_code_that_asks_for_the_category_starts_a_process()
    {
        var starters = typeof(Scratch).Assembly.GetTypes().Where(type => !type.IsNested && type != GetType())
            .Where(type => TypeUses.Of(type).Contains(typeof(Process)));
        Assert.That(starters, Is.EqualTo(new[] { typeof(Scratch) }));
    }
}
