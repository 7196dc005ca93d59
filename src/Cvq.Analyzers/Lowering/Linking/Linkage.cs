using Cvq.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Lowering.Linking;

/// <summary>
/// Checks the copies in a library's IR against the bodies that will run. A call is compiled to a name, and goes to whichever
/// version of the callee the application has, while the IR holds the body that the library was compiled against.
/// </summary>
/// <param name="compilation">The project that is being built.</param>
/// <param name="unreferenced">Finds by name an assembly that is deployed with it and that its compiler is not given.</param>
internal sealed class Linkage(Compilation compilation, Func<string, IAssemblySymbol?>? unreferenced = null)
{
    private const string Library = "Cvq";

    private readonly Dictionary<EmbeddedRoutine, string?> routines = [];
    private readonly Dictionary<IAssemblySymbol, string?> unrecorded = new(SymbolEqualityComparer.Default);

    public static bool UsesCvq(IAssemblySymbol assembly) => ReferencesOf(assembly).Any(reference => reference.Name == Library);

    public static string Changed(string library, string method, IAssemblySymbol running, bool isGone) =>
        $"'{library}' was compiled against a body of '{method.Substring(method.IndexOf(':') + 1).Split('(')[0]}' that is not the one "
        + $"that will run: in '{running.Name}' {running.Identity.Version} it {(isGone ? "is gone or has no IR" : "has changed")}. "
        + Remedy(library, running);

    /// <summary>The first fault in the bodies that a method of this project calls, with all that is deployed in view.</summary>
    public static string? FaultAtRunTime(ValueList<InlinedBody> bodies, Compilation compilation, AnalyzerOptions options)
    {
        if (bodies.Count == 0)
        {
            return null;
        }

        var linkage = new Linkage(compilation, new RuntimeAssemblies(compilation, options).Find);
        foreach (var body in bodies)
        {
            if (linkage.Fault(compilation.Assembly, body) is { } fault)
            {
                bool isPrivate = new Linkage(compilation).Running(body.Assembly).Count == 0;
                return isPrivate ? $"{fault} The compiler is not given '{body.Assembly}', so first add a reference to it." : fault;
            }
        }

        return null;
    }

    /// <summary>A message for each way in which the project's libraries, and theirs in turn, are not what will run.</summary>
    public IEnumerable<string> Faults()
    {
        var libraries = compilation.SourceModule.ReferencedAssemblySymbols.Where(UsesCvq).ToList();
        for (int index = 0; index < libraries.Count; index++)
        {
            var needed = ReferencesOf(libraries[index]).SelectMany(reference => Running(reference.Name)).Where(UsesCvq);
            libraries.AddRange([.. needed.Except<IAssemblySymbol>(libraries, SymbolEqualityComparer.Default)]);
        }

        return libraries.SelectMany(Faults).Distinct();
    }

    /// <summary>Why a routine is not what will run, as a message; null when it is, as far as the project's assemblies show.</summary>
    public string? Fault(IAssemblySymbol library, EmbeddedRoutine routine) => routine.Inlined is { } bodies
        ? First(routines, routine, bodies.Select(body => Fault(library, body)))
        : First(unrecorded, library, ReferencesOf(library).Select(reference => Fault(library, reference)));

    private static IEnumerable<AssemblyIdentity> ReferencesOf(IAssemblySymbol assembly) =>
        assembly.Modules.SelectMany(module => module.ReferencedAssemblies);

    /// <summary>The first fault, looked for once. Assemblies may refer to each other in a circle, which adds none.</summary>
    private static string? First<TKey>(Dictionary<TKey, string?> answers, TKey key, IEnumerable<string?> faults)
    {
        if (!answers.TryGetValue(key, out string? first))
        {
            answers[key] = null;
            answers[key] = first = faults.FirstOrDefault(fault => fault is not null);
        }

        return first;
    }

    private static string Remedy(string library, IAssemblySymbol running) =>
        $"What was proved through it need not hold. Build '{library}' again with this '{running.Name}', "
        + $"or use the version of '{running.Name}' that it was built with.";

    private IEnumerable<string> Faults(IAssemblySymbol library) =>
        EmbeddedRoutines.In(library).SelectMany(namesakes => namesakes).Select(each => Fault(library, each)).OfType<string>();

    private string? Fault(IAssemblySymbol library, InlinedBody body)
    {
        if (AssemblyIdentityComparer.SimpleNameComparer.Equals(body.Assembly, compilation.Assembly.Name))
        {
            return $"A library calls back into '{body.Assembly}', the assembly that is being built, and holds a copy of an earlier body. "
                + "Move the method to an assembly that both refer to.";
        }

        foreach (var running in Running(body.Assembly))
        {
            var callee = EmbeddedRoutines.In(running)[body.Method].ToList() is [var only] ? only : null;
            if (callee?.Fingerprint != body.Fingerprint)
            {
                return Changed(library.Name, body.Method, running, isGone: callee is null);
            }

            if (Fault(running, callee) is { } deeper)
            {
                return deeper;
            }
        }

        return null;
    }

    /// <summary>A library without records may have copied any method of any assembly that it refers to.</summary>
    private string? Fault(IAssemblySymbol library, AssemblyIdentity reference)
    {
        foreach (var running in Running(reference.Name).Where(UsesCvq))
        {
            if (running.Identity.Version != reference.Version)
            {
                return $"'{library.Name}' was compiled against '{running.Name}' {reference.Version}, and {running.Identity.Version} "
                    + "will run. It was built with Cvq 0.1.0, which kept no record of the bodies that it copied. "
                    + Remedy(library.Name, running);
            }

            if (Faults(running).FirstOrDefault() is { } deeper)
            {
                return deeper;
            }
        }

        return null;
    }

    public List<IAssemblySymbol> Running(string name)
    {
        var found = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => AssemblyIdentityComparer.SimpleNameComparer.Equals(assembly.Name, name))
            .ToList();
        return found.Count == 0 && unreferenced?.Invoke(name) is { } deployed ? [deployed] : found;
    }
}
