namespace AdjacentProducts;

/// <summary>Values in rising order.</summary>
internal interface ISortedValues<out T>
{
    int Count { get; }

    T this[int rank] { get; }
}
