using System.Numerics;

namespace Ida;

/// <summary>One exact term of a power series.</summary>
/// <param name="N">The power: a number of sites or of bonds, or an order in p.</param>
/// <param name="Count">Its coefficient.</param>
public sealed record SeriesTerm(int N, BigInteger Count);
