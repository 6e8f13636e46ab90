using Vigil.Bench.CpSat;

return args switch
{
    ["disjunctive", .. var names] => SearchComparison.Run(names is [] ? Suites.Disjunctive : names),
    ["antichain"] => SearchComparison.Run(Suites.Antichains),
    ["enumerate"] => EnumerationComparison.Run(),
    ["memory", string name] => MemoryRun.Run(name),
    ["vigil", .. var names] => SearchComparison.RunAlone(VigilRunner.Solve, names is [] ? Suites.Disjunctive : names),
    ["trees", .. var names] => SearchComparison.RunAlone(VigilRunner.SolveAsTrees, names is [] ? Suites.Disjunctive : names),
    ["cp-sat", .. var names] => SearchComparison.RunAlone(CpSatRunner.Solve, names is [] ? Suites.Disjunctive : names),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("""
        Compares Vigil with OR-Tools CP-SAT, on one thread each.
          disjunctive [NAME...]     free search on five families; a name is like jobshop-10-10-1
          antichain                 free search on two antichains
          enumerate                 all solutions of antichain 3 4 3
          vigil|cp-sat [NAME...]    one solver alone
          trees [NAME...]           Vigil alone, with no Boolean for the child of an OR
          memory NAME               the memory of Vigil over ten minutes
        """);
    return 1;
}
