using StringIndex.Searching;

namespace StringIndex.PowerShell;

/// <summary>Turns the parameters that shape a search's output into one request, and refuses those that clash.</summary>
internal static class OutputParameters
{
    public static OutputRequest RequestOf(PatternSearchCmdlet cmdlet)
    {
        (string Name, bool IsGiven) count = (nameof(cmdlet.Count), cmdlet.Count);
        (string Name, bool IsGiven) quiet = (nameof(cmdlet.Quiet), cmdlet.Quiet);
        (string Name, bool IsGiven) list = (nameof(cmdlet.List), cmdlet.List);
        (string Name, bool IsGiven) passThru = (nameof(cmdlet.PassThru), cmdlet.PassThru);
        (string Name, bool IsGiven) notMatch = (nameof(cmdlet.NotMatch), cmdlet.NotMatch);
        (string Name, bool IsGiven) context = (nameof(cmdlet.Context), cmdlet.Context is not null);
        Refuse(count, quiet, list, passThru, notMatch, context);
        Refuse(quiet, passThru, context);
        Refuse(context, passThru, notMatch);
        if (cmdlet.CountBy != CountGrouping.Pattern && !cmdlet.Count)
        {
            throw Conflict("-CountBy needs -Count.");
        }

        return new OutputRequest(ModeOf(cmdlet))
        {
            FirstOfEachFile = cmdlet.List,
            Context = cmdlet.Context is { } sizes ? new ContextSize(sizes[0], sizes[^1]) : null,
        };
    }

    public static StringIndexException Conflict(string message) =>
        new("ConflictingParameters", ErrorKind.InvalidArgument, message);

    /// <summary>Throws if the first parameter is given with any of the others.</summary>
    public static void Refuse((string Name, bool IsGiven) first, params (string Name, bool IsGiven)[] others)
    {
        foreach ((string name, bool isGiven) in others)
        {
            if (first.IsGiven && isGiven)
            {
                throw Conflict($"Give -{first.Name} or -{name}, not both.");
            }
        }
    }

    private static OutputMode ModeOf(PatternSearchCmdlet cmdlet)
    {
        if (cmdlet.Count)
        {
            return cmdlet.CountBy == CountGrouping.File ? OutputMode.CountByFile : OutputMode.Count;
        }

        if (cmdlet.Quiet)
        {
            return cmdlet.NotMatch ? OutputMode.QuietForOtherRecords : OutputMode.Quiet;
        }

        if (cmdlet.NotMatch)
        {
            return OutputMode.OtherRecords;
        }

        return cmdlet.PassThru ? OutputMode.Records : OutputMode.Matches;
    }
}
