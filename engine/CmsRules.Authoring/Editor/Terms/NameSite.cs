using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Editor.Terms;

/// <summary>
/// The name at the cursor, and all that could stand in its place. Completion offers those; hover and "go to
/// definition" take the one that is written.
/// </summary>
/// <param name="Range">The whole name.</param>
/// <param name="Typed">The part of it before the cursor, which completion replaces.</param>
/// <param name="Terms">What may stand there.</param>
/// <param name="Meaning">The term that is written there, if it is a known one.</param>
internal sealed record NameSite(TextRange Range, TextRange Typed, List<Term> Terms, Term? Meaning)
{
    /// <summary>The author is declaring a new name here, so there is nothing to complete it to.</summary>
    public bool IsDeclaration { get; private init; }

    public static NameSite? At(Workspace workspace, Document document, Position position)
    {
        bool mayBeOurs = workspace.IsOurs(document) || document.Resemblance.MayBecomeOurs(position.Line);
        if (!mayBeOurs || Cursor.At(document, position) is not { } cursor)
        {
            return null;
        }

        CheckSettings settings = workspace.SettingsFor(document, cursor.Root);
        var store = new EditorRuleFiles(workspace) { Draft = workspace.IsBuiltInCopy(document) ? null : cursor.Root };
        var glossary = new Glossary(workspace.Declare(settings, store, new YamlBinder()), store);
        var schema = SchemaPlace.Of(FileKinds.Of(cursor.Root), cursor.Keys);
        bool isMessage = cursor.Keys is ["rules", null, "message"];
        var yaml = new YamlTerms(cursor, schema, glossary);
        bool isExpression = !cursor.IsKey && (isMessage || schema.Is("expression"));
        Choices? choices = isExpression ? ExpressionTerms.At(cursor, glossary, isMessage) : yaml.Choices();
        if (choices is null)
        {
            return null;
        }

        string text = cursor.Text;
        int caret = position.IndexIn(document.Text);
        int start = Math.Clamp(choices.Start, Position.LineStart(text, caret), caret);
        List<Term> terms = [.. choices.Terms.DistinctBy(term => term.Name)];
        return new NameSite(
            new TextRange(Position.Of(text, start), Position.Of(text, start + choices.Written.Length)),
            new TextRange(Position.Of(text, start), Position.Of(text, caret)),
            terms,
            cursor.IsOnPlaceholder ? null : terms.Find(term => term.Name == choices.Written))
        {
            IsDeclaration = yaml.IsDeclaration,
        };
    }
}

/// <summary>A name as it is written, the index at which it starts in its file, and what may stand there.</summary>
internal sealed record Choices(string Written, int Start, IEnumerable<Term> Terms);
