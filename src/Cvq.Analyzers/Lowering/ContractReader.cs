using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Interpreting;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using static Cvq.Analyzers.Lowering.RefusalException;

namespace Cvq.Analyzers.Lowering;

/// <summary>Reads the claims of a method from its attributes. A malformed one is a fault, and leaves the others standing.</summary>
internal sealed class ContractReader(IMethodSymbol method, LoweringContext context)
{
    private readonly ILookup<string, AttributeData> pres = method.Attributes("Pre").ToLookup(NameOf);
    private readonly ILookup<string, AttributeData> posts = method.Attributes("Post").ToLookup(NameOf);

    public ValueList<StatedClaim> Read()
    {
        var claims = new List<StatedClaim>();
        foreach (var attribute in method.GetAttributes())
        {
            context.Faults.Attempt(() =>
            {
                if (Read(attribute) is { } stated)
                {
                    int site = context.Locator.Sites.Add(new Site(attribute.Syntax().GetLocation()));
                    claims.Add(stated with { Claim = stated.Claim with { Site = site } });
                }
            });
        }

        return claims.ToValueList();
    }

    private static string NameOf(AttributeData attribute) => attribute.Named("Name").Value as string ?? "";

    /// <summary>Whether a named argument of an enum type is the given member of it.</summary>
    private static bool Selects(AttributeData attribute, string argument, string member)
    {
        var given = attribute.Named(argument);
        return given.Type?.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, given.Value)) switch
        {
            { } field => field.Name == member,
            null when given.Type is null => false,
            null =>
                throw Malformed(attribute.NamedSyntax(argument), $"This is not a {argument}. Write {argument}.{member}, or leave it out."),
        };
    }

    private StatedClaim? Read(AttributeData attribute) => attribute.CvqName() switch
    {
        "Pre" or "Post" when attribute.NamedArguments.Any(argument => argument.Value.Kind == TypedConstantKind.Error) =>
            throw CompileError(),
        "Pre" => ReadPre(attribute),
        "Post" => ReadPost(attribute),
        "Terminates" => new StatedClaim(new Claim.Termination(), "Terminates"),
        "InfiniteCost" => new StatedClaim(new Claim.InfiniteCost(), "InfiniteCost"),
        _ => null,
    };

    private StatedClaim? ReadPre(AttributeData attribute)
    {
        string name = NameOf(attribute);
        RefuseRepetition(attribute, pres[name]);
        if (pres[name].Count() > 1 || posts[name].Count() > 1)
        {
            return null;
        }

        var pre = FormulaOf(attribute);
        var post = posts[name].Select(FormulaOf).FirstOrDefault();
        if (post is null && posts.FirstOrDefault(group => !pres.Contains(group.Key)) is { } stray)
        {
            throw Malformed(
                attribute.Syntax(),
                $"This Pre {Called(name)} and the Post {Called(stray.Key)}, so they are no pair. Give both the same Name.");
        }

        var cost = CostOf(attribute);
        Claim claim = (Selects(attribute, "Bound", "Lower"), post) switch
        {
            (true, _) when !cost.IsZero =>
                throw Malformed(attribute.NamedSyntax("Cost"), "A lower bound has no cost. Remove Cost, or Bound = Bound.Lower."),
            (true, null) => throw Malformed(attribute.Syntax(), "A lower bound needs a Post, the quantity that it bounds. Add one."),
            (true, { } bounded) => new Claim.LowerBound(pre, bounded),
            (false, null) when !HasCost(attribute) =>
                throw Malformed(attribute.Syntax(), "A Pre alone claims nothing. Add the Post that it bounds, or a Cost."),
            (false, _) => new Claim.UpperBound(pre, post, cost),
        };
        return new StatedClaim(claim, name, Selects(attribute, "Check", "Harness"));
    }

    private StatedClaim? ReadPost(AttributeData attribute)
    {
        string name = NameOf(attribute);
        RefuseRepetition(attribute, posts[name]);
        return pres.Contains(name) ? null : new StatedClaim(new Claim.Inference(FormulaOf(attribute)), name);
    }

    private static void RefuseRepetition(AttributeData attribute, IEnumerable<AttributeData> namesakes)
    {
        if (namesakes.First() != attribute)
        {
            throw Malformed(
                attribute.Syntax(),
                $"Like an earlier one, this {attribute.CvqName()} {Called(NameOf(attribute))}. Give each pair a Name of its own.");
        }
    }

    private static string Called(string name) => name.Length == 0 ? "has no Name" : $"has the Name '{name}'";

    private static bool HasCost(AttributeData attribute) => attribute.Named("Cost").Type is not null;

    private Rational CostOf(AttributeData attribute)
    {
        var written = attribute.NamedSyntax("Cost");
        return !HasCost(attribute) ? Rational.Zero
            : Constants.Fraction(context, written) is { Sign: >= 0 } cost ? cost
            : throw Malformed(written, "Cost is the price of one step. Give a fraction that is not negative, such as 1 or 0.25.");
    }

    private Formula FormulaOf(AttributeData attribute) => Formulas.InAttribute(context, attribute)[0];
}
