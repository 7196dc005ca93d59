using System.Reflection;
using Cvq.Kernel;
using Cvq.Search.Driver;
using Xunit.Sdk;

[assembly: Cvq.Tests.WithProofSearch]

namespace Cvq.Tests;

/// <summary>Gives the algebra and the kernel a prover for as long as a test runs, as the verifier does.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class WithProofSearchAttribute : BeforeAfterTestAttribute
{
    [ThreadStatic]
    private static Session? session;

    public override void Before(MethodInfo methodUnderTest) => session = ProofSearch.Begin();

    public override void After(MethodInfo methodUnderTest) => session?.Dispose();
}
