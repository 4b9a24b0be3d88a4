"""The bundled backends, called directly. The protocol is tested from Java, in solvers/external."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse import csc_matrix

from feederbench import Options, Problem
from feederbench.backends import clarabel_backend
from feederbench.backends.cvxpy_model import Model
from feederbench.backends.cvxpy_settings import settings_for


def disc(radius=5.0, scale=1.0):
    """Minimise 3x + 4y, with scale * norm(x, y) <= radius."""
    a = csc_matrix([[0, 0], [-scale, 0], [0, -scale]])
    return Problem(csc_matrix((2, 2)), np.array([3.0, 4.0]), a, np.array([radius, 0, 0]), 0, 0, [3])


def test_a_warm_clarabel_is_updated_until_the_pattern_changes():
    options = Options(warm_start=True)
    solvers = []
    other = replace(disc(), A=csc_matrix([[0, 0], [0, -1.0], [-1.0, 0]]))
    for problem, x in (disc(), -3), (disc(10), -6), (disc(10, 4), -1.5), (other, -3):
        assert clarabel_backend.solve(problem, options).x[0] == pytest.approx(x, abs=1e-4)
        solvers.append(options.kept["last"][-1])
    assert [solver is solvers[0] for solver in solvers] == [True, True, True, False]


@pytest.mark.parametrize("native", [{"max_iter": "-1"}, {"verbose": "loud"}, {"default": "1"}])
def test_clarabel_refuses_a_bad_native_option_by_name(native):
    answer = clarabel_backend.solve(disc(), Options(native=native))
    assert answer.status == "unsupported"
    assert next(iter(native)) in answer.message


def test_cvxpy_puts_the_multipliers_of_mixed_cones_back_in_their_rows():
    random = np.random.default_rng(1)
    cones = [3, 1, 4, 3, 2]
    a = csc_matrix(random.normal(size=(3 + sum(cones), 6)))
    b = np.array([0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0.0])
    problem = Problem(csc_matrix(np.triu(np.eye(6) + 0.1)), 9 * np.ones(6), a, b, 1, 2, cones)
    model = Model(problem)
    model.problem.solve("CLARABEL")
    x, y = model.values(model.problem.solution)
    direct = clarabel_backend.solve(problem, Options())
    assert x == pytest.approx(direct.x, abs=1e-3)
    assert y == pytest.approx(direct.y, abs=1e-3)


def test_native_options_override_ours_and_moseks_go_where_cvxpy_wants_them():
    options = Options(time_limit=5, native={"MSK_IPAR_NUM_THREADS": "4", "verbose": "1"})
    settings = settings_for("MOSEK", options)
    assert list(settings) == ["mosek_params"]
    assert settings["mosek_params"]["MSK_IPAR_NUM_THREADS"] == 4
    assert settings["mosek_params"]["MSK_DPAR_OPTIMIZER_MAX_TIME"] == 5
