using Cvq;

namespace My.Cvq_Lab.Tests;

// Gains one test for each claim of Teleporter. `dotnet test` runs the method on the simulator, and compares the two sides.
[Harness(typeof(Teleporter))]
public partial class TeleporterTests
{
}
