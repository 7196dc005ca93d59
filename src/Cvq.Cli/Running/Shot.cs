namespace Cvq.Cli.Running;

/// <summary>One number that a shot gave: a part of the return value, or of a measurement's outcome.</summary>
/// <param name="Source">Where it came from, in the user's names.</param>
/// <param name="Value">A truth value is 0 or 1.</param>
/// <param name="Label">How to write it, if it is discrete.</param>
internal readonly record struct Reading(string Source, double Value, string? Label);

/// <summary>What one run gave.</summary>
/// <param name="Readings">In the order in which they came.</param>
/// <param name="Means">Of each formula, in the final state. NaN where there is none.</param>
/// <param name="Steps">Those of the method alone.</param>
/// <param name="Lost">The probability that truncation dropped.</param>
/// <param name="Aborted">Whether it left no state.</param>
internal sealed record Shot(ImmutableArray<Reading> Readings, ImmutableArray<double> Means, long Steps, double Lost, bool Aborted);

/// <summary>All the shots of one command.</summary>
/// <param name="Title">The method and its settings.</param>
/// <param name="Seed">What repeats them.</param>
/// <param name="Formulas">Those that each shot has a mean of.</param>
/// <param name="Shots">One or more.</param>
internal sealed record Series(string Title, long Seed, ImmutableArray<string> Formulas, ImmutableArray<Shot> Shots);
