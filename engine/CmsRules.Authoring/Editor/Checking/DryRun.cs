namespace CmsRules.Authoring.Editor.Checking;

/// <summary>Copies of files without the work that must not be done at every keystroke.</summary>
internal static class DryRun
{
    /// <summary>
    /// Leaves out the keys in hardware modules. Opening one runs the module's code, and a wrong PIN counts towards
    /// locking the token.
    /// </summary>
    public static YamlMap OfReceiver(YamlMap receiver)
    {
        static bool IsInModule(YamlValue? key) => key is YamlMap map && map["pkcs11"] is not null;
        YamlMap copy = receiver.Copy();
        if (copy["keys"] is YamlList keys && keys.Items.Exists(IsInModule))
        {
            List<YamlValue> others = keys.Items.FindAll(key => !IsInModule(key));
            copy["keys"] = others.Count == 0 ? null : new YamlList(others) { At = keys.At };
        }

        copy.Entries.RemoveAll(entry => entry.Key.Text is "keys" or "signing" && IsInModule(entry.Value));
        return copy;
    }

    /// <summary>Sets each password recipient to one round of PBKDF2, as the real count is slow by design.</summary>
    public static YamlValue OfRecipe(YamlValue value, bool isRecipient = false)
    {
        if (value is YamlList list)
        {
            var items = list.Items.Select(item => OfRecipe(item, isRecipient));
            return new YamlList(items) { At = list.At, Tag = list.Tag };
        }

        if (value is not YamlMap map)
        {
            return value;
        }

        var entries = map.Entries.ConvertAll(it => (it.Key, OfRecipe(it.Value, it.Key.Text == "recipients")));
        var copy = new YamlMap { At = map.At, Tag = map.Tag, Entries = entries };
        bool hasPassword = (map["password-file"] ?? map["password-env"]) is not null;
        bool roundsAreValid = map["rounds"] is null || new YamlBinder().NonNegativeInt(map["rounds"]) is not null;
        if (isRecipient && hasPassword && roundsAreValid)
        {
            copy["rounds"] = 1;
        }

        return copy;
    }
}
