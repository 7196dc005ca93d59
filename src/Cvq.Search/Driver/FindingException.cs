namespace Cvq.Search.Driver;

/// <summary>Abandons a check at a fault that makes the rest of it meaningless.</summary>
internal sealed class FindingException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding { get; } = finding;
}
