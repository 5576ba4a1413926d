using FsCheck.Xunit;

namespace PartnersProjects.TestKit;

/// <summary>
/// A property on a fixed seed, so that every run tries the same cases. With <c>PARTNERS_SOAK=N</c> in the environment it
/// tries N times as many, on fresh seeds; a failure prints the seed that replays it.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute(int cases = 300)
    {
        Cases = cases;
        QuietOnSuccess = true;
        bool soak = int.TryParse(Environment.GetEnvironmentVariable("PARTNERS_SOAK"), out int factor) && factor > 0;
        MaxTest = soak ? checked(cases * factor) : cases;
        if (!soak)
            Replay = "20170101,7";
    }

    public int Cases { get; }
}
