namespace CmsRules.Cryptography;

/// <summary>An undamaged AlgorithmIdentifier, with its parameters as the table "algorithms" types them.</summary>
internal readonly record struct AlgorithmIdentifier(Node Node)
{
    public string Oid => Node.First!.Value.Oid;

    /// <summary>Its row in the table of algorithms, if it has one.</summary>
    public KnownAlgorithm? Known => KnownAlgorithm.Find(Oid);

    public Node? Parameters => Node.First!.Value.Next?.First;

    /// <summary>Its parameters are absent or NULL.</summary>
    public bool HasNoParameters => Node.First!.Value.Next is not { } given || given.Encoded.Span is [0x05, 0x00];

    public static AlgorithmIdentifier? Of(Node? node) => node is { ContainsMalformed: false } sound ? new(sound) : null;

    /// <summary>A parameter that is an algorithm itself.</summary>
    public AlgorithmIdentifier? Inner(string field) => Of(Parameters?[field]);

    /// <summary>A parameter that is a count; null if it is absent, and int.MaxValue if it is out of range.</summary>
    public int? Count(string field)
    {
        if (Parameters?[field]?.Integer is not { } number)
        {
            return null;
        }

        return number.Sign >= 0 && number < int.MaxValue ? (int)number : int.MaxValue;
    }
}
