using System.Runtime.InteropServices;
using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;

namespace CmsRules.Rules;

/// <summary>Takes each rule that may apply to a package to each of its subjects there.</summary>
internal sealed class Sweep(Evaluation run)
{
    private const int Anywhere = -1;

    private readonly Subjects _subjects = run.Subjects;
    private readonly Package _package = run.Analysis.Package;

    public void Run()
    {
        JudgeFaults();
        if (_package.Layers.Count == 0)
        {
            return;
        }

        if (run.Analysis.BareType is { IsPlainValue: true })
        {
            Run([.. run.Rules.All.Where(rule => rule.Subject == SubjectKind.Type).Select(rule => new Plan(rule))]);
            return;
        }

        if (run.Observer is not null)
        {
            Run([.. run.Rules.All.Where(rule => rule.Subject != SubjectKind.Fault).Select(rule => new Plan(rule))]);
            return;
        }

        Run(run.Rules.General, cues: run.Rules.Cues.In(run));
        for (int group = 0; group < _subjects.Attributes.Count; group++)
        {
            Run(run.Rules.About(_subjects.Attributes[group].Attribute), group);
        }

        for (int group = 0; group < _package.Watched.Types.Count; group++)
        {
            Run(run.Rules.About(_package.Watched.Types[group].Type), group);
        }

        if (_subjects.DefaultValues.Count > 0)
        {
            RunOnTypesOfDefaultsAlone();
        }

        TryRemainingGates();
    }

    private void RunOnTypesOfDefaultsAlone()
    {
        foreach (AsnType type in _subjects.DefaultValues.Select(found => found.Type).Distinct())
        {
            if (_package.Watched[type] is null)
            {
                Run(run.Rules.About(type));
            }
        }
    }

    /// <summary>A condition of an import that fails to run is an error, even where none of its rules applies.</summary>
    private void TryRemainingGates()
    {
        foreach (Rule rule in run.Rules.Gatekeepers)
        {
            if (!run.Hits.Exists(hit => hit.Rule.File.Gate == rule.File.Gate))
            {
                run.Start(rule, rule.File.Gate);
            }
        }
    }

    private void JudgeFaults()
    {
        foreach ((Fault fault, Layer? layer) in _package.Faults)
        {
            bool claimed = false;
            foreach (Rule rule in run.Rules.Faults)
            {
                // Only a built-in rule takes a fault for itself. A policy adds findings, or overrides by name.
                if (rule.Fault == fault.Kind && !(claimed && rule.File.IsBuiltIn) && run.Start(rule, rule.File.Gate))
                {
                    claimed |= run.Judge(new Plan(rule), fault, layer) == Outcome.Failed && rule.File.IsBuiltIn;
                }
            }
        }

        if (run.Observer is not null)
        {
            foreach (Rule rule in run.Rules.Faults.Except(run.Hits.Select(hit => hit.Rule)))
            {
                run.Observer(rule, new Case(run.Analysis, null), Outcome.Held);
            }
        }
    }

    /// <summary>Runs rules on all their subjects, or on the one group of them that brought them up.</summary>
    private void Run(Plan[] plans, int group = Anywhere, ulong cues = Cues.Always)
    {
        Checks unavailable = run.Analysis.Unavailable;
        foreach (ref readonly Plan plan in plans.AsSpan())
        {
            try
            {
                // A rule that lacks a check says so of each subject, whatever its cue.
                if (run.Start(plan.Rule, plan.Gate)
                    && ((plan.Awaited & cues) != 0 || ((plan.WhenNeeds | plan.CheckNeeds) & unavailable) != 0))
                {
                    JudgeAll(plan, group);
                }
            }
            catch (Exception problem) when (problem is LimitException or EvaluationException)
            {
                Outcome outcome = run.Crash(plan.Rule, problem);
                run.Observer?.Invoke(plan.Rule, run.Case, outcome);
            }
        }
    }

    private void JudgeAll(in Plan plan, int group)
    {
        switch (plan.Subject)
        {
            case SubjectKind.Package:
                run.Judge(plan, run.Analysis, _package.Layers[0]);
                break;
            case SubjectKind.Layer:
                JudgeEach(plan, _subjects.Layers);
                break;
            case SubjectKind.Signer:
                JudgeEach(plan, _subjects.Signers);
                break;
            case SubjectKind.Recipient:
                JudgeEach(plan, _subjects.Recipients);
                break;
            case SubjectKind.Key:
                JudgeEach(plan, _subjects.Keys);
                break;
            case SubjectKind.Authority:
                JudgeEach(plan, run.Analysis.Authorization.Authorities, static authority => authority.Payload);
                break;
            case SubjectKind.Constraint:
                JudgeEach(plan, run.Analysis.Authorization.Constraints, static it => it.Occurrence.Layer);
                break;
            case SubjectKind.Default:
                JudgeEach(plan, run.Analysis.Authorization.Omissions, static omission => omission.Key.Layer);
                break;
            case SubjectKind.Certificate:
                JudgeEach(plan, run.Analysis.CertificateUses, static use => use.User.Layer);
                break;
            case SubjectKind.Attribute when plan.IsAboutAllAttributes:
                foreach (Occurrence occurrence in _subjects.Occurrences)
                {
                    run.Judge(plan, occurrence, occurrence.Layer);
                }

                break;
            case SubjectKind.Attribute when group != Anywhere:
                JudgeOccurrences(plan, _subjects.Attributes[group].First);
                break;
            case SubjectKind.Attribute:
                foreach (AttributeDefinition attribute in plan.Rule.Attributes)
                {
                    JudgeOccurrences(plan, _subjects.FirstOf(attribute));
                }

                break;
            case SubjectKind.Type:
                JudgeValues(
                    plan, group == Anywhere ? _package.Watched[plan.Rule.Type!] : _package.Watched.Types[group].Rows);
                break;
            default:
                JudgeClaims(plan, (Template)plan.Check);
                break;
        }
    }

