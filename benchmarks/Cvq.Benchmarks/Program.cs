using BenchmarkDotNet.Running;
using Cvq.Benchmarks.Simulation;

if (args is ["programs"])
{
    ProgramTimes.Print();
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
}
