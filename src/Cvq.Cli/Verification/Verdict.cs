using Cvq.Cli.Terminals;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Verification;

/// <summary>From best to worst, so that the worst of a claim's diagnostics decides.</summary>
internal enum Verdict
{
    Proved,

    /// <summary>A postcondition alone, which claims nothing.</summary>
    Inferred,
    Unproved,
    Refuted,

    /// <summary>The method or the claim has a fault that takes the place of a verdict.</summary>
    Invalid,
}

internal static class Verdicts
{
    public static Verdict Of(Diagnostic diagnostic) => diagnostic.Id switch
    {
        "CVQ0300" or "CVQ0307" => Verdict.Proved,
        "CVQ0304" => Verdict.Inferred,
        "CVQ0301" => Verdict.Refuted,
        "CVQ0302" or "CVQ0303" or "CVQ0305" or "CVQ0306" or "CVQ0399" => Verdict.Unproved,
        _ => Verdict.Invalid,
    };

    public static string Spell(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static Ink Paint(this Verdict verdict, string text) => new(text, verdict switch
    {
        Verdict.Proved => "green",
        Verdict.Inferred => "teal",
        Verdict.Unproved => "bold olive",
        _ => "bold red",
    });
}
