namespace Cvq;

/// <summary>What vouches for a claim.</summary>
public enum Check
{
    /// <summary>The build proves it, or fails.</summary>
    Proof,

    /// <summary>Only a test does, and the build warns that it is not proved.</summary>
    Harness,
}
