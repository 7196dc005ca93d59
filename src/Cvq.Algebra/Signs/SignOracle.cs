namespace Cvq.Algebra.Signs;

/// <summary>
/// Where the algebra asks for a sign that is not plain, as it must to know that an integral converges. The kernel answers, with a
/// theorem in hand. The operators of scalars can ask too, so the answerer belongs to the thread and is not passed around.
/// </summary>
public static class SignOracle
{
    [ThreadStatic]
    private static Func<Goal, bool>? kernel;

    /// <summary>Whether the goal is a theorem. With no kernel at work, only a plain one is.</summary>
    public static bool Proves(Goal goal)
    {
        if (goal.IsPlain || kernel?.Invoke(goal) == true)
        {
            return true;
        }

        // A goal is proved without the constraints that have no bearing on its value, though they may contradict each other.
        bool hasOthers = !goal.Value.IsConstant
            && goal.Region.About(goal.Value.Symbols).Constraints.Count < goal.Region.Constraints.Count;
        return hasOthers && kernel?.Invoke(Goal.Empty(goal.Region)) == true;
    }

    /// <summary>Sets who answers, and gives who did before.</summary>
    internal static Func<Goal, bool>? Exchange(Func<Goal, bool>? next)
    {
        (next, kernel) = (kernel, next);
        return next;
    }
}
