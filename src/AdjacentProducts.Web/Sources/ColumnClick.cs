namespace AdjacentProducts.Web;

/// <summary>The user's choice of a column in a preview.</summary>
/// <param name="Key">The text that chooses it.</param>
/// <param name="Extends">Whether it is to end a range from the column that is chosen now.</param>
public sealed record ColumnClick(string Key, bool Extends);
