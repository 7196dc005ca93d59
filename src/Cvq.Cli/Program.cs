using System.Text;
using Cvq.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return (int)await Tool.RunAsync(args, Console.Out, Console.Error);
