using System.Reflection;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CmsRules.Authoring;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

internal sealed class ArgumentTests
{
    private static readonly Type[] Entries =
    [
        typeof(Receiver), typeof(ReceiverExtensions), typeof(PrivateKey), typeof(RuleSet), typeof(Validator),
        typeof(Report), typeof(AnswerSet), typeof(Recipe), typeof(RecipeInputs), typeof(Corpus),
    ];

    /// <summary>A value for each target, and for each argument but the one that is left out.</summary>
    private static readonly object[] Values =
    [
        Receiver.Empty, RuleSet.Cms, Standard, Standard.Validate([]), RecipeInputs.Empty, "2.999.1", Stream.Null,
        new HeldKey("source-rsa.pem"), Repository.ContextBytes("source-rsa.pem"), RSA.Create(1024), ECDsa.Create(),
        ECDiffieHellman.Create(), X509Certificate2.CreateFromPemFile(Repository.Context("source-rsa.pem")),
    ];

    [Test]
    public void Null_is_refused_by_the_name_of_its_parameter()
    {
        var nullability = new NullabilityInfoContext();
        ParameterInfo[] required =
        [
            .. Entries.SelectMany(type => type.GetMethods().Where(method => method.DeclaringType == type))
                .Where(method => !method.GetParameters().Any(parameter => parameter.ParameterType.IsByRefLike))
                .SelectMany(method => method.GetParameters())
                .Where(it => !it.ParameterType.IsValueType
                    && nullability.Create(it).WriteState == NullabilityState.NotNull),
        ];
        Assert.That(required, Has.Length.GreaterThan(45));
        Assert.That(required.Where(it => !IsRefused(it)).Select(it => $"{it.Name} of {it.Member}"), Is.Empty);
    }

    [Test]
    public void So_are_arguments_that_cannot_work()
    {
        var closed = new MemoryStream();
        closed.Dispose();
        Assert.That(() => Standard.Validate(closed), Throws.ArgumentException);
        Assert.That(() => new Validator(null), Throws.ArgumentNullException);
        Assert.That(() => new Validator(RuleSet.Cms, null, new() { Time = null }), Throws.ArgumentException);
        Assert.That(() => new Validator(RuleSet.Cms, null, new() { Limits = null }), Throws.ArgumentException);
        Assert.That(
            () => new Validator(RuleSet.Cms, null, new() { Limits = new() { InputBytes = -2 } }),
            Throws.ArgumentException);
        Assert.That(() => RuleSet.Cms.With([null]), Throws.ArgumentException);
        Assert.That(() => Receiver.Empty.WithName(null, [1]), Throws.ArgumentNullException);
        Assert.That(() => Receiver.Empty.WithHardware(null, [1]), Throws.ArgumentNullException);
        Assert.That(() => Delivery.Match(null, []), Throws.ArgumentNullException);
        Assert.That(() => Delivery.Match([], [null]), Throws.ArgumentException);
    }

    private static bool IsRefused(ParameterInfo missing)
    {
        var method = (MethodInfo)missing.Member;
        object[] arguments =
        [
            .. method.GetParameters().Select(it => it.Position == missing.Position ? null
                : it.IsOptional ? Type.Missing
                : Array.Find(Values, it.ParameterType.IsInstanceOfType)),
        ];
        var thrown = Assert.Catch(
            () => method.Invoke(Array.Find(Values, method.DeclaringType.IsInstanceOfType), arguments));
        return thrown.InnerException is ArgumentNullException refusal && refusal.ParamName == missing.Name;
    }
}
