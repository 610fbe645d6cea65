using CmsRules.Rules.Subjects;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Finds a rule whose subject does not occur where its author probably expects it.</summary>
internal sealed class SubjectLint(Rule rule, LintContext lint)
{
    private const int MaxListed = 3;

    /// <summary>What a layer carries for its signers. That is decoded apart, where no rule about a type runs.</summary>
    private static readonly string[] Carried = ["CertificateSet", "X509Certificate", "CertificateList"];

    /// <summary>Of the types inside those, the ones that rules do meet wherever a layer itself has them.</summary>
    private static readonly string[] OfLayers = ["AlgorithmIdentifier", "CarriedCertificates"];

    public static bool IsOnDemand(Rule rule) => new YamlBinder().Flag(rule.Source["on-demand"]) == true;

    public void Check()
    {
        if (rule.Target is AttributeTarget target)
        {
            Array.ForEach(target.Attributes, CheckPartners);
        }
        else if (rule.Target is TypeTarget { Type: var type })
        {
            List<TypePlace> places = lint.Types.InPackages(type);
            string? warning = OfHiddenType(type) ?? (places is [] ? OfAbsentType(type) : OfCarriedType(type, places));
            if (warning is not null)
            {
                lint.Warn(rule.Source["each"]!.At, warning);
            }
        }
    }

    /// <summary>A rule that relates two attributes checks nothing unless they can meet.</summary>
    private void CheckPartners(AttributeDefinition own)
    {
        AttributePlaces places = lint.Places;
        foreach (AttributeDefinition other in Named("excludes").Where(other => !places.CanBeBeside(own, other)))
        {
            WarnApart("excludes", "on one key or layer", own, other, "; for what is in force, write 'each: key'");
        }

        foreach (AttributeDefinition other in Named("within"))
        {
            if (!places.CanBeAround(other, own) && (other == own || !places.CanBeBeside(own, other)))
            {
                WarnApart("within", "one within the other", own, other, "");
            }
        }

        if (rule.Source["same-in-scope"] is { } form && !places.CanBeAround(own, own))
        {
            lint.Warn(
                form.At,
                $"{places.Describe(own)}, so none is ever around another, and nothing is compared; to compare the "
                + "keys of a package, write 'each: layer' and go through layer.keys");
        }
    }

    private AttributeDefinition[] Named(string key) =>
        rule.Source[key] is { } names ? AttributeTarget.ReadNames(names, lint.Schema, new YamlBinder()) : [];

    private void WarnApart(string key, string how, AttributeDefinition own, AttributeDefinition other, string advice) =>
        lint.Warn(
            rule.Source[key]!.At,
            $"{own.Name} and {other.Name} are never {how}, as {lint.Places.Describe(own)}, and "
            + $"{lint.Places.Describe(other)}{advice}");

    /// <summary>A type from another of the user's files has the name of a built-in one that packages hold.</summary>
    private string? OfHiddenType(AsnType type)
    {
        string written = ((Scalar)rule.Source["each"]!).Text;
        bool isDeclaredHere = (rule.File.Content["types"] as YamlMap)?[written] is not null;
        if (isDeclaredHere || lint.Schema.Types.GetValueOrDefault(written) is not { } builtIn || builtIn == type)
        {
            return null;
        }

        string own = lint.Types.FullName(type);
        string hides = $"'{written}' means the imported {own} here, which hides the built-in type of that name";
        if (lint.Types.InPackages(builtIn) is [var place, ..])
        {
            return $"{hides}, so the rule does not meet {place.Path}; write {lint.Types.FullName(builtIn)} or {own}";
        }

        return IsIn(Carried, builtIn) && !IsOnDemand(rule)
            ? $"{hides}; for certificates write 'each: certificate' and ask certificate.value, else write {own}"
            : null;
    }

    private string? OfAbsentType(AsnType type)
    {
        List<AsnType> outermost = lint.Types.Outermost(type);
        if (outermost is [_, ..] && outermost.TrueForAll(IsExtension))
        {
            return $"{type.Name} stands in an extension, which the imported types leave as bytes, so this rule meets "
                + "it in no certificate or CRL; write 'each: certificate' and ask certificate.value";
        }

        if (IsOnDemand(rule))
        {
            return null;
        }

        string never = $"no attribute or content type has the type {type.Name}, so this rule never runs on a package";
        return outermost is []
            ? $"{never}; for a signer's certificates, write 'each: certificate' and ask certificate.value"
            : $"{never}, but only with --as {Listed(outermost.Select(lint.Types.FullName), " or ")}; "
                + "declare the attribute or content type that holds it";
    }

    /// <summary>
    /// ASN.1 modules of the older kind tie an extension to its type only by their names, as in
    /// <c>id-ce-keyUsage</c> and <c>KeyUsage</c>.
    /// </summary>
    private bool IsExtension(AsnType type)
    {
        string name = type.Name.EndsWith("Syntax", StringComparison.Ordinal) ? type.Name[..^6] : type.Name;
        return lint.Schema.Tables.Values.SelectMany(table => table.ByName).Any(entry =>
            $"-{entry.Key}".EndsWith($"-{name}", StringComparison.OrdinalIgnoreCase)
            && entry.Value.Oids.Any(oid => OidKinds.Of(oid, lint.Schema) == OidKind.Extension));
    }

    private string? OfCarriedType(AsnType type, List<TypePlace> places)
    {
        bool isUniversal = lint.Types.FullName(type) == type.Name;
        if (isUniversal || !IsIn(Carried, type) || IsIn(OfLayers, type))
        {
            return null;
        }

        // An author who has put the type into one of their own means that place.
        if (places.Exists(place => place.Root is { IsBuiltIn: false })
            || (IsOnDemand(rule) && lint.Types.Outermost(type) is not []))
        {
            return null;
        }

        string roots = Listed(places.Select(place => place.Root?.Name ?? place.Path).Distinct(), ", ");
        return $"{type.Name} is met in {roots}, but never in the certificates and CRLs that a layer carries or a "
            + "signer has; for those write 'each: certificate' or 'each: SignedData', else name the attribute";
    }

    private bool IsIn(string[] outer, AsnType type) =>
        Array.Exists(outer, name => lint.Types.Holds(lint.Schema.Types[name], type));

    private static string Listed(IEnumerable<string> names, string separator) =>
        string.Join(separator, names.Take(MaxListed)) + (names.Skip(MaxListed).Any() ? " and others" : "");
}
