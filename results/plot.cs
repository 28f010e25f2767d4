// Prints the convergence plots of docs/results.md as SVG, from the tables in this folder.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

var folder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;

Plot[] plots =
[
    Tail("table1.csv", "nu_par", "ν∥ at w = 1", from: 4).Level(new(0.81722m, 5e-5), "Conway and Guttmann 0.81722(5)"),
    Tail("table3.csv", "kappa", "κ at the collapse", from: 13).Level(new(1.580745m, 1e-5), "Jensen 1.580745(10)"),
    Tail("table2.csv", "w_theta", "w(θ)", from: 8).Level(Animals.Theta, "from Jensen's threshold"),
    Tail("bond.csv", "p_c", "bond threshold", from: 10).Level(Animals.JensenThreshold, "Jensen 0.644700185(5)"),
];
Console.Write(plots.ToSvg());

// The limit uses every row. The narrowest are not drawn, because they would flatten the rest.
Plot Tail(string file, string column, string name, int from)
{
    var bytes = File.ReadAllBytes(Path.Combine(folder, file));
    var terms = SequenceFile.Read(bytes, new() { Columns = [column] }).OrThrow().Sequences[0].Terms;
    return Figures.Convergence(terms.Filter(term => term.Size >= from), terms.Extrapolate().OrThrow(), name);
}
