namespace CmsRules.Rules;

/// <summary>What may stand beside a package in a MIME message.</summary>
internal enum MailRemark
{
    /// <summary>A key that is in no CMS message.</summary>
    BareKey,

    /// <summary>A part that cannot be searched, such as an archive.</summary>
    OpaquePart,

    /// <summary>The mail's own signature, or a part that has only certificates.</summary>
    SparedPart,

    /// <summary>The mail's own signature, where it does not verify.</summary>
    BrokenSignature,
}

/// <summary>
/// Reads the section <c>mail-remarks</c>, which gives each its id and severity. They are noticed only after a package
/// is judged, so they run outside the loop of rules.
/// </summary>
internal static class MailRemarks
{
    public static void Read(RuleFile file, CmsLanguage language, YamlBinder binder)
    {
        foreach ((Scalar name, YamlValue value) in binder.Entries(file.Content["mail-remarks"]))
        {
            if (binder.Name<MailRemark>(name, "remark") is not { } remark
                || binder.Map(value, ["id", "cite", "severity"]) is not { } map)
            {
                continue;
            }

            var rule = new Rule(RuleHeader.Read(map, binder, language.Facts.Schema), map, file, language.Document)
            {
                Check = new NoFault(),
                Compiled = new(new RuleExpressions()),
                Annotation = new RuleAnnotation(Stage.Rules),
            };
            if (!language.Remarks.TryAdd(remark, rule))
            {
                binder.Add(name.At, $"the remark '{name.Text}' is already defined");
            }
        }
    }
}
