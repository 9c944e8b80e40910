namespace AdjacentProducts.Cli;

internal sealed class SummaryCommand() : Subcommand(
    "summary",
    "The least, greatest and mean cost over all orders, and its variance.",
    ["summary 1..8 --cost loop", "summary --family naturals -n 1e18"],
    [.. ValueOptions.All, .. CostOptions.All])
{
    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        var summary = ValueOptions.Progression(call) is ({ } family, { } count)
            ? cost.Summarize(family, count)
            : cost.Summarize(ValueOptions.Read(call, destination).Values);
        string[] names = ["min", "max", "mean", "variance"];
        Rational[] figures = [summary.Min, summary.Max, summary.Mean, summary.Variance];
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json =>
                {
                    foreach (var (name, figure) in names.Zip(figures))
                        json.WriteExact(name, figure);
                });
                break;
            case Format.Csv:
                destination.WriteLines([string.Join(',', names), string.Join(',', figures)]);
                break;
            case Format.Lines:
                destination.WriteLines(figures.Select(figure => figure.ToString()));
                break;
            default:
                var deviation = ("deviation", Wording.Brief(summary.Variance.ApproximateSquareRoot()));
                destination.WriteLines(Text.Fields([.. names.Zip(figures.Select(Wording.Exact)), deviation]));
                break;
        }
        return ExitCode.Done;
    }
}
