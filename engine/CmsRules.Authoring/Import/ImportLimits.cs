namespace CmsRules.Authoring.Import;

/// <summary>How much work the files of one import may cause.</summary>
internal static class ImportLimits
{
    public const int FileBytes = 4 * 1024 * 1024;

    /// <summary>Words and symbols in the modules of one file.</summary>
    public const int Tokens = 500_000;

    public const int Modules = 500;

    public const int Definitions = 10_000;

    /// <summary>Components, alternatives or named numbers of one type.</summary>
    public const int Items = 2_000;

    /// <summary>Characters in a name or a number.</summary>
    public const int WordLength = 200;

    /// <summary>Types, values or brackets inside one another, and references that lead to further references.</summary>
    public const int Depth = 48;

    /// <summary>Names of types, each of which only stands for the next.</summary>
    public const int Aliases = 1000;

    /// <summary>Look-ups and translations. Parameterised types can ask for exponentially many.</summary>
    public const int Steps = 2_000_000;

    /// <summary>How often the modules are translated again, to rename or replace definitions.</summary>
    public const int Rounds = 40;
}
