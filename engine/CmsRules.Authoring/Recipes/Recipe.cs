using System.Security.Cryptography;
using System.Text;
using CmsRules.Authoring.Recipes;
using CmsRules.Text;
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
        YamlParser.Load(path), rules ?? RuleSet.Rfc7906, new SecureRandom());

    /// <summary>Builds a file that holds just a value, of a content type or of a type named as <c>pack.Type</c>.</summary>
    internal static byte[] BuildValue(string path, string type, RuleSet rules)
    {
        if (rules.Book.Schema.BareType(type) is null)
        {
            throw new LoadException(rules.Book.Schema.NoBareType(type));
        }

        Yaml value = YamlParser.Load(path);
        var package = new YamlMap { At = value.At, [type] = value };
        return Build(new YamlMap { ["version"] = 1, ["bare"] = "true", ["package"] = package }, rules, new SecureRandom());
    }

    internal static byte[] Build(Yaml document, RuleSet rules, SecureRandom random)
    {
        var composer = new Composer(rules.Book.Schema, new Reading(), random);
        Reading reading = composer.Reading;
        byte[] bytes = [];
        if (reading.Document(document, CorpusCase.Keys) is { } map && reading.Required(map, "package") is { } package)
        {
            var layers = new LayerBuilder(composer);
            bytes = package.Tag is "raw" or "file" ? composer.Encode("ContentInfo", package)
                : reading.Flag(map["bare"]) == true ? layers.Build(package).Bytes
                : layers.ContentInfo(package);
            bytes = [.. bytes.SkipLast(reading.Count32(map["truncate"]) ?? 0), .. reading.Hex(map["append"]) ?? []];
        }

        reading.ThrowIfAny();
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
}
