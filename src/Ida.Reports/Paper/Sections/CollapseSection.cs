using static Ida.Published;

namespace Ida;

/// <summary>Section 4: the collapse point and its exponents.</summary>
internal static class CollapseSection
{
    public static Section Of(CollapseResults collapse, TwoFieldResults twoField, NonInteractingResults extended) =>
        new(4, "The collapse point",
        [
            new Prose("At the collapse the density on the critical line falls as n^{ψ−1}, so three widths locate w(θ) with no "
                + "further input. The exponents are then taken, as in the paper, at the w(θ) that follows from Jensen's "
                + $"percolation threshold p_{{c}} = {Animals.JensenThreshold}."),
            CollapseTables.Table2(collapse, twoField),
            new PlotList("The columns of Table 2.",
            [
                Plot(collapse.W, "w(θ)", ("paper", "3.81453(1)")),
                Plot(collapse.Psi, "ψ", ("paper", "0.7479(1)")),
                Plot(twoField.NuPerp, "ν⊥θ", ("paper", "0.4293(1)")),
                Plot(twoField.NuPar, "ν∥θ", ("paper", "0.6789(1)")),
            ]),
            new ClaimList("Limits of Table 2",
            [
                .. Limits(collapse.W, "w(θ)", 2, "3.81453(1)"),
                Judge.Limit("w(θ)", "eq. (15), from Jensen's p_{c}", "3.8145244", collapse.W.Limit),
                .. Limits(collapse.Psi, "ψ", 2, "0.7479(1)"),
                Judge.Estimate("ν⊥θ, from one field", "Table 2, extrapolation 1", "0.4293(1)", twoField.NuPerp.Limit),
                .. Limits(twoField.NuPar, "ν∥θ", 2, "0.6789(1)"),
            ]),
            CollapseTables.Table3(twoField),
            new PlotList("The columns of Table 3.",
            [
                Plot(twoField.X, "x_{θ}", ("paper", "0.0600499124(2)")),
                Plot(twoField.Kappa, "κ", ("paper", "1.5805(5)")),
                Plot(twoField.NuPerpTheta, "ν⊥θ", ("paper", "0.4294(1)")),
                Plot(twoField.NuPerpThermal, "ν⊥t", ("paper", "1.097(1)")),
            ]),
            new ClaimList("Limits of Table 3",
            [
                .. Limits(twoField.X, "x_{θ}", 3, "0.0600499124(2)", "0.0600499123(2)"),
                Judge.Estimate("x_{θ}", "eq. (14), Dhar's line", "0.0600499124(10)", twoField.X.Limit),
                .. Limits(twoField.Kappa, "κ", 3, "1.5805(5)", "1.581(1)"),
                Judge.Limit("κ as ν∥/ν⊥ of percolation", Jensen, "1.580745(10)", twoField.Kappa.Limit),
                .. Limits(twoField.NuPerpTheta, "ν⊥θ", 3, "0.4294(1)", "0.4293(2)"),
                .. Limits(twoField.NuPerpThermal, "ν⊥t", 3, "1.097(1)", "1.097(1)"),
                Judge.Limit("ν⊥t as ν⊥ of percolation", Jensen, "1.096854(4)", twoField.NuPerpThermal.Limit),
                EquationForZ(),
            ]),
            new ClaimList("Exponents derived from these limits", [.. Derived(twoField, extended)]),
        ]);

    private static IEnumerable<Claim> Derived(TwoFieldResults twoField, NonInteractingResults extended)
    {
        var exponents = twoField.Rows.Exponents();
        var (ratio, beta) = (exponents.Map(all => all.Phi), exponents.Map(all => all.BetaThermal));
        return
        [
            Judge.Fact("The density at w = 1", "eq. (40)", "ρ_{n} ~ n^{a}, a = (1 − ν∥)/ν⊥ − 1", DensityLaw(extended)),
            Judge.Estimate("ψ = (1 − ν∥θ)/ν⊥θ", "eq. (42) and Table 2", "0.7479(1)", exponents.Map(all => all.Psi)),
            Judge.Estimate("ν∥θ/ν∥t", "section 4.2, with Jensen's ν∥", "0.39155(7)", ratio).Headline(),
            Judge.Limit("ν∥θ/ν∥t as σ of percolation", Jensen, Sigma, ratio),
            Judge.Estimate("β_{t}", "eq. (55)", "0.2765(4)", beta).Headline(),
            Judge.Limit("β_{t} as β of percolation", Jensen, "0.276486(8)", beta),
            Judge.Estimate("β_{x} at w(θ)", "eq. (57), a prediction", "0.1082(1)", exponents.Map(all => all.BetaX)),
            Judge.Estimate("β_{x} below w(θ)", "eq. (58), a prediction", "0.3173(1)",
                extended.Rows.Limit(row => row.BetaX).Bind(estimate => estimate.Required())),
        ];
    }

    private static Fin<(bool, string)> DensityLaw(NonInteractingResults extended) =>
        from measured in extended.DensityPower.Limit
        from along in extended.NuPar.Limit
        from across in extended.NuPerp.Limit
        let predicted = (1 - along) / across - 1
        select (Judge.Consistent(0, measured - predicted),
            $"the power is −{-measured}, and the exponents give −{-predicted}");

    // The equation must hold at either power z of any two sums of the same two powers of the width.
    private static Claim EquationForZ()
    {
        const int l = 15, n = 16, m = 17, z = 4;
        static Real ByX(int width) => Real.Pow(width, z) + 3 * width * width;
        static Real ByW(int width) => 2 * Real.Pow(width, z) - width * width;
        static Real Side(Func<int, Real> slope, int second) =>
            (slope(n) - Real.Pow((Real)n / m, z) * slope(second)) / (slope(n) - Real.Pow((Real)n / l, z) * slope(l));
        static bool HoldsWith(int second) => Real.Abs(Side(ByX, second) / Side(ByW, m) - 1) < 1e-20;
        return Judge.Fact(
                "The equation for z, second term of the left numerator", "eq. (53)", "∂_{x}ξ_{n}", (HoldsWith(n), "∂_{x}ξ_{m}"))
            .Misprinted(HoldsWith(m), "Only with ξ_{m} does it give the powers of a known sum.");
    }
}
