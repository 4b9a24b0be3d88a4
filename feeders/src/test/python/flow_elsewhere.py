"""flow_elsewhere.py FOLDER COUNT [FILE.json]...

Writes seeded random radial networks to FOLDER, as pandapower files and as MATPOWER cases, and
expected.json with the power flow of each, and of every FILE, as pandapower computes it.
"""

import json
import random
import sys
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandapower as pp
from pandapower.pypower.idx_brch import branch_cols
from pandapower.pypower.makeYbus import makeYbus

warnings.simplefilter("ignore")


def line(net, rng, a, b, **more):
    length = rng.uniform(0.2, 3) if net.bus.vn_kv[a] > 1 else rng.uniform(0.02, 0.1)
    return pp.create_line_from_parameters(
        net,
        *rng.sample([a, b], 2),
        length,
        rng.uniform(0.1, 0.5),
        rng.uniform(0.08, 0.4),
        rng.choice([0, 10, 300]),
        0.1 + length / 10,
        g_us_per_km=rng.choice([0, 2]),
        parallel=rng.choice([1, 2]),
        df=0.8 if a % 2 else 1,
        max_loading_percent=90 if b % 2 else 100,
        **more,
    )


def transformer(net, rng, a, b, twice):
    high, low = sorted([a, b], key=lambda bus: -net.bus.vn_kv[bus])
    values = {
        "sn_mva": 0.63 if net.bus.vn_kv[low] < 1 else 25,
        "vn_hv_kv": net.bus.vn_kv[high] * rng.choice([1, 1.02]),
        "vn_lv_kv": net.bus.vn_kv[low] * rng.choice([1, 1.025]),
        "vkr_percent": rng.uniform(0.2, 1.2),
        "vk_percent": rng.uniform(4, 12),
        "pfe_kw": rng.choice([0, 1.5]),
        "i0_percent": rng.choice([0, 0.3, 1]),
        "tap_side": rng.choice(["hv", "lv"]),
        "tap_neutral": 1,
        "tap_pos": rng.randint(-1, 3),
        "tap_step_percent": 1.5,
        "tap_step_degree": rng.choice([0, 0, 20]),
        "tap_changer_type": rng.choice(["Ratio", "Ratio", "Symmetrical", None]),
        "parallel": rng.choice([1, 2]),
        "df": 0.8 if a % 2 else 1,
        "max_loading_percent": 90 if b % 2 else 100,
    }
    for _ in range(1 + twice):
        index = pp.create_transformer_from_parameters(net, high, low, **values)
    return index


def equip(net, rng, bus):
    size = 0.01 if net.bus.vn_kv[bus] < 1 else 0.2

    def draw():
        return size * rng.uniform(0.1, 1)

    def flags():
        return {"scaling": rng.uniform(0.3, 1.2), "in_service": rng.random() < 0.8}

    pp.create_load(net, bus, draw(), draw() / 3, **flags())
    kind = rng.randrange(8)
    if kind < 2:
        pp.create_sgen(net, bus, draw(), draw() / 4, **flags())
    elif kind == 2:
        pp.create_shunt(
            net, bus, -draw(), draw() / 50, vn_kv=1.05 * net.bus.vn_kv[bus], step=2, max_step=3
        )
    elif kind == 3:
        pp.create_storage(net, bus, -draw(), 1, q_mvar=draw() / 5, **flags())
    elif kind == 4:
        pp.create_ward(net, bus, draw(), draw() / 3, draw() / 9, draw() / 9)


def unbalance_and_limit(net: Any, rng: random.Random) -> None:
    """Asymmetric elements, and limits that the stored options may enforce."""
    for bus in rng.sample(list(net.load.bus), 4):
        create = rng.choice([pp.create_asymmetric_load, pp.create_asymmetric_sgen])
        phases = {
            f"{kind}_{phase}_{unit}": rng.uniform(0, 0.002)
            for kind, unit in (("p", "mw"), ("q", "mvar"))
            for phase in "abc"
        }
        create(net, bus, scaling=rng.uniform(0.5, 1.2), in_service=rng.random() < 0.8, **phases)
    for limit, value in (("max_p_mw", "p_mw"), ("min_q_mvar", "q_mvar")):
        net.sgen[limit] = [rng.choice([0.5, 1.5, np.nan]) * own for own in net.sgen[value]]
    pp.set_user_pf_options(
        net, enforce_p_lims=rng.random() < 0.6, enforce_q_lims=rng.random() < 0.6
    )


def network(rng):
    net = pp.create_empty_network(sn_mva=rng.choice([1, 10]), f_hz=rng.choice([50, 60]))
    indices = iter(rng.sample(range(200), 200))

    def new_bus(kv, **more):
        return pp.create_bus(net, kv, index=next(indices), **more)

    for _ in range(rng.randint(1, 3)):
        tree = [new_bus(rng.choice([110, 20]))]
        pp.create_ext_grid(net, tree[0], vm_pu=rng.uniform(0.99, 1.04))
        for _ in range(10):
            parent = rng.choice(tree)
            kv, kind = net.bus.vn_kv[parent], rng.random()
            if kind < 0.25 and kv > 1:
                tree.append(new_bus(20 if kv == 110 else rng.choice([0.4, 0.4, 110])))
                transformer(net, rng, parent, tree[-1], rng.random() < 0.3)
            else:
                tree.append(new_bus(kv))
                if kind < 0.4:
                    pp.create_switch(net, parent, tree[-1], "b", z_ohm=rng.choice([0, 0.05]))
                else:
                    for _ in range(rng.choice([1, 1, 1, 2])):
                        line(net, rng, parent, tree[-1])
            equip(net, rng, tree[-1])
    live = list(net.bus.index)
    for _ in range(12):
        a, b = rng.sample(live, 2)
        if net.bus.vn_kv[a] == net.bus.vn_kv[b]:
            line(net, rng, a, b, in_service=False)
            pp.create_switch(net, a, b, "b", closed=False)
            pp.create_switch(net, a, line(net, rng, a, b), "l", closed=False)
        elif 20 in (net.bus.vn_kv[a], net.bus.vn_kv[b]):
            pp.create_switch(net, a, transformer(net, rng, a, b, False), "t", closed=False)
    dead = new_bus(net.bus.vn_kv[live[1]], in_service=False)
    line(net, rng, live[1], dead)
    equip(net, rng, dead)
    equip(net, rng, new_bus(20))
    unbalance_and_limit(net, rng)
    return net


