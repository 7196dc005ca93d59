namespace Cvq.Analyzers.Tests.Hunt.Reference;

/// <summary>Where a mean lies. <paramref name="High"/> is infinite if the branches left out may matter.</summary>
internal sealed record Mean(double Low, double High);
