namespace Cvq.Cli;

internal enum ExitCode
{
    Success = 0,
    NotProved = 1,
    BadInput = 2,
    Interrupted = 130,
}
