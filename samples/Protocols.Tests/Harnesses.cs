using Cvq;

namespace Protocols.Tests;

/// <summary>Gains a test for each claim, such as Correct_Position, which runs the method on the simulator.</summary>
[Harness(typeof(Gkp))]
public partial class GkpTests;

[Harness(typeof(Teleportation))]
public partial class TeleportationTests;
