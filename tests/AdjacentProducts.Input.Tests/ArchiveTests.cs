using System.IO.Compression;

namespace AdjacentProducts.Input.Tests;

public class ArchiveTests
{
    private const string Levels = "level\n1\n2\n4\n";

    [Fact]
    public void Joined_gzip_files_are_one_text() =>
        Assert.Equal("1 2 4 8", Read([.. Gzip(Levels), .. Gzip("8\n")]).Values.ToString());

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_refused() =>
        Assert.Contains("cut short", Refusal(Gzip(Levels + string.Join('\n', Enumerable.Range(0, 9999)))[..^99]));

    [Fact]
    public void The_folders_and_hidden_files_of_a_zip_do_not_count() =>
        Assert.Equal(
            "1 2 4", Read(Zip(("d/", ""), ("d/a.csv", Levels), ("__MACOSX/d/._a.csv", "x"))).Values.ToString());

    [Fact]
    public void A_zip_of_several_files_names_them() =>
        Assert.Contains("2 files: 'a.csv', 'b.csv'", Refusal(Zip(("a.csv", Levels), ("b.csv", Levels))));

    [Fact]
    public void A_changed_digit_in_a_zip_is_found()
    {
        byte[] zip = Zip(("a.csv", Levels));
        zip[zip.AsSpan().IndexOf("\n2\n"u8) + 1] = (byte)'3';
        Assert.Contains("damaged", Refusal(zip));
    }

    [Fact]
    public void A_zip_that_unpacks_past_the_limit_is_refused_at_once()
    {
        byte[] zip = Zip(CompressionLevel.Fastest, ("a.csv", string.Concat(Enumerable.Repeat("1\n", 50_000))));
        DeclareSize(zip, 2_100_000_000);
        Assert.Contains("limit", Refusal(zip));
    }

    [Fact]
    public void Archives_do_not_nest_without_end() =>
        Assert.Contains("within archives", Refusal(Gzip(Gzip(Gzip(Levels)))));
}
