namespace CmsRules.Core.Expressions;

/// <summary>
/// Compiles <c>a.b</c> and <c>a[b]</c>, their optional forms, and the test whether they have a value.
/// </summary>
internal sealed class FieldAccess(Compiler compiler, Context context)
{
    private static readonly DataType Byte =
        new(ValueKind.Int, "int") { Asn = new AsnType("int") { Range = new Bounds(0, 255) } };

    public TypedExpression Read(Expr access)
    {
        Step step = Resolve(access);
        (Evaluator target, Func<Frame, object, object?> find) = (step.Target.Evaluate, step.Member.Find);
        bool isUnguarded = step.Member.Optional && !context.Known.Present.Contains(step.Path);
        if (step.FollowsOptional || access is Select { Optional: true } or Subscript { Optional: true }
            || (context.IsTested && isUnguarded))
        {
            object Optional(Frame frame)
            {
                object owner = target(frame);
                return owner == Values.None ? Values.None : find(frame, owner) ?? Values.None;
            }

            return new TypedExpression(DataType.OptionalOf(step.Member.Type), Optional)
            {
                Path = step.Path,
                IfTrue = step.IfPresent,
            };
        }

        Node? implied = step.Member.Implied;
        bool mayFail = isUnguarded && implied is null;
        if (mayFail && step.Field is { } field && compiler.NeedsGuards && !context.Known.AssumesAllPresent)
        {
            throw new ExpressionMistake(field, $"'{field.Text}' may be absent{GuardAdvice(access, field)}");
        }

        object Required(Frame frame)
        {
            object owner = target(frame);
            return find(frame, owner) ?? AsnDataTypes.Value(frame, implied ?? throw Absent(access, owner));
        }

        return new TypedExpression(step.Member.Type, Required)
        {
            Path = step.Path,
            IfTrue = Truth(step, true),
            IfFalse = Truth(step, false),
        };
    }

    /// <summary><c>has(a.b.c)</c>. It is false if any step is absent, and it guards them all.</summary>
    public TypedExpression Presence(Expr access, Expr whole) =>
        Presence(new FieldAccess(compiler, context with { IsTested = true }).Resolve(access), whole);

    /// <summary><c>'b' in a</c></summary>
    public TypedExpression Presence(TypedExpression record, Expr field, Expr whole) =>
        Presence(OfRecord(record, FieldName(field)), whole);

    private TypedExpression Presence(Step step, Expr whole)
    {
        (Evaluator target, Member member) = (step.Target.Evaluate, step.Member);
        compiler.Refuse(
            !member.Optional && !step.FollowsOptional, whole,
            $"'{step.Field?.Text}' is always present, so testing for it checks nothing");
        Func<Frame, object, bool> isIn = member.IsIn ?? ((frame, owner) => member.Find(frame, owner) is not null);
        object Test(Frame frame)
        {
            object owner = target(frame);
            return Values.Box(owner != Values.None && isIn(frame, owner));
        }

        // The index skips a rule whose condition starts with this test, if the input lacks the member everywhere. That
        // is safe only for a path such as key.attributes.NAME: a longer one could fail on the way, which is an error.
        bool isShortPath = step.Target.Path is { Parent: { Parent: null, Step: string } };
        return new TypedExpression(DataType.Bool, Test)
        {
            IfTrue = step.IfPresent,
            IfFalse = FlowState.Of(OtherAlternative(step)),
            IndexKey = isShortPath ? member.IndexKey : null,
        };
    }

    private Step Resolve(Expr access)
    {
        if (access is Select select)
        {
            TypedExpression owner = compiler.Compile(select.Target, context);
            return owner.Type.Required.Key is { } keys
                ? OfElement(owner, compiler.Typed(new Literal(select.Field.At, select.Field.Text), context, keys))
                : OfRecord(owner, select.Field);
        }

        // The keys of a literal map take their meaning from the index, as the literal side of a comparison does.
        var subscript = (Subscript)access;
        Context ofIndex = context with { IsTested = false };
        TypedExpression? key = compiler.Resolve(subscript.Target) is MapOf && !compiler.IsLiteral(subscript.Index)
            ? compiler.Compile(subscript.Index, ofIndex)
            : null;
        DataType? expected = key is null ? null : DataType.MapOf(key.Type, null);
        TypedExpression target = compiler.Compile(subscript.Target, context, expected);
        DataType type = target.Type.Required;
        return type.Kind switch
        {
            ValueKind.Record => OfRecord(target, FieldName(subscript.Index)),
            ValueKind.List or ValueKind.Bytes =>
                OfElement(target, compiler.Typed(subscript.Index, ofIndex, DataType.Int)),
            ValueKind.Map when key?.Type.IsLike(type.Key!) == true => OfElement(target, key),
            ValueKind.Map => OfElement(target, compiler.Typed(subscript.Index, ofIndex, type.Key!)),
            ValueKind.Secret =>
                throw new ExpressionMistake(subscript, "key material cannot be indexed; only its size() can be asked"),
            _ => throw new ExpressionMistake(subscript, $"{type} cannot be indexed"),
        };
    }

