namespace Cvq.Analyzers.Diagnostics;

/// <summary>The keys under which a diagnostic tells tools more than its message does.</summary>
public static class DiagnosticProperties
{
    /// <summary>The name of the quantum method. Every diagnostic has it.</summary>
    public const string Method = "Method";

    /// <summary>The name of the type that holds the method. Every diagnostic has it.</summary>
    public const string Type = "Type";

    /// <summary>The claim's <c>Name</c>, which may be empty, or <c>Terminates</c> or <c>InfiniteCost</c>. Absent outside a claim.</summary>
    public const string Claim = "Claim";

    /// <summary>The position of the claim among those of its method, from 0. Absent outside a claim.</summary>
    public const string ClaimIndex = "ClaimIndex";

    /// <summary>The steps that the claim was allowed. Absent outside a claim.</summary>
    public const string Effort = "Effort";

    /// <summary>The name under which a tool has kept the theorem behind a verdict.</summary>
    public const string Theorem = "theorem";

    /// <summary>The time taken, in the invariant culture. A method's first claim includes its lowering and well-formedness.</summary>
    public const string Milliseconds = "Milliseconds";

    /// <summary>Text that would mend the fault: a precondition, a requirement, or the name that was meant.</summary>
    public const string Suggestion = "Suggestion";

    /// <summary>The part of a formula's text that is at fault, as its start and its end with a blank between.</summary>
    public const string Range = "Range";

    /// <summary>The invariant that was found for the loop that starts at a position of the method's file.</summary>
    public static string InvariantAt(int position) => FormattableString.Invariant($"InvariantAt{position}");
}
