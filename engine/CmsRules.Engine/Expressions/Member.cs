using System.Diagnostics;
using CmsRules.Syntax;

namespace CmsRules.Expressions;

/// <summary>A field of a record, or a variable.</summary>
internal abstract record Member(string Name, DataType Type)
{
    public bool Optional { get; init; }

    /// <summary>The check without which this member has no value.</summary>
    public Checks Needs { get; init; }

    public string Description { get; init; } = "";

    /// <summary>Other names that it goes by.</summary>
    public IEnumerable<string> Aliases { get; init; } = [];

    /// <summary>The code that reads it from a record.</summary>
    public abstract Code Value(Code record);

    /// <summary>For an optional one, the code that tests whether a record has it.</summary>
    public virtual Code Presence(Code record) => throw new UnreachableException();

    /// <summary>Its value in a record that is at hand; null if it is absent.</summary>
    public object? Read(Frame frame, object record) =>
        !Optional || Presence(new Constant(record)).Holds(frame) ? Value(new Constant(record)).Run(frame) : null;
}

/// <summary>A name that a rule can use as it stands.</summary>
internal sealed record Variable(string Name, DataType Type, Code Code) : Member(Name, Type)
{
    public override Code Value(Code record) => Code;
}

/// <summary>A field of a value that the type table declares.</summary>
internal sealed record Component(Field Field, DataType Type) : Member(Field.Name, Type)
{
    public override Code Value(Code record) => new Reader(record, Field);

    public override Code Presence(Code record) => new Reader(record, Field).Presence();

    private sealed class Reader(Code record, Field field) : Decoded
    {
        protected override Node? Find(Frame frame) => record.Record(frame)[field];
    }
}
