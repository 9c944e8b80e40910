namespace AdjacentProducts;

/// <summary>A depth-first walk over the starts of orders. A visitor sees the exact range of each start's completions and says whether to go on.</summary>
internal sealed class BoundedSearch<T>(IntegerChain chain, StepBudget budget) where T : INumber<T>
{
    /// <summary>A level of the walk takes n² steps and a frame of the stack.</summary>
    private const int MostValues = 1_000;
    private readonly List<T> placed = [];
    private PartialOrder<T> current;

    /// <summary>Returns whether the walk was completed within the budget.</summary>
    public bool Run(Func<T, T, bool> wanted)
    {
        if (chain.Count > MostValues)
            return false;
        var start = PartialOrder<T>.Empty(chain);
        // Turning a ring keeps its cost, so it may start with its least value.
        if (chain.IsRing)
            placed.Add(start.Rest[0]);
        return Visit(chain.IsRing ? start.Then(start.Rest[0], start.Rest[1..]) : start, wanted);
    }

    /// <summary>The kinds of the least or greatest completion of the start being visited.</summary>
    public int[] Complete(Extreme extreme)
    {
        T[] levels = chain.LevelsAs<T>();
        return [.. placed.Concat(Completions.Order(current.Rest, current.Left, current.Right, extreme)).Select(level => Array.BinarySearch(levels, level))];
    }

    private bool Visit(PartialOrder<T> start, Func<T, T, bool> wanted)
    {
        current = start;
        if (!budget.Spend((typeof(T) == typeof(long) ? 4 : typeof(T) == typeof(Int128) ? 12 : 150) * (start.Rest.Length + 12)))
            return false;
        // With two values left, the two bounds are all the completions there are.
        if (!wanted(start.Bound(Extreme.Min), start.Bound(Extreme.Max)) || start.Rest.Length <= 2)
            return true;
        for (var choices = new Choices<T>(start.Rest); choices.MoveNext(); placed.RemoveAt(placed.Count - 1))
        {
            placed.Add(choices.Value);
            if (!Visit(start.Then(choices.Value, choices.Rest), wanted))
                return false;
        }
        return true;
    }
}
