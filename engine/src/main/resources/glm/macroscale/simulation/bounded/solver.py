"""Solves a macroscale model between two walls, by Legendre polynomials. Written by glm.

Prints a line for each point: its coordinates, and then the amplitude at the final time.
"""

import numpy
from numpy.polynomial import legendre
from scipy.linalg import block_diag, lu_factor, lu_solve

WALLS, NORMAL = @WALLS@, @NORMAL@  # where the conditions hold, and along which coordinate
STARTS, ENDS = @STARTS@, @ENDS@  # of any other coordinates, which are periodic
POLYNOMIALS = @POLYNOMIALS@
DURATION = @DURATION@

# A term is a coefficient, and the orders of a derivative in time, across the walls and along them.
# The terms of the equation add up to zero.
EQUATION = @EQUATION@

# At the lower wall (-1) or the upper (1), each condition's terms and its entry of data add up to zero.
CONDITIONS = [
@CONDITIONS@
]

# For each wave along the walls, the polynomials in the amplitude and in any lower time derivatives.
INITIAL = [
@INITIAL@
]


@DATA@


def matrices(wave, states):
    """Gives M and L in M y' = L y + data. The conditions take the last rows."""
    n, free = POLYNOMIALS, POLYNOMIALS - len(CONDITIONS)
    slope = numpy.zeros((n, n))
    slope[:-1] = legendre.legder(numpy.eye(n), scl=2 / (WALLS[1] - WALLS[0]))
    parts = [(numpy.eye(n)[:free], EQUATION)]
    parts += [(legendre.legvander(end, n - 1), terms) for end, terms in CONDITIONS]
    by_time, row = numpy.zeros((states + 1, n, n), complex), 0
    for test, terms in parts:
        for weight, time, across, along in terms:
            operator = test @ numpy.linalg.matrix_power(slope, across)
            by_time[time, row : row + len(test)] += weight * numpy.prod((1j * wave) ** along) * operator
        row += len(test)
    stiffness = numpy.vstack([numpy.eye(n * states)[n:], numpy.hstack(by_time[:-1])])
    return block_diag(numpy.eye(n * (states - 1)), -by_time[-1]), stiffness


def march(mass, stiffness, state, forcing, duration, steps):
    """Takes equal steps of the implicit method Radau IIA, which allows a singular M."""
    nodes = numpy.array([4 - 6**0.5, 4 + 6**0.5, 10]) / 10
    powers = numpy.vander(nodes, 4, increasing=True)
    step = duration / steps
    weights = step * (powers[:, 1:] / [1, 2, 3]) @ numpy.linalg.inv(powers[:, :3])
    system = numpy.kron(numpy.eye(3), mass) - numpy.kron(weights, stiffness)
    scales = abs(system).max(axis=1)
    factors = lu_factor(system / scales[:, None])
    for done in range(steps):
        target = numpy.tile(stiffness @ state, (3, 1))
        target[:, -len(CONDITIONS) :] += [forcing((done + node) * step) for node in nodes]
        state = state + weights[-1] @ lu_solve(factors, target.ravel() / scales).reshape(3, -1)
    return state[:POLYNOMIALS]


def solve(duration=DURATION):
    """Gives the coordinates of a grid, and the amplitude on it after a time."""
    count = 4 * max([abs(n) for numbers, _ in INITIAL for n in numbers], default=0) + 8
    lengths = numpy.subtract(ENDS, STARTS)
    lines = [numpy.linspace(a, b, count, endpoint=False) for a, b in zip(STARTS, ENDS)]
    lines.insert(NORMAL, numpy.linspace(*WALLS, 65))
    grid = numpy.meshgrid(*lines, indexing="ij")
    wall = [axis.take([0], NORMAL) for i, axis in enumerate(grid) if i != NORMAL]
    amplitude = 0
    for numbers, states in INITIAL:
        wave = 2 * numpy.pi * numpy.array(numbers) / lengths
        shape = numpy.exp(1j * sum(k * (y - a) for k, y, a in zip(wave, wall, STARTS)))

        def forcing(time):
            return [numpy.mean(datum / shape) for datum in data(time, *wall)]

        start = numpy.concatenate([numpy.pad(state, (0, POLYNOMIALS - len(state))) for state in states])
        system, final = matrices(wave, len(states)), numpy.inf
        for steps in 100 * 2 ** numpy.arange(8):  # until the steps are short enough
            before, final = final, march(*system, start, forcing, duration, steps)
            if abs(final - before).max() <= 1e-7 * max(abs(final).max(), abs(start).max()):
                break
        amplitude = amplitude + shape * legendre.legval(numpy.interp(grid[NORMAL], WALLS, [-1, 1]), final)
    return grid, [numpy.real_if_close(amplitude, 1e8)]


if __name__ == "__main__":
    grid, amplitudes = solve()
    for row in zip(*[numpy.ravel(column) for column in [*grid, *amplitudes]]):
        print(*[f"{entry:.8g}" for entry in row])
