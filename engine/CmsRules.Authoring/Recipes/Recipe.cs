using System.Security.Cryptography;
using System.Text;
using CmsRules.Authoring.Recipes;
using CmsRules.Writing;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Prng;
using Org.BouncyCastle.Security;

namespace CmsRules.Authoring;

/// <summary>Builds packages from YAML, through the same type table that decodes them.</summary>
public static class Recipe
{
    internal static readonly string[] Keys = ["version", "about", "package", "bare", "append", "truncate"];

    /// <summary>Builds the package of a recipe or a corpus case, with fresh content keys, IVs and salts.</summary>
    /// <param name="path">The file. Paths in it are relative to it.</param>
    /// <param name="rules">The rule set whose types and attributes it uses; the built-in one by default.</param>
    /// <exception cref="LoadException">The recipe has mistakes.</exception>
    public static byte[] Build(string path, RuleSet? rules = null) => Build(
        YamlParser.Load(Argument.NotNull(path)), rules ?? RuleSet.Rfc7906, new SecureRandom());

    /// <summary>Builds the package of a recipe's text, and reads no file.</summary>
    /// <param name="yaml">The recipe.</param>
    /// <param name="inputs">What its file names stand for.</param>
    /// <param name="rules">The rule set whose types and attributes it uses; the built-in one by default.</param>
    /// <exception cref="LoadException">The recipe has mistakes, or a signer's key failed.</exception>
    public static byte[] BuildText(string yaml, RecipeInputs inputs, RuleSet? rules = null)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        ArgumentNullException.ThrowIfNull(inputs);
        return Build(YamlParser.Parse("recipe", yaml), rules ?? RuleSet.Rfc7906, new SecureRandom(), inputs);
    }

    /// <summary>
    /// Builds a file that holds just a value, of a content type or of a type named as <c>pack.Type</c>.
    /// </summary>
    internal static byte[] BuildValue(string path, string type, RuleSet rules)
    {
        if (rules.Book.Schema.BareType(type) is null)
        {
            throw new LoadException(rules.Book.Schema.NoBareType(type));
        }

        YamlValue value = YamlParser.Load(path);
        var package = new YamlMap { At = value.At, [type] = value };
        return Build(
            new YamlMap { ["version"] = 1, ["bare"] = "true", ["package"] = package }, rules, new SecureRandom());
    }

    internal static byte[] Build(YamlValue document, RuleSet rules, SecureRandom random, RecipeInputs? inputs = null)
    {
        var binder = new YamlBinder { FilesInMemory = inputs is null ? null : inputs.Copy };
        Composer composer = RecipeEncoder.NewComposer(rules.Book.Schema, binder, random, inputs);
        byte[] bytes = [];
        if (binder.Document(document, CorpusCase.Keys) is { } map && binder.Required(map, "package") is { } package)
        {
            bytes = Encode(package, map, composer);
            int truncated = binder.NonNegativeInt(map["truncate"]) ?? 0;
            byte[] appended = binder.Hex(map["append"]) ?? [];
            bytes = [.. bytes.SkipLast(truncated), .. appended];
        }

        binder.ThrowIfAny();
        return bytes;
    }

    /// <summary>
    /// A source of "randomness" that repeats, so that a case always builds to the same bytes. It protects nothing.
    /// </summary>
    internal static SecureRandom Repeatable(string seed)
    {
        var generator = new DigestRandomGenerator(new Sha256Digest());
        generator.AddSeedMaterial(SHA256.HashData(Encoding.UTF8.GetBytes(seed)));
        return new SecureRandom(generator);
    }

    private static byte[] Encode(YamlValue package, YamlMap recipe, Composer composer)
    {
        // This also teaches the encoder to build layers that stand inside plain values.
        var layers = new LayerBuilder(composer);
        if (package.Tag is "raw" or "file")
        {
            return composer.Encode("ContentInfo", package);
        }

        bool isBare = composer.Binder.Flag(recipe["bare"]) == true;
        return isBare ? layers.Build(package).Bytes : layers.ContentInfo(package);
    }
}
