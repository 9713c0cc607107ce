namespace Railmend.Engine.Proving;

/// <summary>A model has outgrown its limit, or the time to build it has run out.</summary>
internal sealed class ModelTooLargeException : Exception;