    private Step OfRecord(TypedExpression record, Name field)
    {
        DataType type = record.Type.Required;
        if (type.Kind != ValueKind.Record)
        {
            string advice = type.Kind == ValueKind.List ? "; use all(), exists() or an index" : "";
            throw new ExpressionMistake(field, $"{type} has no field '{field.Text}'{advice}");
        }

        if (!type.Members.TryGetValue(field.Text, out Member? member))
        {
            throw new ExpressionMistake(field, UnknownField(type, field));
        }

        compiler.Needs |= member.Needs;
        return new Step(record, member, member.Name, field);
    }

    /// <summary>The parser ends a name at a hyphen, so the whole name is looked for in the text.</summary>
    private static string UnknownField(DataType record, Name field)
    {
        string rest = field.At.Source.Text[field.At.Start..];
        string whole = string.Concat(rest.TakeWhile(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-'));
        if (record.Members.ContainsKey(whole))
        {
            return $"the hyphen in '{whole}' is read as a minus; write the name in backquotes, as `{whole}`, or "
                + $"write ['{whole}'] in place of .{whole}";
        }

        bool hyphenated = record.Members.Keys.Any(it => it.StartsWith($"{field.Text}-", StringComparison.Ordinal));
        string meant = hyphenated && whole.Length > field.Text.Length ? whole : field.Text;
        string advice = hyphenated ? " (write a name that has a hyphen as ['a-b'] or in backquotes)" : "";
        return Spelling.DidYouMean(record.MemberNoun, meant, record.Members.Keys) + advice;
    }

    /// <summary>A step into a list, a map or bytes.</summary>
    private static Step OfElement(TypedExpression collection, TypedExpression index)
    {
        object? Find(Frame frame, object items) => Values.Lookup(items, index.Evaluate(frame));
        var element = new Member("", collection.Type.Required.Element ?? Byte, Find) { Optional = true };
        return new Step(collection, element, index.Constant ?? index.Path, null);
    }

    private static EvaluationException Absent(Expr access, object owner) => owner switch
    {
        Dictionary<object, object> => new EvaluationException($"the map in {access.Quoted} has no such key"),
        IReadOnlyList<object> list =>
            new EvaluationException($"the index in {access.Quoted} is outside a list of {list.Count}"),
        ReadOnlyMemory<byte> or BitString => new EvaluationException(
            $"the index in {access.Quoted} is outside {Printable.Count(Values.Bytes(owner).Length, "byte")}"),
        _ => new UnreadableException(),
    };

    private static Name FieldName(Expr index) => index is Literal { Value: string text }
        ? new Name(index.At, text)
        : throw new ExpressionMistake(
            index, "a field or attribute is named by a string in quotes, so that it can be checked");

    private static FlowState Truth(Step step, bool value) => step.Path is not null && step.Member.Type == DataType.Bool
        ? new FlowState([], [new Equality(step.Path, [Values.Box(value)], true)])
        : FlowState.None;

    /// <summary>Of a CHOICE of two, the one that is there if this one is not.</summary>
    private static AccessPath? OtherAlternative(Step step) => step.Target.Path is { } path
        && step.Target.Type.Asn is { Kind: Kind.Choice, Extensible: false, Fields: [var one, var two] }
            ? new AccessPath(path, one.Name == step.Member.Name ? two.Name : one.Name)
            : null;

    // The advice never names 'when': a guard there would let every absent value pass.
    private string GuardAdvice(Expr access, Name field)
    {
        string target = (access as Subscript)?.Target.At.Text ?? ((Select)access).Target.At.Text;
        (string guard, string optional) = access is Subscript
            ? ($"{field.At.Text} in {target}", $"{target}[?{field.At.Text}]")
            : ($"has({access.At.Text})", $"{target}.?{field.At.Text}");
        return context.IsMessage
            ? $" when this message is shown; write {optional}, which then shows as (absent)"
            : $"; guard it with {guard} && ... in the same expression, or write {optional}.orValue(...)";
    }

    /// <summary>One step into a record, list or map.</summary>
    /// <param name="Target">What it starts from.</param>
    /// <param name="Member">How its value is found.</param>
    /// <param name="Selector">The member's name, or the index; null for an index that has no path.</param>
    /// <param name="Field">The name as it was written; null in a list or map.</param>
    private sealed record Step(TypedExpression Target, Member Member, object? Selector, Name? Field)
    {
        public AccessPath? Path { get; } = Target.Path is null || Selector is null ? null : new(Target.Path, Selector);

        public bool FollowsOptional => Target.Type.Kind == ValueKind.Optional;

        public FlowState IfPresent => FollowsOptional ? Target.IfTrue.And(FlowState.Of(Path)) : FlowState.Of(Path);
    }
}
