namespace Ida;

/// <summary>Tables 2 and 3, where the paper's misprints are. Each is accepted only at its place and size.</summary>
internal static class CollapseTables
{
    private const decimal RoundedTheta = 3.814524404m;

    public static ComparedTable Table2(CollapseResults collapse, TwoFieldResults twoField) => ComparedTable.Of(
            2, $"The fixed points of ψ, and the one-field exponents at w(θ) = {Animals.Theta:G11}.", PrintedTables.Table2,
            Published.ThreeWidths,
            ("w(θ)", collapse.W.Terms), ("ψ", collapse.Psi.Terms), ("ν⊥θ", twoField.NuPerp.Terms), ("ν∥θ", twoField.NuPar.Terms))
        .Explained((entry, ours, printed) => (entry.Quantity, entry.Width) switch
        {
            ("w(θ)", 9) => entry.Misprinted(
                Judge.HoldsToLastDigits("3.82015447", ours),
                "For widths 8,9,10 the printed w(θ) has a stray zero: it is 3.82015447."),
            ("ν⊥θ" or "ν∥θ", <= 15) => entry.Misprinted(
                Real.Abs(ours - printed) < 1.1e-6,
                "Except in the last row, the printed ν⊥θ and ν∥θ are up to 1e-6 off. They suit w ≈ 3.8145254, not the stated w."),
            _ => entry,
        });

    public static ComparedTable Table3(TwoFieldResults results) => ComparedTable.Of(
            3, "The two-field analysis at w(θ).", PrintedTables.Table3, Published.ThreeWidths, ("x_{θ}", results.X.Terms),
            ("κ", results.Kappa.Terms), ("ν⊥θ", results.NuPerpTheta.Terms), ("ν⊥t", results.NuPerpThermal.Terms))
        .Explained((entry, ours, printed) => (entry.Quantity, entry.Width) switch
        {
            ("x_{θ}", _) => AtRoundedTheta(entry, ours),
            (_, <= 10) => entry.Misprinted(
                Real.Abs(ours - printed) < 2.4e-4, "Up to widths 9,10,11 the printed κ, ν⊥θ and ν⊥t are as much as 2.3e-4 off."),
            ("ν⊥θ" or "ν⊥t", _) => entry.Misprinted(
                Real.Abs(ours - printed) < (entry.Quantity == "ν⊥θ" ? 2e-6 : 4e-7),
                "In the later rows the printed ν⊥θ is about 2e-6 too large, and ν⊥t about 3e-7."),
            _ => entry,
        });

    // The critical line is tangent to Dhar's line at the collapse, so that gives the shift of x with w.
    private static Claim AtRoundedTheta(Claim entry, Real ours)
    {
        var shift = Dhar.Line(RoundedTheta) - Dhar.Line(Animals.Theta);
        return Judge.HoldsToLastDigits(entry.Printed, ours + shift)
            ? entry with
            {
                Verdict = Verdict.Agrees,
                Note = $"The printed x_{{θ}} agree with ours once w(θ) is rounded to {(Real)RoundedTheta}, "
                    + $"which lowers x by {-shift:E1}.",
            }
            : entry;
    }
}
