namespace AdjacentProducts.Cli;

/// <summary>What --estimate prints: the size of a count, or of the part of it that one run has left.</summary>
/// <param name="Pieces">All the pieces of the count; null when its method has none.</param>
/// <param name="Left">The pieces that this run would count; null for a run that is not in pieces.</param>
/// <param name="EffortWith">The run's effort within some limits.</param>
internal sealed record CountEstimate(int? Pieces, int? Left, Func<WorkOptions, Effort> EffortWith)
{
    private const string NoPieces = "none: the costs lie too far apart, so --checkpoint and --shard cannot be used";

    /// <summary>Of a count that has not begun.</summary>
    public static CountEstimate Of(Cost cost, Values values, Shard? shard)
    {
        // Making the plan also refuses a count that is out of reach, with the cause.
        if (shard is not null || double.IsInfinity(Distribution.Estimate(cost, values).Seconds))
        {
            var plan = CheckpointedCount.PlanOf(cost, values);
            return Of(plan, [.. Enumerable.Range(0, plan.PieceCount).Where(piece => shard?.Holds(piece) != false)]);
        }
        int? pieces = CountingPlan.HasPieces(cost, values) ? CountingPlan.For(cost, values).PieceCount : null;
        return new(pieces, null, work => Distribution.Estimate(cost, values, work));
    }

    public static CountEstimate Of(CountingPlan plan, int[] left) =>
        new(plan.PieceCount, left.Length, work => plan.Estimate(left, work));

    public void Write(Destination destination, WorkOptions work)
    {
        var effort = EffortWith(work);
        long seconds = long.CreateSaturating(Math.Ceiling(effort.Seconds));
        long bytes = long.CreateSaturating(Math.Ceiling(effort.Bytes));
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json =>
                {
                    json.WriteRaw("pieces", Pieces is null ? "null" : Invariant($"{Pieces}"));
                    json.WriteRaw("piecesLeft", Left is null ? "null" : Invariant($"{Left}"));
                    json.WriteNumber("seconds", seconds);
                    json.WriteNumber("bytes", bytes);
                    json.WriteNumber("threads", Threads.Available);
                });
                break;
            case Format.Csv:
                string row = Invariant($"{Pieces},{Left},{seconds},{bytes},{Threads.Available}");
                destination.WriteLines(["pieces,pieces_left,seconds,bytes,threads", row]);
                break;
            default:
                destination.WriteLines(Describe(effort, work));
                break;
        }
    }

    private IEnumerable<string> Describe(Effort effort, WorkOptions work)
    {
        var alone = EffortWith(work with { Threads = 1 });
        bool threadsHelp = alone != effort;
        string threads = Wording.Count(Threads.Available, "thread");
        return Text.Fields(
            ("pieces", Pieces is { } all ? Wording.Count(all) : NoPieces),
            ("left for this run", Left is { } left ? Wording.Count(left) : null),
            ("time and memory", threadsHelp ? $"{effort}, with up to {threads}" : $"{effort}"),
            ("with 1 thread", threadsHelp ? $"{alone}" : null));
    }
}
