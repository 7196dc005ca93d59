using System.Reflection;
using System.Runtime.Loader;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Analyzers.Generation;
using Cvq.Harness;
using Cvq.Harness.Inputs;
using Cvq.Harness.Runs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Driver;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Tests.Agreement;

/// <summary>A simulated mean, and how far from it the true one may lie: five standard errors, and the numerical error.</summary>
internal sealed record Estimate(double Mean, double Margin);

/// <summary>The mean of a random program's postcondition, by two routes that share no gate's mathematics.</summary>
internal sealed class CompiledProgram(RandomProgram program)
{
    private const long Steps = Effort.Default / 5;
    private const double MostWork = 100_000;

    private readonly Compilation written = Snippet.Compile(Snippet.InClass(program.Members(pre: "1e9")));

    /// <summary>wp of the postcondition, which is a number. Null if the prover refuses the program or has no closed form for it.</summary>
    public double? Prove()
    {
        var lowered = Snippet.LowerAll(written).Last();
        Assert.Empty(lowered.Faults);
        if (Verifier.Check(lowered.Routine!, Steps, CancellationToken.None).Count > 0)
        {
            return null;
        }

        try
        {
            using var effort = Effort.Begin(Steps);
            using var session = ProofSearch.Begin();
            var inquiry = new Inquiry(lowered.Routine!);
            var formula = ((Claim.UpperBound)lowered.Claims[0].Claim).Post!;
            var scope = inquiry.Variables.Evaluator.ScopeOf(formula.Scope);
            var wp = new LinearPart(inquiry);
            var weakest = wp.Of(lowered.Routine!.Body, FormulaReader.ReadPredicate(formula.Text, scope).Value, Facts.None);
            var value = Enclosure.Of(weakest.Finite.Symbol, precision: 80).Re;
            return weakest.Infinite.Vanishes && value.IsBounded && value.Width.ToDouble() < 1e-9 ? value.Middle.ToDouble() : null;
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException)
        {
            return null;
        }
    }

    /// <summary>Over all branches where they are few, and else over up to so many shots. Null if the simulator cannot hold it.</summary>
    public Estimate? Simulate(int shots)
    {
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        try
        {
            var method = Load(context).GetType("Program")!.GetMethod("Run")!;
            var (contract, pacing) = (new Contract(method, ClaimKind.UpperBound, "1e9", program.Post), new Pacing());
            var experiment = new Experiment(contract, [.. contract.Parameters.Select(Slot.Of)], contract.Constants, [], pacing);
            var trial = new Trial(contract, experiment, seed: 1, Examination.Risk);
            trial.Enumerate(() => pacing.Work < MostWork);
            trial.Sample(shots, () => pacing.Work < 2 * MostWork);
            var tally = trial.Tally;
            double error = trial.Comparison.Error(tally.Mean, tally.MostLost) + (1e-6 * tally.Mean);
            return trial.IsExact ? new(tally.Sum, error)
                : trial.IsSampled && tally.Count >= 100 ? new(tally.Mean, error + (5 * tally.StandardError))
                : null;
        }
        catch (Exception stop) when (stop is SimulationLimitException or NotSupportedException)
        {
            return null;
        }
        finally
        {
            context.Unload();
        }
    }

    private Assembly Load(AssemblyLoadContext context)
    {
        CSharpGeneratorDriver.Create(new PrimitiveGenerator()).RunGeneratorsAndUpdateCompilation(written, out var whole, out _);
        using var image = new MemoryStream();
        Assert.DoesNotContain(whole.Emit(image).Diagnostics, each => each.Severity == DiagnosticSeverity.Error);
        image.Position = 0;
        return context.LoadFromStream(image);
    }
}
