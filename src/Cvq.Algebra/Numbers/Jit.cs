using System.Runtime.CompilerServices;

namespace Cvq.Algebra.Numbers;

internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which netstandard2.0 does not name. The runtime puts off optimising while it still meets new
    /// methods, which in a compiler that has just started is most of the build. Numeric kernels cannot wait for that.
    /// </summary>
    public const MethodImplOptions AtOnce = (MethodImplOptions)512;
}
