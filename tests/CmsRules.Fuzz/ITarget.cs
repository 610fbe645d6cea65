namespace CmsRules.Fuzz;

/// <summary>Something to fuzz.</summary>
internal interface ITarget
{
    IEnumerable<byte[]> Seeds { get; }

    /// <summary>A changed copy of an input, perhaps with a part of another.</summary>
    byte[] Mutate(byte[] input, byte[] other);

    /// <summary>Sums up what the input led to. Any exception is a find.</summary>
    string Run(byte[] input);
}
