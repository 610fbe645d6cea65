namespace CmsRules.Layers;

/// <summary>One input as layers, with the faults of its encoding.</summary>
internal sealed class Package(CmsSchema schema, Source input, PackageBudget budget) : DecodedInput(input)
{
    public const string DetachedName = "detached content";

    public CmsSchema Schema { get; } = schema;

    public PackageBudget Budget { get; } = budget;

    /// <summary>The ContentInfo around the outermost layer, if there is one.</summary>
    public Node? Envelope { get; set; }

    /// <summary>Every layer, each before those inside it. Empty if not even the outermost could be read.</summary>
    public List<Layer> Layers { get; } = [];

    public int SignerCount { get; set; }

    /// <summary>Content that was given apart from the package, for a signature that has none.</summary>
    public Source? Detached { get; init; }

    /// <summary>Such content that is too long for memory. Then <see cref="Detached"/> is null.</summary>
    public StreamedContent? Streamed { get; init; }

    /// <summary>Why the input could not be taken out of the text form that it was saved in.</summary>
    public string? FormProblem { get; init; }

    /// <summary>What the input is, where its text form says so and its bytes do not.</summary>
    public string? FormIdentity { get; init; }

    /// <summary>The caller has searched the detached content for packages, and checks those itself.</summary>
    public bool DetachedIsSearched { get; init; }

    /// <summary>The layer that a value belongs to. Each layer is decoded whole before the next begins.</summary>
    public Layer LayerOf(Node value)
    {
        int low = 0, high = Layers.Count - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = Layers[middle].Node.Index <= value.Index ? (middle, high) : (low, middle - 1);
        }

        return Layers[low];
    }

    /// <summary>Overwrites the input and all plaintexts with zeros. No value can be read after that.</summary>
    public void Wipe()
    {
        Tree.Release();
        Budget.Wipe();
    }

    /// <summary>
    /// Gives up on the layers, which are unfinished, and keeps the faults that were found on the way.
    /// </summary>
    public void Abandon(LimitException limit)
    {
        Faults.Insert(0, new Fault(FaultKind.Limit, null, limit.Place ?? new Region(Input), limit.Message));
        Layers.Clear();
    }
}
