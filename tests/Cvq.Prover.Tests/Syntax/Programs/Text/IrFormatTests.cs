using Cvq.Prover.Tests.Syntax.Programs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Prover.Tests.Syntax.Programs.Text;

public class IrFormatTests
{
    private static readonly Expression Third = new Expression.Number(new Rational(-1, 3));

    [Fact]
    public void Version_1_is_written_back_as_version_2() =>
        Assert.Equal(Examples.Version1.Replace("cvq-ir 1", "cvq-ir 2"), IrWriter.Write(Examples.Everything));

    [Fact]
    public void Version_2_is_written_back_as_it_was_read() =>
        Assert.Equal(Examples.Version2, IrWriter.Write(IrReader.Read(Examples.Version2)));

    [Fact]
    public void Version_2_keeps_its_meaning()
    {
        var commands = IrReader.Read(Examples.Version2).Body.SelfAndDescendants().ToList();
        var call = Assert.Single(commands.OfType<Command.Call>());

        Assert.Equal(("Base", "AAAA", "Probe"), (call.Callee.Assembly, call.Callee.Fingerprint, call.Callee.Copy.Name));
        Assert.Equal(new("t", ValueKind.Real, Id: 2), Assert.Single(call.Results));
        Assert.Equal(Register.Mode("a") with { Id = 2 }, Assert.Single(call.OwnRegisters()));
        Assert.Equal([JumpKind.Return, JumpKind.Break, JumpKind.Continue], commands.OfType<Command.Jump>().Select(jump => jump.Kind));
        Assert.Equal(Opcode.Loss, Assert.IsType<Command.Channel>(commands[^1]).Gate.Code);
    }

    [Fact]
    public void The_loss_of_version_1_is_read_as_a_channel() => Assert.IsType<Command.Channel>(
        IrReader.Read("cvq-ir 1 (mode a) (routine R (parameters) (requires) (unitary Loss (a) (1/2 0)) (results))").Body);

    [Theory]
    [InlineData("(channel Loss (a)", "(unitary Loss (a)", "'Loss' is not a unitary")]
    [InlineData("(unitary H", "(channel H", "'H' is a unitary")]
    [InlineData("(call Base", "(call Glass", "the callee 'M:Base.Probe(Cvq.Mode,System.Double)' is unknown")]
    [InlineData("(init a@2", "(init a@3", "the register 'a' is unknown")]
    [InlineData("(mode a@2)", "(mode a@0)", "a positive integer is missing")]
    [InlineData("(results x)", "(results bit)", "the variable 'bit' is unknown")]
    [InlineData("cvq-ir 2", "cvq-ir 1", "damaged at line 5")]
    public void A_fault_in_version_2_is_named(string sound, string damaged, string message) => Assert.Contains(
        message, Assert.Throws<IrFormatException>(() => IrReader.Read(Examples.Version2.Replace(sound, damaged))).Message);

    [Fact]
    public void Version_1_keeps_its_meaning()
    {
        var steps = Assert.IsType<Command.Sequence>(Examples.Everything.Body).Steps;

        Expression[] noise = [new Expression.Variable("σ", ValueKind.Real), new Expression.Number(0)];
        Assert.Equal(new Command.Bind(new(Opcode.Homodyne, [Register.Mode("a#1")], [.. noise]), [new("x", ValueKind.Real)]), steps[2]);
        Assert.IsType<Command.Abort>(Assert.IsType<Command.If>(steps[4]).Else);
        Assert.Equal(Register.Qudit("w", 8), Assert.IsType<Command.Init>(steps[5]).Register);
        Assert.Equal([false, true], steps.OfType<Command.While>().Select(loop => loop.BodyFirst));
        Assert.IsType<Command.Bind>(steps.OfType<Command.While>().First().Guard);
    }

    [Fact]
    public void Every_function_has_a_word_and_one_arity() => Assert.All(Enum.GetValues<Function>(), function =>
    {
        var calls = Enumerable.Range(0, 5).Select(count => Returning(new Expression.Call(function, [.. Enumerable.Repeat(Third, count)])));
        var readable = Assert.Single(calls, routine => Record.Exception(() => RoundTrip(routine)) is null);
        Assert.Equal(readable, RoundTrip(readable));
    });

