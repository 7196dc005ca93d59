using System.Reflection;
using Cvq.Kernel;
using Cvq.Search.Driver;
using Xunit.v3;

[assembly: Cvq.Tests.WithProofSearch]

namespace Cvq.Tests;

/// <summary>Gives the kernel a prover for as long as a test runs. This is the shared attribute, for xUnit v3.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class WithProofSearchAttribute : BeforeAfterTestAttribute
{
    [ThreadStatic]
    private static Session? session;

    public override void Before(MethodInfo methodUnderTest, IXunitTest test) => session = ProofSearch.Begin();

    public override void After(MethodInfo methodUnderTest, IXunitTest test) => session?.Dispose();
}
