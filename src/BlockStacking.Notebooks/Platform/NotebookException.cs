namespace BlockStacking.Notebooks.Platform;

/// <summary>A run that could not finish. The message says where and why, and may have several lines.</summary>
internal sealed class NotebookException(string message) : Exception(message);
