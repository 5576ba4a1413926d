namespace PartnersProjects.Optimization.Solving;

/// <summary>A coefficient times a variable.</summary>
internal readonly record struct Term(int Variable, int Coefficient = 1)
{
    /// <summary>The same sum with each variable at most once.</summary>
    public static Term[] Sum(IEnumerable<Term> terms) =>
        [.. terms.GroupBy(term => term.Variable, (variable, same) => new Term(variable, same.Sum(term => term.Coefficient))).Where(term => term.Coefficient != 0)];
}

/// <summary>A linear constraint. No variable stands in it twice.</summary>
internal sealed class Row(Term[] terms, long lower, long upper)
{
    public const long NoLower = long.MinValue;
    public const long NoUpper = long.MaxValue;

    public Term[] Terms => terms;

    public long Lower { get; set; } = lower;

    public long Upper { get; set; } = upper;
}

/// <summary>Bounded integer variables and linear constraints, in a form that both Glop and CP-SAT can be given.</summary>
internal sealed class IntegerProgram
{
    public List<int> Lower { get; } = [];

    public List<int> Upper { get; } = [];

    public List<Row> Rows { get; } = [];

    public int VariableCount => Lower.Count;

    public static long Evaluate(Term[] terms, int[] values)
    {
        long sum = 0;
        foreach (Term term in terms)
            sum += (long)term.Coefficient * values[term.Variable];

        return sum;
    }

    public int AddVariable(int upper = 1)
    {
        Lower.Add(0);
        Upper.Add(upper);
        return Lower.Count - 1;
    }

    public Row Add(IEnumerable<Term> terms, long lower = Row.NoLower, long upper = Row.NoUpper)
    {
        Rows.Add(new Row([.. terms], lower, upper));
        return Rows[^1];
    }

    public bool IsFixed(int variable) => Lower[variable] == Upper[variable];

    public bool IsSatisfiedBy(int[] values) =>
        Enumerable.Range(0, VariableCount).All(variable => Lower[variable] <= values[variable] && values[variable] <= Upper[variable])
        && Rows.TrueForAll(row => Evaluate(row.Terms, values) is long sum && row.Lower <= sum && sum <= row.Upper);
}
