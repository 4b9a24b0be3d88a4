"""Prints a problem file's optimum as other people's readers and solvers find it."""

import sys


def optimum(path):
    if path.endswith(".cbf"):
        import picos

        problem = picos.import_cbf(path)[0]
        problem.solve(solver="scip" if not problem.continuous else "ecos")
        return problem.value

    import pyscipopt

    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(path)
    model.setParam("limits/gap", 1e-5)
    model.optimize()
    return model.getObjVal()


print(optimum(sys.argv[1]))
