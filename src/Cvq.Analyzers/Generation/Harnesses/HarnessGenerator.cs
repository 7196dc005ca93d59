using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Cvq.Analyzers.Generation.Code;

namespace Cvq.Analyzers.Generation.Harnesses;

/// <summary>Gives each <c>[Harness]</c> class a test for each claim of the classes that it names.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class HarnessGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.AddFiles(context.SyntaxProvider
        .ForAttributeWithMetadataName(
            "Cvq.HarnessAttribute",
            (node, _) => node is TypeDeclarationSyntax,
            (found, _) => Write((INamedTypeSymbol)found.TargetSymbol, found.SemanticModel.Compilation))
        .SelectMany((files, _) => files.Select(GeneratedFile? (file) => file))
        .Collect());

    private static ValueList<GeneratedFile> Write(INamedTypeSymbol type, Compilation compilation)
    {
        var harness = new TestClass(type, compilation);
        var targets = harness.Targets.Select(each => each.Target).Where(target => harness.Obstacle(target) is null)
            .Distinct(SymbolEqualityComparer.Default).Cast<INamedTypeSymbol>().ToList();
        if (targets.Count == 0)
        {
            return [];
        }

        var names = new TestNames(type);
        string fact = harness.Framework == Framework.XunitV2 ? SkippableFact.AttributeName : "Xunit.Fact";
        var tests = targets.SelectMany(target => Claims(target).SelectMany(IEnumerable<string> (claim) =>
        [
            "",
            $"[global::{fact}]",
            $"public {(type.IsStatic ? "static " : "")}void {names.Take(claim.Title)}() =>",
            $"    global::Cvq.Harness.Examiner.Examine(typeof({target.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}), " +
                $"{Literal(claim.Method)}, {Literal(claim.Claim)}).Enforce();",
        ]));
        var file = GeneratedFile.For(type, "Harness", $"#pragma warning disable\n{Within(type, tests.Skip(1).ToList())}");
        return harness.Framework == Framework.XunitV2 ? [file, SkippableFact.For(compilation.AssemblyName ?? "")] : [file];
    }

    /// <summary>A title is the method's name and the claim's, after any inner types; an overload's has its parameters' types too.</summary>
    private static IEnumerable<(string Title, string Method, string Claim)> Claims(INamedTypeSymbol target) =>
        from method in ClaimedMethod.In(target)
        let path = $"{method.Type}+{method.Signature}".Substring(ClaimedMethod.FullName(target).Length + 1)
        group (path, method.Claims) by path.Substring(0, path.IndexOf('(')) into overloads
        from method in overloads
        from claim in method.Claims
        let name = claim.Substring(claim.IndexOf(':') + 1)
        select ($"{(overloads.Count() > 1 ? method.path : overloads.Key)} {name}", method.path, claim);
}
