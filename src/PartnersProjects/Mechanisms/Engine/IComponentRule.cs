namespace PartnersProjects.Mechanisms.Engine;

/// <summary>Section 4.3's component assignment rule. An instance serves one run, so it may keep scratch space.</summary>
internal interface IComponentRule
{
    /// <summary>Step q: places every member of an adjusted component with a friend.</summary>
    void Assign(int component);
}
