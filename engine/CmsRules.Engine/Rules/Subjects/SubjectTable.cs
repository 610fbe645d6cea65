using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules.Facts;
using CmsRules.Trust;

namespace CmsRules.Rules.Subjects;

/// <summary>What may follow <c>each</c>: for every subject its variables, and how to list them in a package.</summary>
internal sealed class SubjectTable(FactTypes facts)
{
    public FactTypes Facts { get; } = facts;

    public IEnumerable<(string Name, Target Target)> Each =>
    [
        ("package", new(Variables([], inLayer: false), (run, rule) => JudgePackage((Evaluation)run, rule))),
        ("layer", Listed([], it => it.Subjects.Layers, layer => layer)),
        ("signer", Listed([Itself(Facts.Signer)], it => it.Subjects.Signers, signer => signer.Layer)),
        ("recipient", Listed([Itself(Facts.Recipient)], it => it.Subjects.Recipients, recipient => recipient.Layer)),
        ("key", Listed([Itself(Facts.Key)], it => it.Subjects.Keys, key => key.Layer)),
        ("attribute", Listed(OfAttribute, it => it.Subjects.Occurrences, occurrence => occurrence.Layer)),
        ("authority", OfTrust(Facts.Authority, it => it.Authorities, authority => authority.Payload)),
        ("constraint", OfTrust(Facts.Constraint, it => it.Constraints, constraint => constraint.Occurrence.Layer)),
        ("default", OfTrust(Facts.Default, it => it.Omissions, omission => omission.Key.Layer)),
        ("certificate", Certificates),
    ];

    public Member[] OfAttribute =>
    [
        Itself(Facts.Attribute),
        Member.Variable("location", Symbols<Location>.Type, run => Spelling.Of(Of(run).Occurrence.Location)),
    ];

    public static Member Now => Member.Variable("now", DataType.Timestamp, run => Of(run).Analysis.Instant);

    private CertificateTarget Certificates
    {
        get
        {
            Member own = Member.Variable(
                "certificate", Facts.Certificate, run => ((CertificateUse)Of(run).Subject.Item).Certificate);
            Target listed = Listed([own], it => it.CertificateUses, use => use.User.Layer);
            return new CertificateTarget(listed.Variables, listed.JudgeAll)
            {
                Known = FlowState.Of(AccessPath.Of("certificate", "value")),
            };
        }
    }

    /// <summary>A subject's own variables, and then those that all have.</summary>
    public DataType Variables(IEnumerable<Member> own, bool inLayer = true) =>
        DataType.Record("variables", () => own.Concat(Common(inLayer)));

    private IEnumerable<Member> Common(bool inLayer)
    {
        yield return Member.Variable("package", Facts.Package, run => Of(run).Analysis);
        yield return Member.Variable("receiver", Facts.Receiver, run => Of(run).Analysis.Receiver) with
        {
            Needs = (int)Checks.Receiver,
        };
        if (inLayer)
        {
            yield return Member.Variable(
                "layer", Facts.Layer, run => Of(run).Subject.Container ?? throw new UnreadableException());
        }

        yield return Now;
    }

    private static Evaluation Of(Frame run) => (Evaluation)run;

    private static Member Itself(DataType type) => Target.SubjectVariable(type);

    private static void JudgePackage(Evaluation run, Rule rule) =>
        run.Judge(rule, new RuleSubject(run.Analysis, run.Analysis.Package.Layers[0]));

    private Target OfTrust<T>(DataType type, Func<Authorization, List<T>> list, Func<T, Layer> layerOf)
        where T : class =>
            Listed([Itself(type)], it => list(it.Authorization), layerOf) with { Needs = (int)Checks.Trust };

    private Target Listed<T>(Member[] own, Func<Analysis, IReadOnlyList<T>> list, Func<T, Layer> layerOf)
        where T : class
    {
        void JudgeAll(RuleRun run, Rule rule)
        {
            IReadOnlyList<T> subjects = list(((Evaluation)run).Analysis);
            for (int at = 0, count = subjects.Count; at < count; at++)
            {
                T subject = subjects[at];
                run.Judge(rule, new RuleSubject(subject, layerOf(subject)));
            }
        }

        return new Target(Variables(own), JudgeAll);
    }
}
