namespace Vigil.Formats.Tests.FlatZinc;

public sealed class FlatZincFileTests
{
    private const string Text = """
        var 1..5: x;
        var bool: b :: output_var;
        array [1..2] of var int: pair :: output_array([1..2]) = [x, 7];
        constraint int_le(x, 4);
        constraint int_eq_reif(x, 4, b);
        solve maximize x;
        """;

    [Fact]
    public void AFileGivesItsModelAndOutputs()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, Text);
        FlatZincFile[] files = [FlatZincFile.Load(path), FlatZincFile.Parse(Text)];
        File.Delete(path);
        Assert.All(files, file =>
        {
            Solution best = file.Model.Solve().Solution;
            Assert.Equal(["b", "pair"], file.Outputs.Select(output => output.Name));
            Assert.Equal([[1], [4, 7]], best[file.Outputs.Select(output => output.Items)]);
        });
    }

    [Fact]
    public void AnErrorHasTheGivenNameAndTheLine()
    {
        InputException error = Assert.Throws<InputException>(() => FlatZincFile.Parse("var 1..5: x;\nsolve maximize y;", "mine"));
        Assert.Equal(("mine", 2), (error.FileName, error.Line));
    }
}
