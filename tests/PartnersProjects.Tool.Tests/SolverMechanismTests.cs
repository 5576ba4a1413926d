using System.Diagnostics;
using System.Text.Json.Nodes;

namespace PartnersProjects.Tool.Tests;

public class SolverMechanismTests : Sandbox
{
    private const string NoTime = "0.000001";

    [Fact]
    public void Efficient_pleases_everyone_in_Example_6_and_names_its_guarantees()
    {
        Ran ran = Partners("match", Example(6), "--mechanism", "efficient", "--format", "json");
        Assert.Equal((0, "efficient", true), (ran.Exit, (string)ran.Json["mechanism"], (bool)ran.Json["stable"]));
        Assert.Equal("z", (string)ran.Json["teams"][1]["project"]);
        Assert.Equal(["robustly-stable", "strategy-proof", "pareto-efficient"], ran.Json["guarantees"].AsArray().GetValues<string>());
    }

    [Fact]
    public void Efficient_refuses_a_market_outside_the_domain() =>
        AssertRefused(Partners("match", Example(9), "--mechanism", "efficient"), "outside the paper's domain");

    [Fact]
    public void Efficient_gives_no_teams_when_out_of_time() =>
        AssertRefused(Partners("match", Example(5), "--mechanism", "efficient", "--time-limit", NoTime), "time limit", exit: 3);

    [Theory]
    [InlineData("thresholds")]
    [InlineData("nested")]
    public void Efficient_passes_the_audit_on_Example_7(string reports)
    {
        Ran ran = Partners("audit", Example(7), "--mechanism", "efficient", "--reports", reports, "--format", "json");
        Assert.Equal((0, true), (ran.Exit, (bool)ran.Json["strategyProof"]));
    }

    [Theory]
    [InlineData(6, "60", 0, "optimal", 8, true)]
    [InlineData(5, NoTime, 0, "feasible", 46, true)]
    [InlineData(9, "60", 1, "none-exists", null, false)]
    [InlineData(10, "60", 1, "none-exists", null, false)]
    [InlineData(9, NoTime, 3, "unknown", 7, null)]
    public void Exact_tells_its_four_statuses_apart(int example, string limit, int exit, string status, int? bound, bool? stable)
    {
        Ran ran = Partners("match", Example(example), "--mechanism", "exact", "--time-limit", limit, "--format", "json");
        JsonNode json = ran.Json;
        Assert.Equal((exit, status, bound, stable), (ran.Exit, (string)json["status"], (int?)json["bound"], (bool?)json["stable"]));
        Assert.Equal(stable is not null, json["teams"] is not null);
        Assert.Equal(stable == false, json["blocks"] is JsonArray { Count: > 0 });
    }

    [Fact]
    public void Exact_sets_dominances_aside_when_asked()
    {
        string market = Save(Paper.Market("abcdefg", "1:ab 2:cd 3:ef | 4:g", Dominance.Project));
        Assert.Contains("Status: optimal.", Partners("match", market, "--mechanism", "exact").Output);
        Assert.Contains("Status: none-exists.", Partners("match", market, "--mechanism", "exact", "--robust").Output);
    }

    [Fact]
    public void Without_the_native_library_the_solvers_say_so_and_MDPA_still_runs()
    {
        // The native files lie in a subfolder, so the top level alone is the tool without them.
        foreach (string file in Directory.EnumerateFiles(AppContext.BaseDirectory).Where(file => Path.GetExtension(file) is ".dll" or ".json"))
            File.Copy(file, PathOf(Path.GetFileName(file)));

        AssertRefused(Match("efficient"), "native library");
        AssertRefused(Match("exact"), "native library");
        Assert.Equal(0, Match("mdpa").Exit);

        Ran Match(string mechanism)
        {
            string[] arguments = [PathOf("PartnersProjects.Tool.dll"), "match", Example(6), "--mechanism", mechanism];
            using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
            (string output, string error) = (process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
            process.WaitForExit();
            return new Ran(process.ExitCode, output, error);
        }
    }
}
