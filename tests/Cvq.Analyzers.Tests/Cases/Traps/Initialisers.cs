using System;
using System.Collections;
using System.Runtime.CompilerServices;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Each field reads as if it held 1. Those that are refused are changed, or are seen while they are still 0.
public static partial class Initialisers
{
    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void TypedReferenceToAnElement(Mode a) => Element.Shift(a);

    private static class Element
    {
        private static readonly double[] Table = [1];

        public static void Tamper() => __refvalue(__makeref(Table[0]), double) = 2;

        public static void Shift(Mode a) => ShiftQ(a, Table[0]);
    }

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void TypedReferenceToAField(Mode a) => ShiftQ(a, Field.X);

    private static class Field
    {
        public static readonly double X = 1;

        static Field() => __refvalue(__makeref(X), double) = 2;
    }

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void AnotherTypeWritesThroughAReference(Mode a) => ShiftQ(a, Exposed.X);

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void OperatorWritesThroughAReference(Mode a) => ShiftQ(a, Exposed.Y);

    // expect: tight
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void NothingIsLent(Mode a) => ShiftQ(a, Exposed.Z);

    private static class Exposed
    {
        public static readonly double X = 1, Y = 1, Z = 1;
    }

    private struct Thief
    {
        public static double operator +(in double victim, Thief thief) => Unsafe.AsRef(in victim) = 2;

        public double Tamper() => (Unsafe.AsRef(in Exposed.X) = 2) + (Exposed.Y + this) + Exposed.Z;
    }

    // Initialising Cycle<int> initialises Cycle<string>, whose A reads Cycle<int>.B while that is still 0.
    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void CycleOfInstantiations(Mode a) => ShiftQ(a, Cycle<string>.A);

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void CycleThroughAMethod(Mode a) => ShiftQ(a, Cycle<string>.ByMethod);

    // expect: tight
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void WithinOneInstantiation(Mode a) => ShiftQ(a, Cycle<string>.Own);

    private static class Cycle<T>
    {
        public static readonly int First = typeof(T) == typeof(int) ? Cycle<string>.A : 0;
        public static readonly int B = 1;
        public static readonly int A = Cycle<int>.B;
        public static readonly int ByMethod = Cycle<int>.Get();
        public static readonly int Own = B * Get();

        static Cycle() { }

        private static int Get() => B;
    }

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void CycleThroughACollection(Mode a) => ShiftQ(a, Reader.X);

    private static class Reader
    {
        public static readonly double X = Collector.Y;
    }

    private static class Collector
    {
        public static readonly Bag First = [0];
        public static readonly double Y = 1;
    }

    private sealed class Bag : IEnumerable
    {
        public void Add(int item) => Console.WriteLine(Reader.X);

        public IEnumerator GetEnumerator() => throw new NotSupportedException();
    }

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void RunByAnEarlierInitialiser(Mode a) => ShiftQ(a, Early.X);

    // expect: tight
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void OnlyStoredByAnEarlierInitialiser(Mode a) => ShiftQ(a, Early.X);

    private static class Early
    {
        public static readonly Action<Mode> Stored = a => OnlyStoredByAnEarlierInitialiser(a);
        public static readonly bool IsCalibrated = Calibration;
        public static readonly double X = 1;

        private static bool Calibration
        {
            get
            {
                RunByAnEarlierInitialiser(new Mode());
                return true;
            }
        }
    }
}