def loadings(net: Any) -> list[dict[str, Any]]:
    """Each branch's loading, and how far that of its series impedance alone can be from it.

    pandapower takes the greater current at the two ends, which includes charging or magnetising,
    and refers a transformer's to its rated voltages, whatever its tap.
    """
    found = []
    for kind, ends in (("line", ("from_bus", "to_bus")), ("trafo", ("hv_bus", "lv_bus"))):
        for index, row in net[kind][net[kind].in_service].iterrows():
            allowed = np.nan_to_num(row.get("max_loading_percent", 100), nan=100) / 100
            percent = net["res_" + kind].loading_percent[index] / allowed
            kv = [net.bus.vn_kv[row[end]] for end in ends]
            if kind == "line":
                siemens = np.hypot(
                    2e-9 * np.pi * net.f_hz * row.c_nf_per_km, 1e-6 * row.g_us_per_km
                )
                shunt = 100 * 1.1 * kv[0] / np.sqrt(3) * siemens * row.length_km / 2 / row.max_i_ka
                ratio = 0.0
            else:
                shunt = 0.6 * max(row.i0_percent, row.pfe_kw / row.sn_mva / 10)
                taps = np.nan_to_num((row.tap_pos - row.tap_neutral) * row.tap_step_percent / 100)
                ratio = 1.1 * (abs(taps) + abs(row.vn_lv_kv / kv[1] - 1))
            if np.isfinite(percent):
                found.append(
                    {
                        "ends": [str(row[end]) for end in ends],
                        "percent": percent,
                        "within": shunt / row.df / allowed + ratio * percent + 1e-5,
                    }
                )
    return found


def flow(net):
    pp.runpp(net, tolerance_mva=1e-9, max_iteration=50, numba=False)
    voltages = net.res_bus.vm_pu.dropna()
    return {
        "import_kw": 1000 * net.res_ext_grid.p_mw.sum(),
        "loadings": loadings(net),
        "voltages": {str(bus): value for bus, value in voltages.items()},
    }


def case(rng, path):
    """Fed at its last bus, with taps that face either way; solved on the admittance matrix."""
    size, base = 12, rng.choice([1, 10, 100])
    bus, branch = np.zeros((size, 13)), np.zeros((size - 1, branch_cols))
    for k in range(size):
        bus[k, :10] = [
            k,
            1,
            rng.uniform(0, 0.3),
            rng.uniform(0, 0.1),
            rng.choice([0, 0.01]),
            rng.choice([0, 0.2, -0.1]),
            1,
            1,
            0,
            20,
        ]
    bus[-1, 1] = 3
    for k in range(size - 1):
        branch[k, :11] = [
            *rng.sample([k, rng.randrange(k + 1, size)], 2),
            base * rng.uniform(0, 0.003),
            base * rng.uniform(0.001, 0.005),
            rng.choice([0, 0.05]) / base,
            0,
            0,
            0,
            rng.choice([0, 0.98, 1.025]),
            rng.choice([0, 30]),
            1,
        ]
    gen = np.array([[size - 1, 0, 0, 9, -9, 1.02, base, 1], [0, 0.2, 0.05, 9, -9, 1, base, 1]])
    y = makeYbus(base, bus, branch)[0].toarray()
    power = -(bus[:, 2] + 1j * bus[:, 3]) / base
    power[0] += (0.2 + 0.05j) / base
    v = np.append(np.linalg.solve(y[:-1, :-1], -1.02 * y[:-1, -1]), 1.02)
    for _ in range(200):
        v[:-1] = np.linalg.solve(y[:-1, :-1], np.conj(power / v)[:-1] - 1.02 * y[:-1, -1])
    bus[:, 0] += 1
    gen[:, 0] += 1
    branch[:, :2] += 1

    def rows(table):
        return "".join(" ".join(map(repr, row)) + ";\n" for row in table.tolist())

    path.write_text(
        f"function mpc = random\nmpc.baseMVA = {base};\nmpc.bus = [\n{rows(bus)}];\n"
        f"mpc.gen = [\n{rows(gen)}];\nmpc.branch = [\n{rows(branch[:, :13])}];\n"
    )
    return {
        "import_kw": 1000 * (base * (v[-1] * np.conj(y[-1] @ v)).real + bus[-1, 2]),
        "voltages": {str(k + 1): abs(v[k]) for k in range(size)},
    }


def main(folder, count, *files):
    expected = {file: flow(pp.from_json(file)) for file in files}
    for seed in range(int(count)):
        net, path = network(random.Random(seed)), Path(folder, f"net{seed}.json")
        pp.to_json(net, str(path))
        expected[str(path)] = flow(net)
        path = Path(folder, f"case{seed}.m")
        expected[str(path)] = case(random.Random(seed), path)
    Path(folder, "expected.json").write_text(json.dumps(expected))


main(*sys.argv[1:])
