namespace Ida;

/// <summary>Pr(N): the probability that the directed bond percolation cluster of the origin has exactly N sites.</summary>
/// <param name="Sites">N, the origin included.</param>
/// <param name="Probability">Pr(N), to about 30 digits.</param>
public sealed record ClusterProbability(int Sites, Real Probability);
