namespace AdjacentProducts.Input;

/// <summary>
/// The months in English, German, French, Spanish, Italian, Portuguese and Dutch, in full or cut short.
/// </summary>
internal static class MonthNames
{
    private const int Shortest = 3;

    private static readonly string[] Names =
    [
        "january januar jänner janvier enero gennaio janeiro januari",
        "february februar février febrero febbraio fevereiro februari",
        "march märz maerz mrz mars marzo março maart mrt",
        "april avril abril aprile",
        "may mai mayo maggio maio mei",
        "june juni juin junio giugno junho",
        "july juli juillet julio luglio julho",
        "august août agosto augustus",
        "september septembre septiembre settembre setembro",
        "october oktober octobre octubre ottobre outubro",
        "november novembre noviembre novembro",
        "december dezember décembre diciembre dicembre dezembro",
    ];

    private static readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> Numbers = ByName();

    /// <summary>The month from 1, or null when the word is none.</summary>
    public static int? Number(ReadOnlySpan<char> word) =>
        Numbers.TryGetValue(word.TrimEnd('.'), out int month) ? month : null;

    private static Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> ByName()
    {
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
        for (int month = 1; month <= Names.Length; month++)
        {
            foreach (string name in Names[month - 1].Split(' '))
            {
                numbers.TryAdd(name, month);
                numbers.TryAdd(name[..Shortest], month);
                numbers.TryAdd(name[..Math.Min(name.Length, Shortest + 1)], month);
            }
        }
        return numbers.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
