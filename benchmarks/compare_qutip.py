"""Times the programs of ProgramTimes.cs in Cvq and in QuTiP, at equal accuracy, and prints a Markdown table.

Usage: python3 benchmarks/compare_qutip.py [COMMAND THAT RUNS Cvq.Benchmarks]
"""
import json
import os
import subprocess
import sys
import time
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy
import qutip
from scipy.sparse.linalg import expm_multiply


class Modes:
    """The operators of some modes under one cutoff. A gate is given by the H of e^(iH)."""

    def __init__(self, count, cutoff):
        self.cutoff = cutoff
        self.a = [
            qutip.tensor([qutip.destroy(cutoff) if j == k else qutip.qeye(cutoff) for k in range(count)])
            for j in range(count)
        ]
        self.n = [a.dag() * a for a in self.a]
        self.q = [(a + a.dag()) / 2**0.5 for a in self.a]
        self.p = [1j * (a.dag() - a) / 2**0.5 for a in self.a]

    def coherent(self, alpha):
        return qutip.coherent(self.cutoff, alpha, method="analytic")

    def basis(self, n):
        return qutip.basis(self.cutoff, n)

    def squeezed(self, r):
        return qutip.squeeze(self.cutoff, r) * self.basis(0)

    def beamsplitter(self, j, k, theta):
        return 1j * theta * (self.a[j].dag() * self.a[k] - self.a[j] * self.a[k].dag())


def kerr_interferometer(cutoff):
    m = Modes(2, cutoff)
    gates = [m.beamsplitter(0, 1, 0.7), 0.1 * m.n[0] ** 2, 0.05 * m.n[0] * m.n[1], m.beamsplitter(0, 1, -0.7)]
    return [m.coherent(2), m.coherent(1j)], gates, m.n[0]


def cubic_and_sum(cutoff):
    m = Modes(2, cutoff)
    gates = [0.1 * m.q[0] ** 3, -m.q[0] * m.p[1], 0.1 / 3 * m.q[1] ** 3, 0.5 * m.q[0] * m.q[1]]
    return [m.basis(0), m.squeezed(0.3)], gates, m.p[0] ** 2


def cat_and_pair(cutoff):
    m = Modes(3, cutoff)
    pair = 0.5j * (m.a[1] * m.a[2] - m.a[1].dag() * m.a[2].dag())
    gates = [pair, m.beamsplitter(0, 1, 0.7), 0.2 * m.n[1] ** 2, m.beamsplitter(0, 2, 0.4)]
    return [(m.coherent(1.5) + m.coherent(-1.5)).unit(), m.basis(0), m.basis(0)], gates, m.n[0]


def kerr_mesh(cutoff):
    m = Modes(3, cutoff)
    layer = [m.beamsplitter(0, 1, 0.6), 0.1 * m.n[1] ** 2, m.beamsplitter(1, 2, 0.9)]
    return [m.coherent(1.5), m.basis(2), m.squeezed(0.3)], 3 * layer, m.n[0]


PROGRAMS = {
    "Kerr interferometer": kerr_interferometer,
    "Cubic gate and sum": cubic_and_sum,
    "Cat and squeezed pair": cat_and_pair,
    "Three-mode Kerr mesh": kerr_mesh,
}


def by_sesolve(h, state):
    options = qutip.Options(atol=1e-10, rtol=1e-8, nsteps=10**6)
    return qutip.sesolve(-h, state, [0, 1], options=options).states[-1]


def by_expm_multiply(h, state):
    return qutip.Qobj(expm_multiply(1j * h.data, state.full()), dims=state.dims)


def run(program, evolve):
    inputs, gates, observable = program
    state = qutip.tensor(inputs)
    for h in gates:
        diagonal = h.data.diagonal()
        if h.data.nnz == numpy.count_nonzero(diagonal):
            state = qutip.Qobj(numpy.exp(1j * diagonal)[:, None] * state.full(), dims=state.dims)
        else:
            state = evolve(h, state)
    return numpy.real(qutip.expect(observable, state))


def seconds(program, evolve):
    def once():
        start = time.process_time()
        run(program, evolve)
        return time.process_time() - start

    return min(once() for _ in range(3))


def compare(ours):
    def agrees(program, evolve):
        return abs(run(program, evolve) - ours["value"]) <= ours["accuracy"]

    def suffices(cutoff):
        return agrees(PROGRAMS[ours["name"]](cutoff), by_expm_multiply)

    ample = next(filter(suffices, range(12, 101, 8)), None)
    if ample is None:
        sys.exit(f"{ours['name']}: QuTiP and Cvq do not agree at any cutoff up to 100.")
    cutoff = next(filter(suffices, range(ample - 6, ample, 2)), ample)
    program = PROGRAMS[ours["name"]](cutoff)
    theirs = min(seconds(program, evolve) for evolve in (by_sesolve, by_expm_multiply) if agrees(program, evolve))
    print(
        f"| {ours['name']} | {len(program[0])} | {cutoff} | {1e3 * theirs:.1f} ms "
        f"| {1e3 * ours['seconds']:.2f} ms | {theirs / ours['seconds']:.1f} |",
        flush=True,
    )


def main():
    project = Path(__file__).parent / "Cvq.Benchmarks"
    command = sys.argv[1:] or ["dotnet", "run", "-c", "Release", "--project", str(project), "--"]
    output = subprocess.run([*command, "programs"], check=True, stdout=subprocess.PIPE, text=True).stdout
    lines = [json.loads(line) for line in output.splitlines() if line.startswith("{")]
    print("| Program | Modes | QuTiP's cutoff | QuTiP | Cvq | Ratio |\n|---|---|---|---|---|---|")
    for ours in lines:
        if ours["name"] in PROGRAMS:
            compare(ours)
    print("", *lines, sep="\n")


if __name__ == "__main__":
    main()
