// What does a large animal look like: branched, at the collapse point, and compact?
#:project ../src/Ida
#:property PublishAot=false
using Ida;

const int width = 16;
var states = States.Enumerate(width).OrThrow();
var drawings = new List<(string Caption, StripAnimal Animal)>();

foreach (var (name, w) in new (string, Real)[] { ("branched", 1), ("critical", Animals.Theta), ("compact", 5) })
{
    // The strip's own critical fugacity is where its long animals are found.
    var critical = Animals.At(w).CriticalPoint(width).OrThrow();
    var matrix = states.Matrix(Animals.Rule(critical.X.Value, w)).OrThrow();
    drawings.Add(($"{name}, w = {w:G3}", matrix.Sample(rows: 48, seed: 1).OrThrow()));
    var density = matrix.Sample(rows: 20_000, seed: 1).OrThrow().Density;
    Console.WriteLine($"{name,-8}  density {density:F3} over 20,000 rows, {critical.Density.Value:F3} computed");
}

File.WriteAllText("animals.svg", Figures.SideBySide(drawings));
Console.WriteLine("Their first 48 rows are in animals.svg.");
