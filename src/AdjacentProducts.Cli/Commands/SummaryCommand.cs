namespace AdjacentProducts.Cli;

internal sealed class SummaryCommand() : Subcommand(
    "summary", "The least, greatest and mean cost over all orders, and its variance.", ["summary 1..8 --cost loop", "summary --family naturals -n 1e18"], [.. ValueOptions.All, .. CostOptions.All])
{
    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        var summary = ValueOptions.Progression(call) is ({ } family, { } count) ? cost.Summarize(family, count) : cost.Summarize(ValueOptions.Read(call, destination).Values);
        (string Name, Rational Value)[] figures = [("min", summary.Min), ("max", summary.Max), ("mean", summary.Mean), ("variance", summary.Variance)];
        if (destination.Format == Format.Json)
        {
            destination.WriteJson(json => Array.ForEach(figures, figure => json.WriteExact(figure.Name, figure.Value)));
            return ExitCode.Done;
        }
        destination.WriteLines(destination.Format switch
        {
            Format.Csv => [string.Join(',', figures.Select(figure => figure.Name)), string.Join(',', figures.Select(figure => figure.Value))],
            Format.Lines => figures.Select(figure => figure.Value.ToString()),
            _ => Text.Fields([.. figures.Select(figure => (figure.Name, Wording.Exact(figure.Value))), ("deviation", Wording.Brief(summary.Variance.ApproximateSquareRoot()))]),
        });
        return ExitCode.Done;
    }
}
