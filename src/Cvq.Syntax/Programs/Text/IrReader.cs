namespace Cvq.Syntax.Programs.Text;

/// <summary>Reads a routine from the text form. Nothing unknown is passed over: it might have changed the meaning.</summary>
public sealed class IrReader
{
    private readonly IrScanner scanner;
    private readonly int version;
    private readonly Dictionary<(string Name, int Id), Register> registers = [];
    private readonly Dictionary<(string Name, int Id), Expression.Variable> variables = [];
    private readonly Dictionary<(string Assembly, string Method), Callee> callees = [];

    private IrReader(IrScanner scanner, int version) => (this.scanner, this.version) = (scanner, version);

    /// <summary>The routine as it was written. The kernel takes it in its <see cref="Reducing.CoreForm"/>.</summary>
    /// <exception cref="IrFormatException">The text is damaged, or of a newer version.</exception>
    public static Routine Read(string text)
    {
        var scanner = new IrScanner(text);
        var routine = new IrReader(scanner, ReadVersion(scanner)).ReadUnit();
        return scanner.AtEnd ? routine : throw scanner.Damaged("text follows the routine");
    }

    private static int ReadVersion(IrScanner scanner)
    {
        if (scanner.Word() != IrFormat.Magic)
        {
            throw scanner.Damaged($"it does not start with '{IrFormat.Magic}'");
        }

        int version = scanner.PositiveInteger();
        return version <= IrFormat.Version ? version : throw new IrFormatException(
            $"The IR has format version {version}, and this Cvq reads up to version {IrFormat.Version}. Update the Cvq package.");
    }

    private Routine ReadUnit()
    {
        for (string head = scanner.Head(); head != "routine"; head = scanner.Head())
        {
            if (head == "callee" && version > 1)
            {
                var callee = new Callee(scanner.Name(), scanner.Name(), scanner.Quoted(), new IrReader(scanner, version).ReadUnit());
                Declare(callees, (callee.Assembly, callee.Method), callee.Method, callee);
            }
            else
            {
                ReadDeclaration(head);
            }
        }

        return ReadRoutine();
    }

    private void ReadDeclaration(string head)
    {
        var (name, id) = ReadIdentity();
        if (IrFormat.ValueKinds.Find(head) is { } kind)
        {
            Declare(variables, (name, id), name, new(name, kind, id));
            return;
        }

        var register = IrFormat.RegisterKinds.Find(head) switch
        {
            RegisterKind.Qubit => Register.Qubit(name),
            RegisterKind.Qudit => Register.Qudit(name, scanner.PositiveInteger()),
            RegisterKind.Lattice => Register.Lattice(name),
            RegisterKind.Mode => Register.Mode(name),
            _ => throw Unknown("declaration", head),
        };
        Declare(registers, (name, id), name, register with { Id = id });
    }

    private void Declare<TKey, T>(Dictionary<TKey, T> known, TKey identity, string name, T meaning) =>
        known.Add(identity, known.ContainsKey(identity) ? throw scanner.Damaged($"'{name}' is declared twice") : scanner.Close(meaning));

    private Routine ReadRoutine()
    {
        var routine = scanner.Close(new Routine(
            scanner.Name(),
            scanner.List("parameters", ReadBinding),
            scanner.List("requires", ReadFormula),
            ReadCommand(),
            scanner.List("results", ReadExpression)));
        return routine.Parameters.Any(parameter => parameter is Binding.OfValue { Value: not Expression.Variable })
            ? throw scanner.Damaged("a parameter is not a variable")
            : routine;
    }

    private Command ReadCommand() => scanner.Close<Command>(scanner.Head() switch
    {
        "skip" => new Command.Skip(),
        "abort" => new Command.Abort(),
        "sequence" => new Command.Sequence(scanner.Rest(ReadCommand)),
        "init" => new Command.Init(ReadRegister(), ReadState(), scanner.Rest(ReadExpression)),
        "unitary" => ReadChannel(isUnitary: true),
        "bind" => new Command.Bind(Outcomes: scanner.List(ReadVariable), Measurement: ReadOperation()),
        "while" => ReadLoop(bodyFirst: false),
        "do" => ReadLoop(bodyFirst: true),
        "if" => new Command.If(ReadExpression(), ReadCommand(), ReadCommand()),
        "let" => new Command.Let(ReadVariable(), ReadExpression()),
        "require" => new Command.Require(scanner.Name(), ReadFormula()),
        var head when version == 1 => throw Unknown("command", head),
        "channel" => ReadChannel(isUnitary: false),
        "assign" => new Command.Assign(ReadVariable(), ReadExpression()),
        "call" => new Command.Call(ReadCallee(), scanner.List(ReadBinding), scanner.List(ReadVariable)),
        var head => new Command.Jump(IrFormat.Jumps.Find(head) ?? throw Unknown("command", head)),
    });

    /// <summary>Version 1 has no word for a channel, and writes <c>Loss</c> as a unitary.</summary>
    private Command.Channel ReadChannel(bool isUnitary)
    {
        var channel = Command.Apply(ReadOperation());
        return version == 1 || channel is Command.Unitary == isUnitary
            ? channel
            : throw scanner.Damaged($"'{channel.Gate.Name}' is {(isUnitary ? "not " : "")}a unitary");
    }

    private Callee ReadCallee()
    {
        var (assembly, method) = (scanner.Name(), scanner.Name());
        return callees.TryGetValue((assembly, method), out var callee) ? callee : throw Unknown("callee", method);
    }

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
            : new(name, on, arguments, ReadDefinition());
    }

    private Declaration ReadDefinition() => scanner.Close(scanner.Head() switch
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

    private T ReadName<T>(Dictionary<(string Name, int Id), T> known, string what)
    {
        var identity = ReadIdentity();
        return known.TryGetValue(identity, out var meaning) ? meaning : throw Unknown(what, identity.Name);
    }

    private (string Name, int Id) ReadIdentity() => (scanner.Name(), version == 1 ? 0 : scanner.Id());

    private static IrFormatException Newer(string what, string name) =>
        new($"The IR uses the {what} '{name}', which this Cvq does not have. Update the Cvq package.");

    private IrFormatException Unknown(string what, string word) => scanner.Damaged($"the {what} '{word}' is unknown");
}