    [Fact]
    public void Any_text_survives_as_a_name_and_as_a_formula()
    {
        var random = new Random(1);
        const string Awkward = "'\"\\() \n\r\t\0\u0085\u2028\ud800\ufeffσ-1u";
        for (int trial = 0; trial < 300; trial++)
        {
            string text = new(random.GetItems(Awkward.AsSpan(), random.Next(6)));
            var variable = new Expression.Variable(text, ValueKind.Integer);
            var routine = new Routine(text, [], [new(text, [new Binding.OfValue(text, variable)])], new Command.Let(variable, Third));

            Assert.Equal(routine, RoundTrip(routine));
            Assert.DoesNotContain(IrWriter.Write(routine), c => c is '"' or '\r' or '\0' or '\u2028' or '\ud800');
        }
    }

    [Fact]
    public void Sites_are_not_stored() =>
        Assert.Equal(new Command.Skip(), RoundTrip(new("R", [], [], new Command.Skip { Site = 7 })).Body);

    [Fact]
    public void Line_endings_and_a_byte_order_mark_do_not_matter() =>
        Assert.Equal(Examples.Everything, IrReader.Read("\ufeff" + Examples.Version1.ReplaceLineEndings("\r\n")));

    [Fact]
    public void Every_truncation_is_refused() => Assert.All([Examples.Version1, Examples.Version2], text => Assert.All(
        Enumerable.Range(0, text.TrimEnd().Length), length => Assert.Throws<IrFormatException>(() => IrReader.Read(text[..length]))));

    [Fact]
    public void Random_damage_raises_no_other_exception()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 3000; trial++)
        {
            char[] text = (trial % 2 == 0 ? Examples.Version1 : Examples.Version2).ToCharArray();
            text[random.Next(text.Length)] = "()'\\ -/0x\0σ@"[random.Next(12)];
            Assert.True(Record.Exception(() => IrReader.Read(new(text))) is null or IrFormatException, new(text));
        }
    }

    [Theory]
    [InlineData("cvq-ir 1", "cvq-ir 3 {anything}", "format version 3, and this Cvq reads up to version 2. Update the Cvq package.")]
    [InlineData("(abort)", "(halt)", "line 24: the command 'halt' is unknown")]
    [InlineData("(abort)", "(return)", "line 24: the command 'return' is unknown")]
    [InlineData("unitary Sum", "unitary Product", "the operation 'Product', which this Cvq does not have. Update the Cvq package.")]
    [InlineData("Gkp", "Binomial", "the state 'Binomial', which this Cvq does not have. Update the Cvq package.")]
    [InlineData("(negate x)", "(negate x x)", "'negate' has 2 arguments and takes 1")]
    [InlineData("(negate x)", "(negate u)", "the variable 'u' is unknown")]
    [InlineData("2/5 2/5", "2/0 2/5", "a denominator is 0")]
    [InlineData("(qudit w 8)", "(qudit w 0)", "a positive integer is missing")]
    [InlineData("(lattice k)", "(lattice s)", "'s' is declared twice")]
    [InlineData("(+ x y) n))", "(+ x y) n)) more", "text follows the routine")]
    public void A_fault_is_named(string sound, string damaged, string message) => Assert.Contains(
        message, Assert.Throws<IrFormatException>(() => IrReader.Read(Examples.Version1.Replace(sound, damaged))).Message);

    [Fact]
    public void Nesting_is_bounded_in_the_reader()
    {
        string text = Examples.Version1.Replace("(abort)", string.Concat(Enumerable.Repeat("(sequence ", 1_000_000)));
        Assert.Contains("nests more than", Assert.Throws<IrFormatException>(() => IrReader.Read(text)).Message);
    }

    [Fact]
    public void The_writer_goes_exactly_as_deep_as_the_reader()
    {
        static Routine Nested(int depth) =>
            Returning(Enumerable.Range(0, depth).Aggregate(Third, (inner, _) => new Expression.Call(Function.Negate, [inner])));

        Assert.True(Nested(IrFormat.MaxDepth - 2) == RoundTrip(Nested(IrFormat.MaxDepth - 2)));
        Assert.Throws<LimitException>(() => IrWriter.Write(Nested(IrFormat.MaxDepth - 1)));
    }

    [Fact]
    public void Two_registers_with_one_identity_are_not_written() => Assert.Throws<ArgumentException>(() => IrWriter.Write(
        new("R", [], [], new Command.Unitary(new(Opcode.Walk, [Register.Qubit("a"), Register.Lattice("a")], [])))));

    private static Routine Returning(Expression result) => new("R", [], [], new Command.Skip(), [result]);

    private static Routine RoundTrip(Routine routine) => IrReader.Read(IrWriter.Write(routine));
}
