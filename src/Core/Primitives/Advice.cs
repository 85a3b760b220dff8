namespace StringIndex;

/// <summary>
/// What a user can do about an error or a warning, when that takes a command or an option. Core knows neither by name,
/// so it states the remedy as a value, and the PowerShell project puts it into words after the message.
/// </summary>
internal abstract record Advice;
