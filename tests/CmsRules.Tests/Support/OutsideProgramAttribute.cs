namespace CmsRules.Tests.Support;

/// <summary>
/// Marks a test, or a class of tests, that runs a program such as bash or OpenSSL.
/// <c>dotnet test --filter TestCategory!=OutsideProgram</c> leaves those out.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class OutsideProgramAttribute() : CategoryAttribute(Category)
{
    private const string Category = "OutsideProgram";

    public static void AssertOnCurrentTest(string program)
    {
        if (!TestContext.CurrentContext.Test.AllCategories().Contains(Category))
        {
            throw new InvalidOperationException($"This test runs {program}, so mark it or its class [{Category}].");
        }
    }
}
