namespace AdjacentProducts.Tests;

public class CostSequenceTests
{
    // Offsets and terms from the On-Line Encyclopedia of Integer Sequences (oeis.org).
    [Theory]
    [InlineData("A026035", 2, "2 5 12 22 38 59 88 124 170 225 292 370", 46, 16238)]
    [InlineData("A080675", 1, "2 12 52 212 852 3412 13652 54612 218452 873812 3495252 13981012", 25, 938249922368852)]
    [InlineData("A101986", 0, "0 2 9 23 46 80 127 189 268 366 485 627", 41, 25502)]
    [InlineData("A110610", 1, "1 4 11 25 48 82 129 191 270 368 487 629", 42, 25504)]
    [InlineData("A110611", 1, "1 4 11 21 37 58 87 123 169 224 291 369", 45, 16237)]
    [InlineData("A273314", 0, "1 6 23 64 137 250 411 628 909 1262 1695 2216", 41, 98446)]
    [InlineData("A306262", 0, "0 0 0 4 11 24 42 68 101 144 196 260", 46, 17182)]
    [InlineData("A392324", 1, "1 4 11 30 57 104 167 258 373 524 707 934", 44, 53190)]
    [InlineData("A393145", 1, "1 3 7 15 26 43 65 95 132 179 235 303", 54, 26315)]
    [InlineData("A393532", 1, "0 1 4 10 22 39 64 96 138 189 252 326", 47, 18264)]
    [InlineData("A394241", 0, "0 0 3 8 25 50 95 156 245 358 507 688", 43, 49488)]
    [InlineData("A394572", 0, "0 1 4 14 36 96 224 544 1216 2816 6144 13824", 36, 1529008357376)]
    [InlineData("A395196", 1, "1 6 23 48 93 154 243 356 505 686 911 1176", 45, 60853)]
    [InlineData("A395767", 1, "1 3 8 22 52 128 288 672 1472 3328 7168 15872", 32, 43486543872)]
    [InlineData("A395770", 1, "0 2 6 18 44 112 256 608 1344 3072 6656 14848", 32, 42412802048)]
    public void Entries_have_the_published_offset_and_terms(string id, int offset, string first, int laterIndex, long laterTerm)
    {
        var sequence = CostSequence.Oeis.Single(entry => entry.Id == id);
        Assert.Equal(offset, sequence.Offset);
        Assert.Equal(V(first), Enumerable.Range(offset, 12).Select(n => sequence.Term(n)));
        Assert.Equal(laterTerm, sequence.Term(laterIndex));
    }
}
