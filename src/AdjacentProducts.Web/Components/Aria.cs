namespace AdjacentProducts.Web;

internal static class Aria
{
    /// <summary>ARIA wants the words. Given a bool, Blazor would write an empty attribute or none.</summary>
    public static string Of(bool state) => state ? "true" : "false";
}
