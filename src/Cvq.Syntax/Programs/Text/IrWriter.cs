using System.Globalization;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs.Text;

/// <summary>Writes a routine in the text form. Sites are left out, so moving the source does not change the text.</summary>
public sealed class IrWriter
{
    private readonly int depth;
    private readonly IrPrinter printer;
    private readonly IrPrinter declarations;
    private readonly Dictionary<(string Name, int Id), Register> registers = [];
    private readonly Dictionary<(string Name, int Id), Expression.Variable> variables = [];
    private readonly Dictionary<(string Assembly, string Method), Callee> callees = [];

    private IrWriter(int depth) => (this.depth, printer, declarations) = (depth, new(depth), new(depth));

    /// <exception cref="LimitException">The routine is past a limit of <see cref="IrFormat"/>.</exception>
    public static string Write(Routine routine) => $"{IrFormat.Magic} {IrFormat.Version}{Unit(routine, depth: 0)}\n";

    private static string Unit(Routine routine, int depth)
    {
        var writer = new IrWriter(depth);
        writer.WriteRoutine(routine);
        return $"{writer.declarations}{writer.printer}";
    }

    /// <summary>A thing is written as its identity, so two with one identity would be read back as one.</summary>
    private static bool IsFirstUse<TKey, T>(Dictionary<TKey, T> known, TKey identity, T meaning)
    {
        if (known.TryGetValue(identity, out var earlier))
        {
            return Equals(earlier, meaning) ? false : throw new ArgumentException($"The routine gives {identity} two meanings.");
        }

        known.Add(identity, meaning);
        return true;
    }

    private void WriteRoutine(Routine routine)
    {
        printer.Line().Open("routine").Name(routine.Name);
        printer.Line().Open("parameters").Each(routine.Parameters, WriteBinding).Close();
        printer.Line().Open("requires").Each(routine.Requires, WriteFormula).Close();
        WriteCommand(routine.Body);
        printer.Line().Open("results").Each(routine.Results, WriteExpression).Close().Close();
    }

    private void WriteCommand(Command command)
    {
        printer.Line();
        switch (command)
        {
            case Command.Skip:
                printer.Open("skip");
                break;
            case Command.Abort:
                printer.Open("abort");
                break;
            case Command.Sequence sequence:
                printer.Open("sequence").Each(sequence.Steps, WriteCommand);
                break;
            case Command.Init init:
                printer.Open("init");
                WriteRegister(init.Register);
                printer.Name(init.State.ToString()).Each(init.Arguments, WriteExpression);
                break;
            case Command.Channel channel:
                printer.Open(channel is Command.Unitary ? "unitary" : "channel");
                WriteOperation(channel.Gate);
                break;
            case Command.Bind bind:
                printer.Open("bind").Open().Each(bind.Outcomes, WriteExpression).Close();
                WriteOperation(bind.Measurement);
                break;
            case Command.While loop:
                printer.Open(loop.BodyFirst ? "do" : "while");
                WriteCommand(loop.Guard);
                printer.Line();
                WriteExpression(loop.Condition);
                WriteCommand(loop.Body);
                if (loop.Invariant is { } invariant)
                {
                    printer.Line();
                    WriteFormula(invariant);
                }

                break;
            case Command.If branch:
                printer.Open("if");
                WriteExpression(branch.Condition);
                WriteCommand(branch.Then);
                WriteCommand(branch.Else);
                break;
            case Command.Let let:
                printer.Open("let").Each([let.Variable, let.Value], WriteExpression);
                break;
            case Command.Require require:
                printer.Open("require").Name(require.Callee);
                WriteFormula(require.Condition);
                break;
            case Command.Assign assign:
                printer.Open("assign").Each([assign.Variable, assign.Value], WriteExpression);
                break;
            case Command.Jump jump:
                printer.Open(IrFormat.Jumps[jump.Kind]);
                break;
            case Command.Call call:
                Declare(call.Callee);
                printer.Open("call").Name(call.Callee.Assembly).Name(call.Callee.Method);
                printer.Open().Each(call.Arguments, WriteBinding).Close().Open().Each(call.Results, WriteExpression).Close();
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(command));
        }

        printer.Close();
    }

    private void WriteOperation(Operation operation)
    {
        printer.Name(operation.Name).Open().Each(operation.Registers, WriteRegister).Close();
        printer.Open().Each(operation.Arguments, WriteExpression).Close();
        if (operation.Declaration is { } declaration)
        {
            printer.Line().Open(declaration.Outcome is null ? "operators" : "density");
            if (declaration.Outcome is { } outcome)
            {
                printer.Name(outcome);
            }

            printer.Each(declaration.Operators, WriteFormula).Close();
        }
    }

    private void WriteFormula(Formula formula) => printer.Open("formula").Quoted(formula.Text).Each(formula.Scope, WriteBinding).Close();

    private void WriteBinding(Binding binding) => (binding switch
    {
        Binding.OfRegister single => printer.Open("register").Name(binding.Name).Each([single.Register], WriteRegister),
        Binding.OfArray array => printer.Open("array").Name(binding.Name).Each(array.Registers, WriteRegister),
        Binding.OfValue value => printer.Open("value").Name(binding.Name).Each([value.Value], WriteExpression),
        _ => throw new ArgumentOutOfRangeException(nameof(binding)),
    }).Close();

    private void WriteExpression(Expression expression) => _ = expression switch
    {
        Expression.Number number => number.Value.ToString() is { Length: <= IrFormat.MaxNumberLength } digits
            ? printer.Word(digits)
            : throw new LimitException($"the limit of {IrFormat.MaxNumberLength} digits in a method's IR", "Use a smaller constant"),
        Expression.Variable variable => printer.Name(Declare(variable), variable.Id),
        Expression.Observable observable =>
            printer.Open(IrFormat.Quantities[observable.Quantity]).Each([observable.Register], WriteRegister).Close(),
        Expression.Call call => printer.Open(IrFormat.Functions[call.Function]).Each(call.Arguments, WriteExpression).Close(),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private void WriteRegister(Register register) => printer.Name(Declare(register), register.Id);

    private void Declare(Callee callee)
    {
        if (IsFirstUse(callees, (callee.Assembly, callee.Method), callee))
        {
            declarations.Line().Open("callee").Name(callee.Assembly).Name(callee.Method).Quoted(callee.Fingerprint);
            declarations.Join(Unit(callee.Copy, depth + 1)).Close();
        }
    }

    private string Declare(Register register)
    {
        if (IsFirstUse(registers, (register.Name, register.Id), register))
        {
            declarations.Line().Open(IrFormat.RegisterKinds[register.Kind]).Name(register.Name, register.Id);
            if (register.Kind == RegisterKind.Qudit)
            {
                declarations.Word(register.Dimension.ToString(CultureInfo.InvariantCulture));
            }

            declarations.Close();
        }

        return register.Name;
    }

    private string Declare(Expression.Variable variable)
    {
        if (IsFirstUse(variables, (variable.Name, variable.Id), variable))
        {
            declarations.Line().Open(IrFormat.ValueKinds[variable.Kind]).Name(variable.Name, variable.Id).Close();
        }

        return variable.Name;
    }
}
