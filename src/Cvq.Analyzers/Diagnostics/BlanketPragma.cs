using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>
/// A <c>#pragma warning disable</c> that names no id spares the compiler's errors, but hides an analyzer's. Whoever writes it means
/// warnings, so here it spares Cvq's errors too.
/// </summary>
internal static class BlanketPragma
{
    /// <summary>The same diagnostic, in a form that such a pragma does not hide if it is an error.</summary>
    public static Diagnostic Overruled(Diagnostic diagnostic, Compilation compilation)
    {
        if (diagnostic.DefaultSeverity != DiagnosticSeverity.Error || !IsHiddenUnnamed(diagnostic))
        {
            return diagnostic;
        }

        // No setting applies to a diagnostic that is not configurable, so those that name its id are applied first.
        var configured = CompilationWithAnalyzers.GetEffectiveDiagnostics([diagnostic], compilation).FirstOrDefault();
        if (configured?.Severity != DiagnosticSeverity.Error)
        {
            return diagnostic;
        }

        var known = diagnostic.Descriptor;
        var insistent = new DiagnosticDescriptor(
            known.Id,
            known.Title,
            known.MessageFormat,
            known.Category,
            DiagnosticSeverity.Error,
            isEnabledByDefault: true,
            helpLinkUri: known.HelpLinkUri,
            customTags: [.. known.CustomTags, WellKnownDiagnosticTags.NotConfigurable]);
        string message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        return Diagnostic.Create(insistent, diagnostic.Location, diagnostic.AdditionalLocations, diagnostic.Properties, message);
    }

    private static bool IsHiddenUnnamed(Diagnostic diagnostic)
    {
        var (isHidden, isNamed) = (false, false);
        foreach (var pragma in PragmasBefore(diagnostic.Location))
        {
            bool disables = pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword);
            if (pragma.ErrorCodes.Count == 0)
            {
                (isHidden, isNamed) = (disables, disables && isNamed);
            }
            else if (pragma.ErrorCodes.Any(code => code.ToString() == diagnostic.Id))
            {
                (isHidden, isNamed) = (disables, disables);
            }
        }

        return isHidden && !isNamed;
    }

    private static IEnumerable<PragmaWarningDirectiveTriviaSyntax> PragmasBefore(Location location)
    {
        var directive = location.SourceTree?.GetRoot().GetFirstDirective();
        for (; directive?.SpanStart < location.SourceSpan.Start; directive = directive.GetNextDirective())
        {
            if (directive is PragmaWarningDirectiveTriviaSyntax { IsActive: true } pragma)
            {
                yield return pragma;
            }
        }
    }
}
