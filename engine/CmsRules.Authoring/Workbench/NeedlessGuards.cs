namespace CmsRules.Authoring.Workbench;

/// <summary>
/// That an optional fact is present in every well-formed package in which another fact of the same thing is.
/// </summary>
/// <param name="Owner">The kind of thing that has both facts.</param>
/// <param name="Fact">The optional fact.</param>
/// <param name="Given">The other fact.</param>
/// <param name="Values">The values of the other fact for which this holds. With none, it need only be present.</param>
internal sealed record Guarantee(string Owner, string Fact, string Given, params object[] Values);

/// <summary>
/// Finds the guards that no package can fail. The loader demands <c>has(attribute.signer)</c> even after
/// <c>location == 'signed'</c>, but wherever that guard is false, the test beside it has already decided.
/// </summary>
/// <param name="parts">The parts of a rule's expressions, or of an import's condition.</param>
/// <param name="entry">That rule or import.</param>
/// <param name="book">The rules that it is among.</param>
internal sealed class NeedlessGuards(ExpressionParts parts, YamlMap entry, Rulebook book)
{
    /// <summary>What the engine's facts promise. A test holds each row against the corpus.</summary>
    public static readonly Guarantee[] Guarantees =
    [
        new("attribute", "signer", "location", "signed"),
        new("attribute", "key", "location", "symmetric-key", "asymmetric-key"),
        new("attribute", "key", "countsAs", "symmetric-key", "asymmetric-key"),
        new("layer", "algorithm", "state", "unknown-compression", "unknown-mac"),
        new("layer", "cipher", "state", "unknown-cipher", "wrong-cipher-kind"),
        new("layer", "cipher", "mechanism", "encryption", "authenticated-encryption"),
        new("layer", "contentType", "authenticates", true),
        new("layer", "digestAlgorithm", "state", "unknown-digest"),
        new("recipient", "algorithm", "kind", "key-transport", "key-agreement", "pre-shared-key", "password"),
        new("signer", "algorithm", "digestAlgorithm"),
        new("signer", "algorithm", "signature", "unknown-algorithm", "unsupported-parameters", "mismatched-digest"),
        new("signer", "certificate", "anchor"),
        new("signer", "certificate", "signature", "valid", "invalid"),
        new("signer", "digestAlgorithm", "signature", "mismatched-digest"),
    ];

    /// <summary>Only an anchor can lack these facts of a certificate, and <c>signer.path</c> has no anchor.</summary>
    public static readonly string[] OnEveryPath = ["signatureAlgorithm", "fingerprint"];

    private static readonly AccessPath LocationVariable = AccessPath.Of("location");

    /// <summary>Whether the whole <c>when</c> is made of such guards, which the assertion alone shows.</summary>
    public bool CoversWhen => parts.Whole(entry["when"]) is { } when
        && Operands(when, "&&").All(guard => IsGuaranteed(guard, "&&", [], isInWhen: true));

    /// <summary>Whether an operand of <c>&amp;&amp;</c> or <c>||</c> is such a guard.</summary>
    public bool Covers(Expr operand, Infix junction)
    {
        // A part is listed before those inside it, so the first chain that has the operand is the whole chain.
        bool IsOperand(Expr part) => ReferenceEquals(part, operand);
        Expr chain = parts.All.First(part => Operands(part, junction.Operator).Any(IsOperand));
        Expr[] others = [.. Operands(chain, junction.Operator).Where(other => !IsOperand(other))];
        bool isInWhen = junction.Operator == "&&" && ReferenceEquals(chain, parts.Whole(entry["when"]));
        return IsGuaranteed(operand, junction.Operator, others, isInWhen);
    }

    private static IEnumerable<Expr> Operands(Expr chain, string junction) =>
        chain is Infix infix && infix.Operator == junction
            ? [.. Operands(infix.Left, junction), .. Operands(infix.Right, junction)]
            : [chain];

    private static bool IsHas(Expr test) => test is Call { Function.Text: "has" };

    private static bool Implies(FlowState known, AccessPath owner, Guarantee guarantee)
    {
        var given = new AccessPath(owner, guarantee.Given);
        if (guarantee.Values.Length == 0)
        {
            return known.Present.Contains(given);
        }

        bool IsGiven(AccessPath path) =>
            path == given || (path == LocationVariable && given == AccessPath.Of("attribute", "location"));
        return known.Equalities.Any(it => it.Holds && IsGiven(it.Path) && it.Constants.All(guarantee.Values.Contains));
    }

    /// <summary>Whether all that a guard tests is present wherever the tests around it leave the result open.</summary>
    private bool IsGuaranteed(Expr guard, string junction, Expr[] others, bool isInWhen)
    {
        bool isGuard = junction == "&&" ? IsHas(guard) : guard is Unary { Operator: "!" } not && IsHas(not.Operand);
        if (!isGuard)
        {
            return false;
        }

        FlowState IfOpen(PartUse use) => junction == "&&" ? use.Result.IfTrue : use.Result.IfFalse;

        // Whether a rule applies matters only where its assertion is false.
        Expr? assertion = isInWhen ? parts.Whole(entry["assert"]) : null;
        FlowState ifFails = (assertion is null ? null : parts.Compiled(assertion)?.IfFalse) ?? FlowState.None;
        foreach ((int at, PartUse use) in parts.UsesOf(guard).Index())
        {
            FlowState known = others.Aggregate(
                use.Context.Known.And(ifFails), (state, other) => state.And(IfOpen(parts.UsesOf(other)[at])));
            if (IfOpen(use).Present is not [_, ..] tested || !tested.All(path => IsGuaranteed(path, known)))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsGuaranteed(AccessPath path, FlowState known)
    {
        if (path is not { Parent: { } owner, Step: string fact })
        {
            return false;
        }

        if (OnEveryPath.Contains(fact) && parts.All.OfType<Call>().Any(loop => GoesOverPath(loop, owner)))
        {
            return true;
        }

        string? kind = KindOf(owner);
        return Guarantees.Any(row => row.Owner == kind && row.Fact == fact && Implies(known, owner, row));
    }

    /// <summary>Null for a value of an ASN.1 type, whatever that is called.</summary>
    private string? KindOf(AccessPath owner)
    {
        var results = parts.All.SelectMany(parts.UsesOf).Select(use => use.Result);
        DataType? type = results.FirstOrDefault(result => result.Path == owner)?.Type.Required;
        if (type is not { Asn: null })
        {
            return null;
        }

        // A content type of the user's own may make optional what the built-in ones demand.
        bool hasOwnLayers = book.Files.Any(file => !file.IsBuiltIn && file.Content["content-types"] is not null);
        return hasOwnLayers && type != book.Facts.Attribute ? null : type.Name;
    }

    private bool GoesOverPath(Call loop, AccessPath variable) =>
        loop is { Target: Select { Field.Text: "path" } list, Arguments: [Name, var body, ..] }
        && Comprehensions.Names.Contains(loop.Function.Text)
        && parts.Compiled(list.Target)?.Type.Required == book.Facts.Signer
        && parts.UsesOf(body) is [var only] && only.Context.Locals[^1].Value.Path == variable;
}
