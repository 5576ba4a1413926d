using PartnersProjects.Mechanisms;
using PartnersProjects.Tracing;

namespace PartnersProjects.Tool;

/// <summary>The mechanisms of the core package.</summary>
internal static class CoreMechanisms
{
    public static Mechanism Mdpa { get; } = Engine("mdpa", ComponentRule.MinimumDemand);

    /// <summary>What <c>match</c> runs when no mechanism is named.</summary>
    public static Mechanism Automatic => Mdpa;

    public static IEnumerable<Mechanism> All =>
    [
        Mdpa,
        Engine("fixed-priority", ComponentRule.FixedPriority),
        Engine("endogenous-priority", ComponentRule.EndogenousPriority),
        Engine("maximum-demand", ComponentRule.MaximumDemand),
    ];

    private static Mechanism Engine(string name, ComponentRule rule)
    {
        return new Mechanism(name, Run)
        {
            ForAudit = Configure,
            Takes = rule == ComponentRule.MinimumDemand ? ["--tie-break", "--postpone-unwanted"] : ["--postpone-unwanted"],
        };

        Mdpa Configure(Request request) => new() { Rule = rule, TieBreak = request.TieBreak, PostponeUnwanted = request.PostponeUnwanted };

        Outcome Run(Request request)
        {
            Profile profile = Profile.From(request.Market);
            MdpaTrace? trace = request.Explain ? Configure(request).Trace(profile, request.CancellationToken) : null;
            return new Outcome(name, trace?.Assignment ?? Configure(request).Assign(profile, request.CancellationToken)) { Trace = trace };
        }
    }
}
