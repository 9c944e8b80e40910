namespace AdjacentProducts.Web;

/// <summary>The values are more than a browser can work with in good time.</summary>
internal sealed class ExcessException(string message) : InputException(message);

/// <summary>
/// How much counting and sampling a browser can afford for some values, in a second or two for each result. It rests
/// on how many they are and how long, never on a clock, so that a link gives everyone the same answer.
/// </summary>
internal sealed class Workload
{
    /// <summary>With fewer random orders than this, a normal curve that fits says more.</summary>
    public const int FewestUsefulSamples = 1000;

    /// <summary>The library's estimates are for native code. The browser interprets it, so many times slower.</summary>
    private const double Slowness = 30;

    private const double Seconds = 2.5;

    /// <summary>What "take longer" multiplies every allowance by.</summary>
    private const int PatientFactor = 10;

    /// <summary>What is allowed unasked, when the only other answer is "cannot tell".</summary>
    private const int PinchFactor = 6;

    /// <summary>Short values that can be shuffled and scored, for one result.</summary>
    private const double ShuffledValues = 8e6;

    /// <summary>Judging an order, or tallying it, costs as much as so many more values.</summary>
    private const int JudgingOverhead = 20, TallyOverhead = 60;

    /// <summary>A test has plots to make as well, so its count gets only this share of the time.</summary>
    private const double TestShare = 0.25;

    /// <summary>A correlogram, or a table of many series, is worth so many times the wait for one test.</summary>
    private const double WorthOfMany = 3;

    private const int FewestSamples = 100, MostSamples = 20_000;

    /// <summary>Values of up to so many digits, on a common scale, are machine integers.</summary>
    private const double ShortDigits = 18;

    /// <summary>Beyond that, the time for a product grows with about this power of its length.</summary>
    private const double ProductExponent = 1.3;

    /// <summary>Exact moments reduce fractions, whose time grows with the square of their length.</summary>
    private const int MostDigitsEach = 1000;

    /// <summary>Longer values are taken only if there are so few, with so many digits together.</summary>
    private const int FewValues = 5, MostDigitsOfFew = 12_000;

    /// <summary>Doubles score an order exactly while its sum has no more digits than this.</summary>
    private const double DoubleDigits = 15.9;

    /// <summary>Beyond that, an exact score takes so many times longer.</summary>
    private const double ExactScoreSlowness = 8;

    private readonly int count;
    private readonly bool isPatient;
    private readonly bool fitsDoubles;

    /// <summary>Whether going through all orders is less work than any sample.</summary>
    private readonly bool isLight;

    /// <summary>The time for a product of two values, as a multiple of that for short ones.</summary>
    private readonly double heaviness;

    /// <param name="lists">The values of each series.</param>
    /// <param name="isPatient">Whether the user has asked for it to take longer.</param>
    /// <param name="areRanked">Whether their ranks are scored, which are always short.</param>
    /// <exception cref="ExcessException">The values are too long.</exception>
    public Workload(IReadOnlyList<Values> lists, bool isPatient = false, bool areRanked = false)
    {
        List<Digits> lengths = [.. lists.Select(Digits.Of)];
        double digits = lengths.Select(length => length.Longest).DefaultIfEmpty().Max();
        count = lists.Sum(values => values.Count);
        isLight = count <= FewValues && lengths.Sum(length => length.Total) <= MostDigitsOfFew;
        if (digits > MostDigitsEach && !isLight && !areRanked)
            throw Digits.TooMany();

        heaviness = areRanked ? 1 : Math.Max(1, Math.Pow(digits / ShortDigits, ProductExponent));
        fitsDoubles = areRanked || 2 * digits + Math.Log10(count) <= DoubleDigits;
        this.isPatient = isPatient;
    }

    /// <summary>The longest count to try, by the library's estimate, which takes all values to be short.</summary>
    public double CountingSeconds => Factor * Seconds / Slowness / (isLight ? 1 : heaviness);

    public TimeSpan Patience => TimeSpan.FromSeconds(TestShare * CountingSeconds);

    /// <summary>Whether the fewest useful samples are worth their wait, where no curve fits.</summary>
    public bool CanSampleAtAPinch =>
        isPatient || FewestUsefulSamples * (count + JudgingOverhead) * heaviness <= PinchFactor * ShuffledValues;

    /// <summary>How many random orders can be compared with the user's.</summary>
    public int Samples => Affordable(count + JudgingOverhead);

    /// <summary>How many can be scored exactly, for a histogram.</summary>
    public int TalliedSamples => Affordable(count + TallyOverhead);

    /// <summary>The same for a histogram that only goes with a test.</summary>
    public int PlottedSamples => fitsDoubles ? Samples : Affordable(ExactScoreSlowness * (count + JudgingOverhead));

    private int Factor => isPatient ? PatientFactor : 1;

    /// <summary>How many random orders can be scored at every lag of a correlogram.</summary>
    public int LagSamples(int lags)
    {
        // Shuffling a value takes as long as so many products, and comparing a lag as long as so many values.
        const double ProductsPerShuffle = 6, LagOverhead = 8;
        double valuesEach = count * (1 + lags / ProductsPerShuffle) + lags * LagOverhead;
        return Affordable(valuesEach / WorthOfMany);
    }

    /// <summary>How many random orders each of many series gets; none when too few for one to stand out.</summary>
    public int SamplesOfMany(int series)
    {
        // Standing out takes 40 samples for each series; this leaves a margin.
        const int SamplesPerSeries = 100;
        int needed = Math.Max(FewestUsefulSamples, SamplesPerSeries * series);
        int affordable = Affordable((count + series * JudgingOverhead) / WorthOfMany);
        if (affordable >= needed)
            return affordable;
        return isPatient ? needed : 0;
    }

    /// <summary>A round number of samples.</summary>
    private int Affordable(double valuesEach)
    {
        double samples = Math.Clamp(ShuffledValues / (valuesEach * heaviness), FewestSamples, MostSamples);
        return Factor * ((int)samples / FewestSamples * FewestSamples);
    }
}
