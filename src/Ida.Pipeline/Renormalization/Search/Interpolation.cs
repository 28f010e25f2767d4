namespace Ida;

/// <summary>The value of a smooth function, and its slope if that is known.</summary>
internal sealed record Sample(Uncertain Value, Option<Uncertain> Slope = default);

/// <summary>
/// Lets neighbouring rows share their solves. Their fixed points lie so close together that a polynomial through
/// a few solves of one strip serves all three rows that use it. Its last term counts as error, and is carried into the results.
/// </summary>
internal static class Interpolation
{
    // How much a polynomial may magnify the error of the solves, where that error is what limits it.
    private const double MostNoise = 30;

    /// <summary>
    /// f(t) to a relative tolerance, from as few of the forecast's nodes as will do, or else from f itself at t.
    /// </summary>
    public static Fin<Sample> At(Real t, Option<Forecast> forecast, double tolerance, Func<Real, Fin<Sample>> f)
    {
        var nodes = new List<(Real At, Sample Sample)>();
        Uncertain value = new(0, double.PositiveInfinity), slope = value;
        foreach (var node in forecast.Match(expected => expected.NodesFor(t), []))
        {
            if (f(node).Failed(out var sample, out var failure))
                return failure.IsLocal() ? f(t) : failure;
            nodes.Add((node, sample));
            var polynomial = Polynomial(t, nodes);
            value = Better(value, polynomial.Value);
            if (sample.Slope.IsSome)
            {
                // The polynomial's own slope has the higher order; one through the slopes alone is less hurt by rounding.
                var throughSlopes = Polynomial(t, nodes.ConvertAll(n => (n.At, new Sample((Uncertain)n.Sample.Slope))));
                slope = Better(slope, Better(polynomial.Slope, throughSlopes.Value));
            }
            if (Good(value, sample.Value) && sample.Slope.ForAll(solved => Good(slope, solved)))
                return new Sample(value, sample.Slope.Map(_ => slope));
        }
        return f(t);

        bool Good(Uncertain found, Uncertain solved) =>
            found.Error <= tolerance * Real.Abs(found.Value) + MostNoise * solved.Error;
    }

    // Newton's form, Σ_k f[t₀…t_k] (t − t₀)…(t − t_k−1). A node with a slope stands twice, and f[t_j, t_j] is that slope.
    private static (Uncertain Value, Uncertain Slope) Polynomial(Real t, List<(Real At, Sample Sample)> samples)
    {
        var nodes = samples.SelectMany(node => Enumerable.Repeat(node, node.Sample.Slope.IsSome ? 2 : 1)).ToArray();
        var differences = Array.ConvertAll(nodes, node => node.Sample.Value);
        Uncertain value = 0, slope = 0, term = 0, termSlope = 0;
        Real product = 1, productSlope = 0;
        for (var k = 0; k < nodes.Length; k++)
        {
            (term, termSlope) = (differences[0] * product, differences[0] * productSlope);
            (value, slope) = (value + term, slope + termSlope);
            (product, productSlope) = (product * (t - nodes[k].At), productSlope * (t - nodes[k].At) + product);
            for (var j = 0; j + k + 1 < nodes.Length; j++)
            {
                var distance = nodes[j + k + 1].At - nodes[j].At;
                differences[j] =
                    distance == 0 ? (Uncertain)nodes[j].Sample.Slope : (differences[j + 1] - differences[j]) / distance;
            }
        }
        return (Widened(value, term), Widened(slope, termSlope));
    }

    private static Uncertain Widened(Uncertain sum, Uncertain lastTerm) => sum + new Uncertain(0, Math.Abs(lastTerm.Value.High));

    private static Uncertain Better(Uncertain a, Uncertain b) => b.Error < a.Error ? b : a;
}
