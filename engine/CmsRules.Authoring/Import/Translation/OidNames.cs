using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Names identifiers so that no name in the pack or the built-in rules stands for two of them.</summary>
internal sealed class OidNames(CmsSchema builtIn, WarningLog log)
{
    private readonly Dictionary<string, string> _oids = [];
    private readonly Dictionary<string, string> _names = [];

    public string? BuiltInName(string oid) =>
        builtIn.Tables.Values.Any(table => table.ByOid.ContainsKey(oid)) ? builtIn.NameOf(oid) : null;

    /// <summary>The name that the identifier has so far.</summary>
    public string? NameOf(string oid) => _names.GetValueOrDefault(oid) ?? BuiltInName(oid);

    public string Claim(Token wanted, string oid)
    {
        bool NamesAnother(string candidate) =>
            (_oids.GetValueOrDefault(candidate) ?? builtIn.OidOf(candidate)) is { } named && named != oid;

        string name = TypeNames.Free(wanted.Text, NamesAnother);
        if (name != wanted.Text)
        {
            log.Warn(wanted, $"{wanted} is the name of another identifier too, so this one is '{name}'");
        }

        _oids[name] = oid;
        _names.TryAdd(oid, name);
        return name;
    }
}
