using Cvq.Cli;
using Cvq.Cli.Terminals;

var terminal = Terminal.OfProcess();
MemoryWatch.Start(terminal);
return (int)await Tool.RunAsync(args, terminal);
