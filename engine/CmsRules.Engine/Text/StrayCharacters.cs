namespace CmsRules.Text;

/// <summary>What may have slipped into a password or PIN as it was pasted or saved.</summary>
internal static class StrayCharacters
{
    /// <summary>
    /// Words to follow the message that a secret was refused, or none. They tell no character of it, nor its length.
    /// </summary>
    /// <param name="what">The word for the secret.</param>
    /// <param name="secret">Its text.</param>
    public static string Remark(string what, string secret)
    {
        List<string> oddities = [];
        if (secret is [var first, ..] && char.IsWhiteSpace(first))
        {
            oddities.Add("starts with a blank");
        }

        if (secret is [.., var last] && char.IsWhiteSpace(last))
        {
            oddities.Add(last is '\r' or '\n' ? "ends with a line break" : "ends with a blank");
        }

        if (Invisible.FirstIn(secret.AsSpan().Trim()) is not null)
        {
            oddities.Add("has an invisible character");
        }

        return oddities.Count == 0 ? "" : $"; the {what} {string.Join(" and ", oddities)}, which counts as part of it";
    }
}
