namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>
/// <c>signer.path</c> leaves out the anchor, so it is empty for a signer that is its own anchor. Finds a rule that
/// demands something of each certificate on it, and so demands nothing of such a signer.
/// </summary>
internal sealed class PathLint(Rule rule, LintContext lint, CompiledParts parts)
{
    private Expr? _demand;
    private bool _minds;

    public void Observe(Expr part, Context context)
    {
        if (context.IsMessage)
        {
            return;
        }

        if (IsOfSigner(part, "anchor") || IsOfSigner(part, "certificate") || IsSizeOfPath(part))
        {
            _minds |= !context.IsTested;
        }

        // How an anchor was signed does not matter, so a rule about that alone misses nothing.
        if (part is Select { Target: Name variable, Field.Text: var fact }
            && !fact.StartsWith("signature", StringComparison.Ordinal)
            && parts.ListOf(variable) is { } list && IsOfSigner(list, "path") && !list.At.Source.At.IsBuiltIn
            && PassesWhenEmpty(list))
        {
            _demand ??= list;
        }
    }

    public void Finish()
    {
        if (_demand is not null && !_minds)
        {
            lint.Warn(
                _demand.At.Mark,
                $"{_demand.Quoted} is empty if the signer is its own anchor, and this rule then checks nothing; ask "
                + "signer.certificate or signer.anchor too, or write 'each: certificate'");
        }
    }

    private bool IsOfSigner(Expr part, string member) =>
        part is Select select && select.Field.Text == member && parts[select.Target]?.Type.Required.Name == "signer";

    private bool IsSizeOfPath(Expr part) =>
        part is Call { Function.Text: "size" } call && IsOfSigner(CompiledParts.OperandsOf(call)[0], "path");

    private bool PassesWhenEmpty(Expr list)
    {
        List<Expr> around =
            [.. parts.Enclosing.SkipWhile(part => !(part is Call call && ReferenceEquals(call.Target, list)))];
        if (around is not [Call { Function.Text: var macro }, ..] || around[^1].At.Source == rule.Source["when"])
        {
            return false;
        }

        bool isNegated = around.Count(part => part is Unary { Operator: "!" }) % 2 == 1;
        return macro switch
        {
            "all" => !isNegated,
            "exists" => isNegated,
            "filter" => around.Exists(part => part is Infix { Operator: "==", Right: Literal { At.Text: "0" } }),
            _ => false,
        };
    }
}
