namespace Cvq.CodeFixes;

/// <summary>Makes a claim of a <c>Post</c> that stands alone.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class InferredPreconditionFix() : ContractFix("CVQ0304")
{
    protected override Proposal? Propose(Occurrence occurrence)
    {
        if (occurrence.Suggestion is not { } weakest || occurrence.Attribute("Post") is not { } post)
        {
            return null;
        }

        var name = post.ArgumentList!.Arguments.Where(argument => argument.NameEquals is not null).Select(argument => $", {argument}");
        string pre = $"{occurrence.SpellAttribute("Pre")}({Layout.Literal(weakest)}{string.Concat(name)}), ";
        return new($"Insert the precondition {Layout.InTitle(weakest)}", [Layout.Insert(post.SpanStart, pre)], occurrence.IsProvedIn);
    }
}
