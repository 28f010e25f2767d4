namespace Ida.Tests;

public class DharTests
{
    [Fact]
    public void The_line_at_w_8_is_the_papers_fraction() => Expect.Relative(Real.Parse("3/196"), Dhar.Line(8), 1e-30);

    [Theory]
    [InlineData("1e-9"), InlineData("0.3"), InlineData("0.644700185"), InlineData("0.99999")]
    public void Bond_percolation_lies_on_the_line_with_u_1(string probability)
    {
        var p = Real.Parse(probability);
        var w = Dhar.Interaction(p).OrThrow();
        var weights = Dhar.ToAnimals(p, p * (2 - p)).OrThrow();
        Expect.Relative(p, Dhar.BondProbability(w).OrThrow(), 1e-21);
        Expect.Relative(w, weights.W, 1e-20);
        Expect.Relative(Dhar.Line(w), weights.X, 1e-20);
        Expect.Relative(1, weights.U, 1e-20);
        Expect.Relative(p, Dhar.ToAutomaton(Dhar.Line(w), w, 1).OrThrow().P1, 1e-20);
    }

    [Fact]
    public void The_mapping_inverts_and_keeps_the_weight_of_an_animal_that_returns_to_its_roots()
    {
        var animal = StripAnimal.Parse("#.#. #### .##. ##.. #..# #.#.").OrThrow();
        Real Weight(Rule rule) => animal.Rows.Fold(Real.One, (weight, row) => weight * row.Weight(rule));
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var automaton = new Automaton(random.NextDouble(), random.NextDouble());
            var weights = Dhar.ToAnimals(automaton.P1, automaton.P2).OrThrow();
            var back = Dhar.ToAutomaton(weights.X, weights.W, weights.U).OrThrow();
            Expect.Near(automaton.P1, back.P1, 1e-25);
            Expect.Near(automaton.P2, back.P2, 1e-25);
            Expect.Relative(Weight(automaton.Rule()), Weight(weights.Rule()), 1e-27);
        }
    }

    [Fact]
    public void Weights_rounded_to_doubles_still_map() =>
        Expect.Near(6.0 / 7, Dhar.ToAutomaton(3.0 / 196, 8, 1).OrThrow().P1, 1e-14);

    [Theory]
    [InlineData(0.0153, 8, 1), InlineData(0.3, 1, 1), InlineData(0.1, 2, 1), InlineData(5, 5, 5), InlineData(1e300, 1e300, 1)]
    [InlineData(1e-20, 1, 1)]
    public void Off_the_surface_there_is_no_automaton(double x, double w, double u) =>
        Expect.Fails<NoSolution, Automaton>(Dhar.ToAutomaton(x, w, u));

    [Theory]
    [InlineData(-0.1), InlineData(double.NaN), InlineData(double.PositiveInfinity)]
    public void Impossible_numbers_are_refused(double number)
    {
        Expect.Fails<BadInput, Real>(Dhar.BondProbability(number));
        Expect.Fails<BadInput, Real>(Dhar.Interaction(number));
        Expect.Fails<BadInput, AnimalWeights>(Dhar.ToAnimals(number, 0.5));
        Expect.Fails<BadInput, AnimalWeights>(Dhar.ToAnimals(0.5, number));
        Expect.Fails<BadInput, Automaton>(Dhar.ToAutomaton(number, 3, 1));
    }

    [Fact]
    public void The_ends_of_the_ranges_are_refused()
    {
        Expect.Fails<BadInput, Real>(Dhar.BondProbability(1.9));
        Expect.Fails<BadInput, Real>(Dhar.Interaction(1));
        Expect.Fails<BadInput, AnimalWeights>(Dhar.ToAnimals(0.5, 1));
        Expect.Fails<BadInput, AnimalWeights>(Dhar.ToAnimals(1e-200, 0.5));
    }
}
