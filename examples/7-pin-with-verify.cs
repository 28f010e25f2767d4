// Will my analysis give the same digits next year? Pin it with a Verify snapshot.
#:project ../src/Ida
#:package Verify@31.12.5
#:property PublishAot=false
using Ida;
using VerifyTests;

var table = Widths.Range(4, 10).Renormalize(Ensemble.BondTrees.Family).OrThrow().ToTable(critical: "y_c").WithDigits(10);

// The text is compared with bond-trees.verified.txt, which lies beside this script and is kept under version control.
// If it differs or is missing, this fails and writes bond-trees.received.txt. Read that, and rename it to accept it.
var folder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
using var verifier = new InnerVerifier(folder, "bond-trees");
await verifier.Verify(table.ToString());

Console.WriteLine($"{table}\nNothing has changed.");
