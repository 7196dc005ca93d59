using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Routines;

/// <summary>A theorem: on every path of a routine, wherever its <c>Requires</c> holds, each operation is one that exists.</summary>
public sealed class Admissible : Theorem
{
    internal Admissible(Inference inference, Routine routine)
        : base(inference) => Routine = routine;

    public Routine Routine { get; }
}
