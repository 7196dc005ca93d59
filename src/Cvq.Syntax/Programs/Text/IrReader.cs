namespace Cvq.Syntax.Programs.Text;

/// <summary>Reads a routine from the text form. Nothing unknown is passed over: it might have changed the meaning.</summary>
public sealed class IrReader
{
    private readonly IrScanner scanner;
    private readonly Dictionary<string, Register> registers = [];
    private readonly Dictionary<string, Expression.Variable> variables = [];

    private IrReader(string text) => scanner = new(text);

    /// <exception cref="IrFormatException">The text is damaged, or of a newer version.</exception>
    public static Routine Read(string text)
    {
        var reader = new IrReader(text);
        reader.ReadVersion();
        reader.ReadDeclarations();
        return reader.ReadRoutine();
    }

    private void ReadVersion()
    {
        if (scanner.Word() != IrFormat.Magic)
        {
            throw scanner.Damaged($"it does not start with '{IrFormat.Magic}'");
        }

        if (scanner.PositiveInteger() is > IrFormat.Version and var version)
        {
            throw new IrFormatException(
                $"The IR has format version {version}, and this Cvq reads up to version {IrFormat.Version}. Update the Cvq package.");
        }
    }

    private void ReadDeclarations()
    {
        for (string head = scanner.Head(); head != "routine"; head = scanner.Head())
        {
            string name = scanner.Name();
            if (IrFormat.ValueKinds.Find(head) is { } kind)
            {
                Declare(variables, name, new(name, kind));
            }
            else
            {
                Declare(registers, name, IrFormat.RegisterKinds.Find(head) switch
                {
                    RegisterKind.Qubit => Register.Qubit(name),
                    RegisterKind.Qudit => Register.Qudit(name, scanner.PositiveInteger()),
                    RegisterKind.Lattice => Register.Lattice(name),
                    RegisterKind.Mode => Register.Mode(name),
                    _ => throw Unknown("declaration", head),
                });
            }
        }
    }

    private void Declare<T>(Dictionary<string, T> known, string name, T meaning) =>
        known.Add(name, known.ContainsKey(name) ? throw scanner.Damaged($"'{name}' is declared twice") : scanner.Close(meaning));

    private Routine ReadRoutine()
    {
        var routine = scanner.Close(new Routine(
            scanner.Name(),
            scanner.List("parameters", ReadBinding),
            scanner.List("requires", ReadFormula),
            ReadCommand(),
            scanner.List("results", ReadExpression)));
        if (routine.Parameters.Any(parameter => parameter is Binding.OfValue { Value: not Expression.Variable }))
        {
            throw scanner.Damaged("a parameter is not a variable");
        }

        return scanner.AtEnd ? routine : throw scanner.Damaged("text follows the routine");
    }

    private Command ReadCommand() => scanner.Close<Command>(scanner.Head() switch
    {
        "skip" => new Command.Skip(),
        "abort" => new Command.Abort(),
        "sequence" => new Command.Sequence(scanner.Rest(ReadCommand)),
        "init" => new Command.Init(ReadRegister(), ReadState(), scanner.Rest(ReadExpression)),
        "unitary" => Command.Apply(ReadOperation()),
        "bind" => new Command.Bind(Outcomes: scanner.List(ReadVariable), Measurement: ReadOperation()),
        "while" => ReadLoop(bodyFirst: false),
        "do" => ReadLoop(bodyFirst: true),
        "if" => new Command.If(ReadExpression(), ReadCommand(), ReadCommand()),
        "let" => new Command.Let(ReadVariable(), ReadExpression()),
        "require" => new Command.Require(scanner.Name(), ReadFormula()),
        var head => throw Unknown("command", head),
    });

    private Command.While ReadLoop(bool bodyFirst) =>
        new(ReadCommand(), ReadExpression(), ReadCommand(), scanner.AtClose ? null : ReadFormula(), bodyFirst);

    private StateKind ReadState()
    {
        string name = scanner.Name();
        return StateKinds.Named(name) ?? throw Newer("state", name);
    }

    private Operation ReadOperation()
    {
        var (name, on, arguments) = (scanner.Name(), scanner.List(ReadRegister), scanner.List(ReadExpression));
        return scanner.AtClose
            ? new(Opcodes.Named(name) ?? throw Newer("operation", name), on, arguments)
            : new(name, on, arguments, ReadDeclaration());
    }

    private Declaration ReadDeclaration() => scanner.Close(scanner.Head() switch
    {
        "operators" => new Declaration(scanner.Rest(ReadFormula)),
        "density" => new Declaration(Outcome: scanner.Name(), Operators: scanner.Rest(ReadFormula)),
        var head => throw Unknown("definition", head),
    });

    private Formula ReadFormula()
    {
        scanner.Open("formula");
        return scanner.Close(new Formula(scanner.Quoted(), scanner.Rest(ReadBinding)));
    }

    private Binding ReadBinding() => scanner.Close<Binding>(scanner.Head() switch
    {
        "register" => new Binding.OfRegister(scanner.Name(), ReadRegister()),
        "array" => new Binding.OfArray(scanner.Name(), scanner.Rest(ReadRegister)),
        "value" => new Binding.OfValue(scanner.Name(), ReadExpression()),
        var head => throw Unknown("binding", head),
    });

    private Expression ReadExpression()
    {
        if (!scanner.AtOpen)
        {
            return scanner.AtNumber ? new Expression.Number(scanner.Number()) : ReadVariable();
        }

        string head = scanner.Head();
        if (IrFormat.Quantities.Find(head) is { } quantity)
        {
            return scanner.Close(new Expression.Observable(ReadRegister(), quantity));
        }

        var function = IrFormat.Functions.Find(head) ?? throw Unknown("function", head);
        var arguments = scanner.Rest(ReadExpression);
        return arguments.Count == IrFormat.ArityOf(function)
            ? scanner.Close(new Expression.Call(function, arguments))
            : throw scanner.Damaged($"'{head}' has {arguments.Count} arguments and takes {IrFormat.ArityOf(function)}");
    }

    private Register ReadRegister() => ReadName(registers, "register");

    private Expression.Variable ReadVariable() => ReadName(variables, "variable");

    private T ReadName<T>(Dictionary<string, T> known, string what) =>
        scanner.Name() is var name && known.TryGetValue(name, out var meaning) ? meaning : throw Unknown(what, name);

    private static IrFormatException Newer(string what, string name) =>
        new($"The IR uses the {what} '{name}', which this Cvq does not have. Update the Cvq package.");

    private IrFormatException Unknown(string what, string word) => scanner.Damaged($"the {what} '{word}' is unknown");
}
