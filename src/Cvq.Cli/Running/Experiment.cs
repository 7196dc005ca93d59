using System.Reflection;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Running;

/// <summary>A method made ready to run: compiled, given its arguments, and told which means to take.</summary>
internal sealed class Experiment
{
    private readonly string name;
    private readonly MethodInfo code;
    private readonly Call call;
    private readonly ImmutableArray<string> formulas;
    private readonly bool areFormulasAsked;
    private readonly Dictionary<string, object> constants = [];
    private readonly CancellationToken cancellation;

    /// <exception cref="InputException">The settings do not suit the method, or break its <c>Requires</c>.</exception>
    public Experiment(QuantumMethod method, IEnumerable<string> settings, IReadOnlyList<string> asked, CancellationToken cancellation)
    {
        (name, code, this.cancellation) = (method.Name, UserAssemblies.Load(method, cancellation), cancellation);
        call = new(code, settings);

        var lowered = method.Lower(cancellation);
        var evaluator = new Evaluator(parameter => call.ExactValueOf(parameter.Name));
        if (lowered.Routine?.Requires.FirstOrDefault(requirement => IsBroken(requirement, evaluator)) is { } broken)
        {
            throw new InputException($"'{name}' requires {broken.Text}, which these values do not meet.");
        }

        var posts = lowered.Claims.Select(stated => stated.Claim.Formulas().Post).OfType<Formula>().ToList();
        foreach (var binding in posts.SelectMany(post => post.Scope).OfType<Binding.OfValue>())
        {
            constants[binding.Name] = Approximation.Of(evaluator.Evaluate(binding.Value)).Real;
        }

        areFormulasAsked = asked.Count > 0;
        formulas = [.. areFormulasAsked ? asked : posts.Select(post => post.Text).Distinct()];
    }

    /// <exception cref="InputException">A shot met a limit of the simulator, or the method threw.</exception>
    public Series Run(int shots, long seed, Progress progress)
    {
        progress.Begin("Running", shots);
        try
        {
            var allowance = new ShotAllowance(shots, MemoryWatch.HeapSize);
            var options = new SimulatorOptions { Cancellation = cancellation };
            var results = MemoryWatch.Exempt(
                () => Simulator.Shots(shots, seed, simulator => allowance.Keep(Shoot(simulator, progress)), options));
            string settings = string.Join(", ", call.Settings.All);
            return new(settings.Length == 0 ? name : $"{name} with {settings}", seed, formulas, [.. results]);
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or InputException))
        {
            string remedy = fault is SimulationLimitException && fault.Message.Contains(nameof(SimulatorOptions), StringComparison.Ordinal)
                ? " To set that, call the method from C#, with Simulator.Shots."
                : "";
            throw new InputException($"'{name}' did not run to its end. {fault.Message}{remedy}".Printable());
        }
    }

    /// <summary>A requirement that cannot be read is for <c>cvq verify</c> to report, and stops no run.</summary>
    private static bool IsBroken(Formula requirement, Evaluator evaluator)
    {
        try
        {
            return FormulaReader.ReadCondition(requirement.Text, evaluator.ScopeOf(requirement.Scope)).Value.IsZero;
        }
        catch (Exception fault) when (fault is FormulaException or LimitException or UnsupportedException)
        {
            return false;
        }
    }

    private Shot Shoot(Simulator simulator, Progress progress)
    {
        var registers = new Dictionary<QuantumRegister, string>();
        var arguments = call.Prepare(registers);
        var readings = new Readings(registers);
        if (code.ReturnType == typeof(void))
        {
            simulator.Measured += readings.Measured;
        }

        long before = simulator.Steps;
        object[] values = [.. arguments.Select(argument => argument.Value)];
        bool ended = simulator.Run(() => readings.Add("result", code.Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null)));

        var names = arguments.UnionBy(constants, pair => pair.Key).ToDictionary();
        ImmutableArray<double> means = [.. formulas.Select(formula => Mean(simulator, formula, names))];
        progress.Advance();
        return new(ended ? readings.All : [], means, simulator.Steps - before, simulator.LostProbability, Aborted: !ended);
    }

    private double Mean(Simulator simulator, string formula, IReadOnlyDictionary<string, object> names)
    {
        try
        {
            return simulator.Expect(formula, names);
        }
        catch (Exception fault) when (fault is FormatException or NotSupportedException)
        {
            return areFormulasAsked ? throw new InputException($"'--expect {formula}' has no value. {fault.Message}") : double.NaN;
        }
    }
}
