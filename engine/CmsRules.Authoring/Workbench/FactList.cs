using CmsRules.Rules.Facts;

namespace CmsRules.Authoring.Workbench;

/// <summary>What expressions can ask, beside the fields of ASN.1 values.</summary>
internal static class FactList
{
    /// <summary>The types of the variables, and the records that are reached from them.</summary>
    public static List<DataType> Records(FactTypes facts)
    {
        List<DataType> records =
        [
            facts.Package, facts.Layer, facts.Key, facts.Attribute, facts.Signer, facts.Recipient, facts.Certificate,
            facts.Receiver, facts.Authority, facts.Constraint, facts.Default, facts.Fault, facts.Misfit,
        ];
        for (int at = 0; at < records.Count; at++)
        {
            var inner = records[at].Members.Values.Select(member => member.Type.Element ?? member.Type)
                .Where(type => type is { Kind: ValueKind.Record, Asn: null, MemberNoun: "field" });
            records.AddRange([.. inner.Except(records)]);
        }

        return records;
    }

    public static string Meaning(Member member) =>
        member.Description + (member.Needs == (int)Checks.Trust ? " Needs trust anchors." : "");

    /// <summary>A name, a type and a meaning for each member, with ? if it may be absent; then the functions.</summary>
    public static IEnumerable<string[]> Rows(Rulebook book) =>
    [
        .. Records(book.Facts).SelectMany(record => record.Members.Values.Select(member => (string[])
            [$"{record.Name}.{member.Name}{(member.Optional ? "?" : "")}", member.Type.Name, Meaning(member)])),
        .. Signatures.All(book.Vocabulary)
            .Select(function => (string[])[$"{function.Name}()", "function", function.Types]),
    ];
}
