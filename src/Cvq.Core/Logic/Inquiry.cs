using Cvq.Core.Programs;

namespace Cvq.Core.Logic;

/// <summary>What the rules share while one claim is decided.</summary>
internal sealed class Inquiry(Variables variables, Formulas formulas)
{
    public Variables Variables { get; } = variables;

    public Formulas Formulas { get; } = formulas;

    /// <summary>The statement that is being worked on, or that could not be.</summary>
    public Command? Current { get; set; }
}
