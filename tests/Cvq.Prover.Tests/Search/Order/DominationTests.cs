using Cvq.Kernel.Order;
using Cvq.Prover.Tests.Kernel.Order;

namespace Cvq.Prover.Tests.Search.Order;

/// <summary>Each row is a true claim and a false near twin.</summary>
public class DominationTests
{
    [Theory]
    [InlineData("1 + X(c) >> 0", "0.999 + X(c) >> 0")]
    [InlineData("sqrt(2) >> X(c) + Z(c)", "1.414 >> X(c) + Z(c)")]
    [InlineData("1 >> cos(theta)*X(c) + sin(theta)*Z(c)", "1 >> cos(theta)*X(c) + Z(c)")]
    [InlineData("1 >> t*X(c) if t^2 <= 1", "1 >> t*X(c) if t^2 <= 1.001")]
    [InlineData("1 + (1 - t)*Z(c) + t >> 2*sqrt(t)*X(c) if t >= 0", "1 + (1 - t)*Z(c) >> 2*sqrt(t)*X(c) if t >= 0")]
    [InlineData("2*sqrt(2) >> Z(c)*(Z(d) + X(d)) + X(c)*(Z(d) - X(d))", "2.828 >> Z(c)*(Z(d) + X(d)) + X(c)*(Z(d) - X(d))")]
    [InlineData(
        "5 >> exp(0.3)*X(c)*X(d) + pi*Z(c)/2 + cos(0.7)*Y(d) + Z(c)*Z(d)",
        "2 >> exp(0.3)*X(c)*X(d) + pi*Z(c)/2 + cos(0.7)*Y(d) + Z(c)*Z(d)")]
    [InlineData("k(v) + 1 >> outer(v, 0, 1) + outer(v, 1, 0)", "k(v) >> outer(v, 0, 1) + outer(v, 1, 0)")]
    [InlineData("t*proj(c, 0) + proj(c, 1) >> u*X(c) if t >= u^2", "t*proj(c, 0) + proj(c, 1) >> u*X(c) if t >= 0")]
    [InlineData(
        "3 >> (cos(u)*X(c) + sin(u)*Z(c)*Y(d)) + 2*(cos(g)*Y(d) + sin(g)*X(c)*Z(d))",
        "2.9999999999 >> (cos(u)*X(c) + sin(u)*Z(c)*Y(d)) + 2*(cos(g)*Y(d) + sin(g)*X(c)*Z(d))")]
    public void Finite_matrices_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("sum(j, 0, 199, 1 + Z(x[j])) >> 0", "sum(j, 0, 199, 1 + Z(x[j])) >> 0.001")]
    [InlineData("sum(j, 0, 198, proj(x[j], 1)*proj(x[j + 1], 1)) >> 0", "sum(j, 0, 198, proj(x[j], 1)*proj(x[j + 1], 1)) >> 0.001")]
    [InlineData("199 >> sum(j, 0, 198, Z(x[j])*Z(x[j + 1]))", "198.9 >> sum(j, 0, 198, Z(x[j])*Z(x[j + 1]))")]
    [InlineData("sum(j, 1, 48, 1 - Z(x[j - 1])*X(x[j])*Z(x[j + 1])) >> 0", "sum(j, 1, 48, 1 - Z(x[j - 1])*X(x[j])*Z(x[j + 1])) >> 0.01")]
    [InlineData(
        "19 >> sum(j, 0, 18, X(x[j])*X(x[j + 1]) + Y(x[j])*Y(x[j + 1]) + Z(x[j])*Z(x[j + 1]))",
        "18.9 >> sum(j, 0, 18, X(x[j])*X(x[j + 1]) + Y(x[j])*Y(x[j + 1]) + Z(x[j])*Z(x[j + 1]))")]
    [InlineData("20*sqrt(2) >> sum(j, 0, 19, X(x[j]) + Z(x[j]))", "28.28 >> sum(j, 0, 19, X(x[j]) + Z(x[j]))")]
    [InlineData("(sum(j, 0, 19, proj(x[j], 1)) - 3)^2 >> 0", "(sum(j, 0, 19, proj(x[j], 1)) - 3)^2 >> 0.01")]
    [InlineData("sum(j, 0, 11, X(x[j]))^2 + sum(j, 0, 11, Z(x[j]))^2 >> 0", "sum(j, 0, 11, X(x[j]))^2 >> sum(j, 0, 11, Z(x[j]))^2")]
    public void Sums_over_many_qubits_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("4*q(a)^2 + p(a)^2 >> 2", "4*q(a)^2 + p(a)^2 >> 2.0000000000000000000001")]
    [InlineData("s*q(a)^2 + p(a)^2/s >> 1 if s > 0", "s*q(a)^2 + p(a)^2/s >> 1 if s != 0")]
    [InlineData("exp(2*r)*(q(a) - u)^2 + exp(-2*r)*(p(a) - g)^2 >> 1", "exp(2*r)*(q(a) - u)^2 + exp(-r)*(p(a) - g)^2 >> 1")]
    [InlineData("t*q(a)^2 + s*p(a)^2 >> sqrt(t*s) if t >= 0 && s >= 0", "t*q(a)^2 + s*p(a)^2 >> t if t >= 0 && s >= 0")]
    [InlineData("t*q(a)^2 + 2*u*q(a) + 1 >> 0 if t >= u^2", "t*q(a)^2 + 2*u*q(a) + 1 >> 0 if t >= 0")]
    [InlineData("(q(a) - q(b))^2 + (p(a) - p(b))^2 >> 2", "(q(a) - q(b))^2 + (p(a) + p(b))^2 >> 0.001")]
    [InlineData("(q(a)*cos(theta) + p(a)*sin(theta) - u)^2 >> 0", "(q(a)*cos(theta) + p(a)*sin(theta) - u)^2 >> 0.001")]
    [InlineData("q(a)^2 + p(a)^2 >> (q(a)*cos(theta) + p(a)*sin(theta))^2", "q(a)^2 + p(a)^2 >> (q(a)*cos(theta) + p(a))^2")]
    [InlineData(
        "n(a) + n(b) >> cos(theta)^2*n(a) + sin(theta)^2*n(b) + sin(theta)*cos(theta)*(adag(a)*a(b) + adag(b)*a(a))",
        "n(a) + n(b) >> 1.01*(adag(a)*a(b) + adag(b)*a(a))")]
    [InlineData(
        "exp(2*r)*(q(a)^2 + p(a)^2) >> exp(-2*r)*q(a)^2 + exp(2*r)*p(a)^2 if r >= 0",
        "exp(2*r)*(q(a)^2 + p(a)^2) >> exp(-2*r)*q(a)^2 + exp(2*r)*p(a)^2")]
    [InlineData(
        "2*n(a) + 2*u^2 + 2*g^2 >> n(a) + sqrt(2)*(u*q(a) + g*p(a)) + u^2 + g^2",
        "2*n(a) + 2*u^2 + g^2 >> n(a) + sqrt(2)*(u*q(a) + g*p(a)) + u^2 + g^2")]
    [InlineData("t*n(a) >> 0 if t >= 0", "t*n(a) >> 0")]
    [InlineData(
        "exp(2*r)*(n(a) + 1/2) >> (exp(-2*r)*q(a)^2 + exp(2*r)*p(a)^2)/2 if r >= 0",
        "exp(2*r)*n(a) >> (exp(-2*r)*q(a)^2 + exp(2*r)*p(a)^2)/2 if r >= 0")]
    [InlineData(
        "q(a)^2 + p(a)^2 + q(b)^2 + p(b)^2 + (q(a) - q(b))^2 >> 1 + sqrt(3)",
        "q(a)^2 + p(a)^2 + q(b)^2 + p(b)^2 + (q(a) - q(b))^2 >> 2.7321")]
    [InlineData("n(a) + n(b) + t*(q(a) - q(b))^2 >> 0 if t >= 0", "n(a) + n(b) + t*(q(a) - q(b))^2 >> 0")]
    [InlineData(
        "sum(j, 0, 2, q(m[j])^2 + p(m[j])^2) + sum(j, 0, 1, (q(m[j]) - q(m[j + 1]))^2) >> 4.4142",
        "sum(j, 0, 2, q(m[j])^2 + p(m[j])^2) + sum(j, 0, 1, (q(m[j]) - q(m[j + 1]))^2) >> 4.4143")]
    [InlineData(
        "sum(j, 1, 998, (p(m[j]) - q(m[j - 1]) - q(m[j + 1]))^2) >> 0",
        "sum(j, 1, 98, (p(m[j]) - q(m[j - 1]) - q(m[j + 1]))^2) >> 0.001")]
    [InlineData("sum(j, 0, 999, n(m[j])) >> 0", "sum(j, 0, 99, n(m[j])) >> 0.001")]
    [InlineData(
        "sum(j, 0, 98, n(m[j]) + (q(m[j]) - q(m[j + 1]))^2) + n(m[99]) >> 0",
        "sum(j, 0, 98, n(m[j]) - (q(m[j]) - q(m[j + 1]))^2) >> 0")]
    [InlineData("(q(a) + g*q(b))^2 + (p(a) - g*p(b))^2 >> abs(1 - g^2)", "(q(a) + g*q(b))^2 + (p(a) - g*p(b))^2 >> 1")]
    public void Quadratics_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("(q(a) + u*proj(c, 1))^2 + p(a)^2 >> 1", "(q(a) + u*proj(c, 1))^2 + p(a)^2 >> 1.001")]
    [InlineData(
        "proj(c, 0)*(4*q(a)^2 + p(a)^2) + 2*proj(c, 1)*(q(a)^2 + p(a)^2) >> 2",
        "proj(c, 0)*(4*q(a)^2 + p(a)^2) + proj(c, 1)*(q(a)^2 + p(a)^2) >> 2")]
    [InlineData(
        "n(a) + g^2*proj(c, 1) + g*(a(a)*outer(c, 1, 0) + adag(a)*outer(c, 0, 1)) >> 0",
        "n(a) + g^2*proj(c, 0) + g*(a(a)*outer(c, 1, 0) + adag(a)*outer(c, 0, 1)) >> 0")]
    [InlineData(
        "n(a)^2 + 2*proj(c, 1) + a(a)*outer(c, 1, 0) + adag(a)*outer(c, 0, 1) >> 0",
        "n(a)^2 + 0.9*proj(c, 1) + a(a)*outer(c, 1, 0) + adag(a)*outer(c, 0, 1) >> 0")]
    [InlineData("(1 + X(c) + Z(c) + sqrt(2) - 1)*(q(a)^2 + p(a)^2 - 1) >> 0", "(1 + X(c) + Z(c))*(q(a)^2 + p(a)^2 - 1) >> 0")]
    [InlineData("(q(a) + X(c))^2 + (p(a) + Z(c))^2 >> 0", "(q(a) + X(c))^2 + (p(a) + Z(c))^2 >> 2")]
    [InlineData("k(w)^2*q(a)^2 + p(a)^2 >> abs(k(w))", "k(w)^2*q(a)^2 + p(a)^2 >> k(w)^2")]
    public void Qubits_coupled_to_modes_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("(p(a) + q(a)^2)^2 >> 0", "(p(a) + q(a)^2)^2 >> 0.001")]
    [InlineData("(p(a) + g*q(a)^2 - u)^4 >> 0", "(p(a) + g*q(a)^2 - u)^3 >> 0")]
    [InlineData("q(a)^4 + p(a)^4 >> 0", "q(a)^4 + p(a)^4 >> 1.4")]
    [InlineData("(q(a) - u)^4 + (p(a) - g)^4 >> 0", "(q(a) - u)^4 - (p(a) - g)^4 >> 0")]
    [InlineData("(q(a)*p(a) + p(a)*q(a))^2 >> 0", "(q(a)*p(a) + p(a)*q(a))^2 >> 0.01")]
    [InlineData("q(a)^4 + 1/4 >> q(a)^2", "q(a)^4 + 0.2499 >> q(a)^2")]
    [InlineData("p(a)^2 + q(a)^4 >> 3/4", "p(a)^2 + q(a)^4 >> 1.061")]
    [InlineData("p(a)^2 + pi*q(a)^4 >> 1", "p(a)^2 + pi*q(a)^4 >> 1.6")]
    [InlineData("p(a)^2 + q(a)^6 + q(b)^2 + p(b)^2 >> 1.5", "p(a)^2 + q(a)^6 + q(b)^2 + p(b)^2 >> 2.2")]
    [InlineData("2*p(a)^2 + 2*g^2*q(a)^4 >> (p(a) + g*q(a)^2)^2", "2*p(a)^2 + 1.99*g^2*q(a)^4 >> (p(a) + g*q(a)^2)^2")]
    [InlineData("4*n(a)^2 + 4*n(a) + 4 >> q(a)^4", "3.9*n(a)^2 + 4*n(a) + 4 >> q(a)^4")]
    [InlineData("8*(q(a)^4 + p(a)^4) + 6 >> (q(a) + p(a))^4", "8*(q(a)^4 + p(a)^4) >> (q(a) + p(a))^4")]
    [InlineData("(n(a) + q(b)^2)^2 + p(b)^2*n(a) >> 0", "(n(a) + q(b)^2)^2 - p(b)^2*n(a) >> 0")]
    [InlineData("n(a)*(q(b)^4 + p(b)^2) >> 0", "(n(a) - 1)*(q(b)^4 + p(b)^2) >> 0")]
    [InlineData("(n(a) - 3)^2 + q(b)^4 + p(b)^4 >> 0", "(n(a) - 3)^2 + q(b)^4 + p(b)^4 >> 1.4")]
    [InlineData("n(a)^2 + q(a)^2 >> 0", "n(a)^2 + q(a)^2 >> 1/2")]
    [InlineData("sum(j, 0, 19, n(m[j])^2) >> 0", "sum(j, 0, 19, n(m[j])^2) >> 0.01")]
    [InlineData("(g*p(a) + u*q(a)^2)^2 >> 0", "(g*p(a) + u*q(a)^2)^2 >> [g == 0]*[u == 0]")]
    [InlineData("(adag(a)^2 - u^2)*(a(a)^2 - u^2) >> 0", "(adag(a)^2 - u^2)*(a(a)^2 - u^2) >> 0.01")]
    [InlineData("p(a)^2 + s*q(a)^4 >> 3/4 if s >= 1", "p(a)^2 + s*q(a)^4 >> 3/4 if s >= 0.3")]
    [InlineData("(q(a)^2 + X(c)*p(a))^2 >> 0", "(q(a)^2 + X(c)*p(a))^2 >> 0.01")]
    public void Polynomials_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("n(a)^2 >> n(a)", "n(a)^2 >> 1.001*n(a)")]
    [InlineData("(n(a) - 1)*(n(a) - 2) >> 0", "(n(a) - 1)*(n(a) - 3) >> 0")]
    [InlineData(
        "(n(a) + n(b))^2 >> ((n(a) + n(b) - adag(a)*a(b) - adag(b)*a(a))/2)^2",
        "(n(a) + n(b))^2 >> 1.001*((n(a) + n(b) - adag(a)*a(b) - adag(b)*a(a))/2)^2")]
    [InlineData(
        "(n(a) + n(b))^2 >> (cos(theta)^2*n(a) + sin(theta)^2*n(b) + sin(theta)*cos(theta)*(adag(a)*a(b) + adag(b)*a(a)))^2",
        "n(a)^2 + n(b)^2 >> (cos(theta)^2*n(a) + sin(theta)^2*n(b) + sin(theta)*cos(theta)*(adag(a)*a(b) + adag(b)*a(a)))^2")]
    [InlineData("2*n(a) + 1 >> exp(-i*g*n(a)^2)*q(a)^2*exp(i*g*n(a)^2)", "1.99*n(a) + 100 >> exp(-i*g*n(a)^2)*q(a)^2*exp(i*g*n(a)^2)")]
    [InlineData(
        "4*n(a) + 4 >> exp(-i*g*n(a)^2)*(q(a) + 1)^2*exp(i*g*n(a)^2)",
        "2*n(a) + 100 >> exp(-i*g*n(a)^2)*(q(a) + 1)^2*exp(i*g*n(a)^2)")]
    [InlineData("k(w)^2 + proj(w, 0) >> outer(w, 0, 1) + outer(w, 1, 0)", "k(w)^2 + 0.99*proj(w, 0) >> outer(w, 0, 1) + outer(w, 1, 0)")]
    [InlineData("n(a) + proj(a, 0)/2 >> outer(a, 0, 2) + outer(a, 2, 0)", "n(a) + 0.49*proj(a, 0) >> outer(a, 0, 2) + outer(a, 2, 0)")]
    public void Inequalities_on_the_spectrum_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("2 >> cos(q(a)) + cos(p(a))", "1 >> cos(q(a)) + cos(p(a))")]
    [InlineData("2 >> cos(2*sqrt(pi)*q(a)) + cos(2*sqrt(pi)*p(a))", "1.99 >> cos(2*sqrt(pi)*q(a)) + cos(2*sqrt(pi)*p(a))")]
    [InlineData("mod(q(a), sqrt(pi))^2 + mod(p(a), sqrt(pi))^2 >> 0", "mod(q(a), sqrt(pi))^2 + mod(p(a), sqrt(pi)) >> 0")]
    [InlineData("(1 - cos(q(a)))^2 + (1 - cos(p(a)))^2 >> 0", "(1 - cos(q(a)))^2 + (1 - cos(p(a)))^2 >> 1")]
    [InlineData("[q(a) > 0] + [p(a) > 1] >> 0", "[q(a) > 0] >> [p(a) > 1]")]
    [InlineData("abs(q(a)) + p(a)^2 >> 0", "abs(q(a)) + p(a)^2 >> 1.1")]
    [InlineData("1 + parity(a) + q(a)^2 >> 0", "0.9 + parity(a) + q(a)^2/100 >> 0")]
    [InlineData("proj(a, Coherent(u, g)) >> 0", "proj(a, Coherent(u, g)) >> 0.001")]
    [InlineData("1 >> proj(a, Coherent(u, g))", "0.999 >> proj(a, Coherent(u, g))")]
    [InlineData("1 >> proj(a, Squeezed(r))", "0.999 >> proj(a, Squeezed(r))")]
    [InlineData("proj(a, Squeezed(r, theta)) >> 0", "proj(a, Squeezed(r, theta)) >> proj(a, 0)")]
    [InlineData("proj(a, Coherent(1, 0)) + proj(a, Coherent(-1, 0)) >> 0", "proj(a, Coherent(1, 0)) >> proj(a, Coherent(-1, 0))")]
    [InlineData("proj(a, Coherent(1, 0))*proj(b, Squeezed(1))*proj(c, 0) >> 0", "proj(a, Coherent(1, 0))*proj(b, Squeezed(1))*Z(c) >> 0")]
    [InlineData("proj(a, Cat(2, 0)) >> 0", "proj(a, Cat(2, 0)) >> 0.001")]
    [InlineData("proj(a, Cat(s, 1)) >> 0 if s > 0", "proj(a, Cat(s, 1)) >> proj(a, Cat(s, 0)) if s > 0")]
    [InlineData(
        "(1 - cos(2*sqrt(pi)*q(a)))*(1 - cos(2*sqrt(pi)*p(a))) >> 0",
        "(1 - cos(q(a)))*(1 - cos(p(a))) + (1 - cos(p(a)))*(1 - cos(q(a))) >> 0")]
    [InlineData(
        "n(a) + n(b) >> 1 - 2*weyl(exp(-(q(a) - q(b))^2/2 - (p(a) - p(b))^2/2))",
        "n(a) + 0.99*n(b) >> 1 - 2*weyl(exp(-(q(a) - q(b))^2/2 - (p(a) - p(b))^2/2))")]
    [InlineData(
        "1 >> 2*weyl(exp(-((sqrt(t)*q(a) - 1)^2 + t*p(a)^2)/(2 - t)))/(2 - t) if 0 <= t && t <= 1",
        "0.999 >> 2*weyl(exp(-((sqrt(t)*q(a) - 1)^2 + t*p(a)^2)/(2 - t)))/(2 - t) if 0 <= t && t <= 1")]
    public void Bounded_operators_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("1 + inf*proj(c, 1) >> 1 + 5*proj(c, 1) + inf*proj(c, 1)/2", "1 + inf*proj(c, 1) >> inf*proj(c, 0)")]
    [InlineData("inf >> q(a)^2 + inf*proj(c, 0)", "1000000 >> inf*proj(c, 0)")]
    [InlineData("1/2 + inf*[n(a) > 1] >> n(a)/2", "0.49 + inf*[n(a) > 1] >> n(a)/2")]
    [InlineData("1/2 + inf*n(a) >> q(a)^2", "0.49 + inf*n(a) >> q(a)^2")]
    [InlineData("1 + inf*(n(a) + n(b)) >> (q(a) - q(b))^2 + inf*[n(b) > 0]", "1 + inf*n(a) >> (q(a) - q(b))^2")]
    [InlineData("inf*k(w)^2 >> abs(k(w)) + inf*[k(w) > 0]", "inf*(k(w) - 1)^2 >> inf*[k(w) > 0]")]
    [InlineData("1 + inf*(1 + X(c)) >> 1 + Z(c) + inf*(1 + X(c))/2", "0.99 + inf*(1 + X(c)) >> 1 + Z(c)")]
    [InlineData("inf*(2 - X(c)*X(d) - Z(c)*Z(d)) >> inf*(1 + Y(c)*Y(d))", "inf*(2 - X(c)*X(d) - Z(c)*Z(d)) >> inf*(1 - Y(c)*Y(d))")]
    [InlineData(
        "1 - cos(theta) + inf*(1 + cos(theta)*Z(c) + sin(theta)*X(c)) >> 1 + Z(c)",
        "1 + cos(theta) + inf*(1 + cos(theta)*Z(c) + sin(theta)*X(c)) >> 1 + Z(c)")]
    [InlineData("t^2 + inf*[t == 0] >> inf*[t == 0]*proj(c, 0) + [t == 0]*n(a)", "inf*[t == 0] >> inf*[t <= 0]")]
    [InlineData("inf*t*proj(c, 1) >> inf*proj(c, 1) if t > 0", "inf*t*proj(c, 1) >> inf*proj(c, 1) if t >= 0")]
    [InlineData("1 + p(a)^2 + inf*[abs(q(a)) > 1] >> q(a)^2", "1000000 + inf*[abs(q(a)) > 1] >> p(a)^2")]
    [InlineData(
        "inf*sum(j, 0, 19, proj(x[j], 1)) >> inf*proj(x[3], 1) + proj(x[4], 1)",
        "inf*sum(j, 0, 19, proj(x[j], 1)) >> inf*proj(x[20], 1)")]
    public void Infinite_predicates_are_ordered(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("t^2*(2 + X(c)) + k(v)", true)]
    [InlineData("1 + parity(a)", true)]
    [InlineData("2 - cos(q(a)) - cos(q(a) + p(b)) + [k(w) > 0]", true)]
    [InlineData("n(a)*[n(a) < 5] + exp(-n(b))*n(b)", true)]
    [InlineData("proj(a, Coherent(u, g))*proj(b, Cat(2, 0)) + proj(a, Squeezed(r, theta))", true)]
    [InlineData("mod(q(a), sqrt(pi))^2", true)]
    [InlineData("[abs(mod(q(a), 2)) > 1/2]", true)]
    [InlineData("n(a)", false)]
    [InlineData("k(w)*[k(w) > 0]", false)]
    [InlineData("exp(t*n(a))", false)]
    [InlineData("exp(q(a))", false)]
    [InlineData("exp(-q(a)^2)*q(b)^2", false)]
    [InlineData("proj(a, 0)*abs(p(b))", false)]
    public void Only_bounded_operators_are_called_bounded(string positive, bool isBounded) =>
        Assert.Equal(isBounded, Domination.IsBounded(Claims.Read(positive), Claims.Assume("t < 1")));

    [Theory]
    [InlineData("n(a) + 1/2 >> (q(a)^2 + p(a)^2)/2", "the two sides are equal")]
    [InlineData("4*q(a)^2 + p(a)^2 >> 2", "a sum of squares")]
    [InlineData("n(a)^2 >> n(a)", "an inequality on the spectrum")]
    public void A_proof_names_its_method(string claim, string method) => Assert.Equal(method, Claims.Prove(claim)?.Method);

    private static void Separates(string truth, string twin)
    {
        Assert.Null(Claims.Prove(twin));
        Assert.NotNull(Claims.Prove(truth));
    }
}