    private void JudgeEach<T>(in Plan plan, PagedList<T> holders)
        where T : Holder
    {
        foreach (T holder in holders)
        {
            run.Judge(plan, holder, holder.Layer);
        }
    }

    private void JudgeEach<T>(in Plan plan, List<T> subjects, Func<T, Layer> layerOf)
        where T : class
    {
        foreach (T subject in subjects)
        {
            run.Judge(plan, subject, layerOf(subject));
        }
    }

    private void JudgeValues(in Plan plan, List<int>? rows)
    {
        // Each layer is decoded whole before the next, so its rows reach up to the next one's first.
        (List<Layer> layers, int at) = (_package.Layers, 0);
        foreach (int row in CollectionsMarshal.AsSpan(rows))
        {
            while (at + 1 < layers.Count && layers[at + 1].Node.Index <= row)
            {
                at++;
            }

            run.Judge(plan, layers[at], layers[at], new Node(_package.Tree, row));
        }

        foreach ((AsnType type, DefaultOccurrence given, Node value) in _subjects.DefaultValues)
        {
            if (type == plan.Rule.Type)
            {
                run.Judge(plan, given, given.Layer, value);
            }
        }
    }

    private void JudgeOccurrences(in Plan plan, Occurrence? first)
    {
        for (Occurrence? occurrence = first; occurrence is not null; occurrence = occurrence.NextAlike)
        {
            if (plan.IsAboutPlace)
            {
                if ((plan.PassesIn & Placement.Bit(occurrence.CountsAs)) == 0 || run.Observer is not null)
                {
                    run.Judge(plan, occurrence, occurrence.Layer, occurrence.Value ?? default);
                }
            }
            else if (occurrence.Definition!.MultiValued)
            {
                foreach (Node value in occurrence.AllValues)
                {
                    JudgeValue(plan, occurrence, value);
                }
            }
            else if (occurrence.Value is { } value)
            {
                JudgeValue(plan, occurrence, value);
            }
        }
    }

    private void JudgeValue(in Plan plan, Occurrence occurrence, Node value)
    {
        if (value.IsDamaged)
        {
            return;
        }

        if (plan.Pairing is not { } pairing)
        {
            run.Judge(plan, occurrence, occurrence.Layer, value);
            return;
        }

        if (pairing.Outer is not null && (occurrence.IsAside || occurrence.IsOfCountersigner))
        {
            return;
        }

        for (Occurrence? outer = FirstAround(occurrence, pairing); outer is not null; outer = outer.Outer)
        {
            if (Fails(plan, occurrence, value, outer))
            {
                return;
            }
        }

        // A default is supplied only where its attribute is absent, so it is never around one of its own kind.
        if (pairing.Outer is null || pairing.Outer == occurrence.Definition)
        {
            return;
        }

        foreach (DefaultOccurrence given in occurrence.Layer.SignedDefaults)
        {
            if (given.Definition == pairing.Outer && Fails(plan, occurrence, value, given))
            {
                return;
            }
        }
    }

    private bool Fails(in Plan plan, Occurrence occurrence, Node value, Occurrence outer)
    {
        run.Step();
        if (outer.Value is null || (plan.Pairing!.StopsAtEncryption && outer.Layer != occurrence.Layer
            && outer.Encryptions != occurrence.Layer.Encryptions))
        {
            return false;
        }

        return run.Judge(plan, occurrence, occurrence.Layer, value, outer) == Outcome.Failed;
    }

    private static Occurrence? FirstAround(Occurrence occurrence, Pairing pairing) => pairing.Outer switch
    {
        null => occurrence.Outer,
        var outer when outer != occurrence.Definition =>
            (occurrence.Holder as Key)?.Find(outer) ?? occurrence.Layer.Nearest(outer),
        var same when occurrence.Holder is Key => occurrence.Layer.Nearest(same),
        var same => occurrence.Layer.Parent?.Nearest(same),
    };

    private void JudgeClaims(in Plan plan, Template template)
    {
        HashSet<Layer> judged = [];
        Layer outermost = _package.Layers[0];
        if (run.Analysis.Options.Template == plan.Rule.Id && judged.Add(outermost))
        {
            run.Judge(plan, outermost, outermost);
        }

        Occurrence? first = _subjects.FirstOf(_package.Schema[AttributeRole.Template]);
        for (Occurrence? claim = first; claim is not null; claim = claim.NextAlike)
        {
            if (claim is { Value: { IsDamaged: false } value, IsAside: false, IsOfCountersigner: false }
                && value.Oid == template.ClaimedBy
                && (claim is DefaultOccurrence given ? given.Signer.Layer : claim.Layer) is var layer
                && judged.Add(layer))
            {
                run.Judge(plan, claim, layer);
            }
        }
    }
}
