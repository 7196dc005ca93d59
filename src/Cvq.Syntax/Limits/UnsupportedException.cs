namespace Cvq.Syntax.Limits;

/// <summary>A step has no result that the algebra can express and justify. The claim is left unproved.</summary>
/// <param name="reason">Why, as a clause for the user: "the integral over x is not shown to converge".</param>
public class UnsupportedException(string reason) : Exception(reason);
