namespace AdjacentProducts.Input;

/// <summary>What is said about missing values.</summary>
internal static class MissingValues
{
    private static readonly Answer Keep =
        new("Keep their places", options => options with { KeepMissing = true, SkipMissing = false });

    private static readonly Answer Drop =
        new("Drop them", options => options with { SkipMissing = true, KeepMissing = false });

    /// <param name="place">Opens the message, as in <c>At line 3</c>.</param>
    /// <param name="mark">What stands there.</param>
    /// <param name="options">Tell whether holes can be kept.</param>
    public static ReadException Refusal(string place, string mark, ReadOptions options)
    {
        string shown = mark == "" ? "" : $" ({Phrase.Quoted(mark)})";
        return new(new Doubt($"{place}, the value is missing{shown}.")
        {
            Question = "What should happen to missing values?",
            Answers = options.IsSeries ? [Keep, Drop] : [Drop],
            Mend = options.IsSeries
                ? "Add --keep-missing to keep its place in the series, or --skip-missing to drop it."
                : "Fill it in, or add --skip-missing to drop such values.",
        });
    }

    public static IEnumerable<Doubt> Notices(int dropped) =>
        dropped == 0 ? [] : [new($"Dropped {Phrase.Counted(dropped, "missing value")}.")];
}
