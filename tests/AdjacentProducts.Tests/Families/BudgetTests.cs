namespace AdjacentProducts.Tests;

public class BudgetTests
{
    [Fact]
    public void A_list_gives_what_trying_every_choice_and_order_gives()
    {
        var random = new Random(3);
        for (int round = 0; round < 60; round++)
        {
            Rational[] tags = [.. RandomValues(random, 1 + round % 6).Select(Rational.Abs)];
            var amount = new Rational(random.Next(120), 4);
            var (count, cost) = Orders(tags).SelectMany(order => Enumerable.Range(1, order.Length).Select(n => (Count: n, Cost: Definition("voucher")(order[..n]))))
                .Where(buy => buy.Cost <= amount).Append(default).MaxBy(buy => (buy.Count, -buy.Cost));
            var budget = Budget.Spend(amount, V(tags));
            Assert.Equal((count, cost, count), ((int)budget.Count, budget.Cost, budget.Order.Count));
            Assert.Equal(cost, Pairwise([1, .. budget.Order]));
            Assert.True(count == tags.Length ? budget.NextCost is null : budget.NextCost > amount);
        }
    }

    [Fact]
    public void Refunds_give_what_trying_every_choice_and_order_gives()
    {
        var random = new Random(4);
        for (int round = 0; round < 120; round++)
        {
            Rational[] tags = RandomValues(random, 1 + round % 6);
            var leastCosts = Enumerable.Range(1, tags.Length).Select(count => ChoosingTests.OrderedChoices(tags, count).Min(Definition("voucher")));
            AssertBudgets(tags, [0, .. leastCosts]);
        }
    }

    [Fact]
    public void Refunds_among_many_tags_give_what_trying_every_count_gives()
    {
        var random = new Random(5);
        for (int round = 0; round < 40; round++)
        {
            Rational[] tags = RandomValues(random, 7 + round % 20);
            var leastCosts = Enumerable.Range(1, tags.Length).Select(count => Cost.Voucher.Choose(V(tags), count, Extreme.Min).Cost);
            AssertBudgets(tags, [0, .. leastCosts]);
        }
    }

    [Fact]
    public void A_family_gives_what_a_long_list_of_its_terms_gives()
    {
        Family[] families = [Family.Naturals, Family.Odd, Family.Geometric(R("1.5")), Family.Arithmetic(0, R("1/3")), Family.Arithmetic(R("0.9"), 0)];
        foreach (var (family, amount) in from family in families from amount in Enumerable.Range(0, 70) select (family, amount))
        {
            var (endless, listed) = (Budget.Spend(amount, family), Budget.Spend(amount, family.Take(100)));
            Assert.Equal((listed.Count, listed.Cost, listed.NextCost), (endless.Count, endless.Cost, endless.NextCost));
        }
    }

    [Fact]
    public void A_googol_lies_between_two_terms_of_the_formula()
    {
        static BigInteger Least(BigInteger n) => (2 * n * n * n + 16 * n - (n.IsEven ? 12 : 18)) / 12;
        var budget = Budget.Spend(R("1e100"), Family.Naturals);
        Assert.True(Least(budget.Count) <= R("1e100") && Least(budget.Count + 1) > R("1e100"));
        Assert.Equal(Least(budget.Count), budget.Cost);
        Assert.Null(budget.Order);
    }

    [Fact]
    public void Questions_without_an_answer_are_refused()
    {
        Assert.Contains("negative", Assert.Throws<InputException>(() => Budget.Spend(-5, V("1 2"))).Message);
        Assert.Contains("least that any costs is -4", Assert.Throws<InputException>(() => Budget.Spend(-5, V("1 -2"))).Message);
        Assert.Throws<InputException>(() => Budget.Spend(-1, Family.Naturals));
        Assert.All([Family.Arithmetic(9, -1), Family.Arithmetic(0, 0), Family.Geometric(R("1/2")), Family.Geometric(-2)], family => Assert.Throws<InputException>(() => Budget.Spend(5, family)));
    }

    // Every amount at which the answer changes, and one just short of it.
    private static void AssertBudgets(Rational[] tags, Rational[] leastCostByCount)
    {
        foreach (var amount in leastCostByCount.SelectMany(cost => new[] { cost, cost - R("1/100") }))
        {
            int count = Array.FindLastIndex(leastCostByCount, cost => cost <= amount);
            if (count < 0)
            {
                Assert.Throws<InputException>(() => Budget.Spend(amount, V(tags)));
                continue;
            }
            var budget = Budget.Spend(amount, V(tags));
            Assert.Equal((count, count, leastCostByCount[count]), ((int)budget.Count, budget.Order.Count, budget.Cost));
            Assert.Equal(count < tags.Length ? leastCostByCount[count + 1] : (Rational?)null, budget.NextCost);
            Assert.Equal(budget.Cost, Pairwise([1, .. budget.Order]));
            Assert.All(budget.Order.CountBy(tag => tag), bought => Assert.True(bought.Value <= tags.Count(tag => tag == bought.Key)));
        }
    }
}
