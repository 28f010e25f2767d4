namespace Ida;

/// <summary>A run's results, with what it takes to compute them again.</summary>
/// <param name="Arguments">The verb and its flags; for a script, whatever decides its results.</param>
/// <param name="Precision">The precision asked for: auto, double or extended.</param>
/// <param name="Files">The results.</param>
public sealed record SavedRun(Arr<string> Arguments, string Precision, Arr<RunFile> Files);
