using System.Reflection;
using CmsRules.Rules.Facts;

namespace CmsRules.Tests.Promises;

internal sealed class ReleaseTests
{
    [Test]
    public void A_program_that_was_compiled_against_the_release_runs_unchanged()
    {
        var program = Assembly.LoadFile(Repository.PathOf("tests/CmsRules.Tests/Promises/ReleasedProgram.dll"));
        Assert.That(program.GetReferencedAssemblies().Select(it => it.Name), Does.Not.Contain("CmsRules.Core"));
        object result =
            program.GetType("ReleasedProgram").GetMethod("Run").Invoke(null, [Repository.PathOf("samples")]);
        Assert.That(result, Is.EqualTo("Accepted Notice 2 mine.yaml:1:10: m True"));
    }

    /// <summary>The members of enums are words of rule files, so renaming one in C# would break those.</summary>
    [Test]
    public void No_fact_or_name_of_a_state_is_ever_taken_away()
    {
        const string Path = "tests/CmsRules.Tests/Promises/words.txt";
        FactTypes facts = RuleSet.Rfc7906.Book.Facts;
        DataType[] records =
        [
            facts.Package, facts.Layer, facts.Key, facts.Attribute, facts.Signer, facts.Recipient, facts.Certificate,
            facts.Crl, facts.Receiver, facts.Authority, facts.Constraint, facts.Default, facts.Fault,
        ];
        IEnumerable<string> WordsOf(DataType record, Member member) =>
            (member.Type.Symbols is { Count: < 30 } symbols ? symbols.Keys.Select(name => $" {name}") : [])
            .Prepend("").Select(symbol => $"{record}.{member.Name}{symbol}");
        string[] words = [.. records.SelectMany(it => it.Members.Values.SelectMany(member => WordsOf(it, member)))];
        Assert.That(File.ReadAllLines(Repository.PathOf(Path)), Is.SubsetOf(words));
        Repository.AssertCurrent(Path, string.Concat(words.Order(StringComparer.Ordinal).Select(word => $"{word}\n")));
    }
}
