using Cvq.Cli;
using Cvq.Cli.Terminals;

return (int)await Tool.RunAsync(args, Terminal.OfProcess());
