"""Solves a macroscale model on a periodic domain, by Fourier modes. Written by glm.

Prints a line for each point: its coordinates, and then the amplitudes at the final time.
"""

import numpy
from scipy.integrate import solve_ivp

AMPLITUDES, STATES = @AMPLITUDES@, @STATES@
STARTS, ENDS = @STARTS@, @ENDS@
HIGHEST = @HIGHEST@  # the most wavelengths kept along each direction
DURATION = @DURATION@

# The states are the amplitudes, any lower derivatives of them in time, and any memories of sources.
# After the time and the coordinates, each argument of rates is a state with some derivatives in space.
ARGUMENTS = @ARGUMENTS@

# The initial states: the wavelengths of a wave along each direction, and its weight in each.
INITIAL = [
@INITIAL@
]


@RATES@


def solve(duration=DURATION):
    """Gives the coordinates of a grid, and the amplitudes on it after a time."""
    shape = tuple(3 * n + 8 for n in HIGHEST)  # the spare points keep products from aliasing
    numbers = numpy.meshgrid(*[numpy.fft.fftfreq(n, 1 / n).round() for n in shape], indexing="ij")
    lengths = numpy.subtract(ENDS, STARTS)
    lines = [numpy.linspace(a, b, n, endpoint=False) for a, b, n in zip(STARTS, ENDS, shape)]
    grid = numpy.meshgrid(*lines, indexing="ij")
    slopes = [2j * numpy.pi * n / length for n, length in zip(numbers, lengths)]
    kept = numpy.all([abs(n) <= most for n, most in zip(numbers, HIGHEST)], axis=0)

    def values(weights, orders=()):
        spectrum = numpy.zeros(shape, complex)
        spectrum[kept] = weights
        for slope, order in zip(slopes, orders):
            spectrum = spectrum * slope**order
        return numpy.fft.ifftn(spectrum, norm="forward")

    def derivative(time, flat):
        states = flat.reshape(STATES, -1)
        changes = rates(time, *grid, *[values(states[state], orders) for state, orders in ARGUMENTS])
        spectra = [numpy.fft.fftn(rate + numpy.zeros(shape), norm="forward") for rate in changes]
        return numpy.concatenate([numpy.asarray(spectrum)[kept] for spectrum in spectra])

    start = numpy.zeros((STATES, *shape), complex)
    for wave, weights in INITIAL:
        start[(slice(None), *wave)] = weights
    flat = numpy.concatenate([numpy.asarray(state)[kept] for state in start])
    # The implicit method takes stiff models, but its Jacobian is dense.
    method = "BDF" if flat.size < 1000 else "DOP853"
    run = solve_ivp(derivative, (0, duration), flat, method, [duration], rtol=1e-9, atol=1e-12)
    if not run.success:
        raise SystemExit(run.message)
    final = run.y[:, -1].reshape(STATES, -1)[:AMPLITUDES]
    return grid, [numpy.real_if_close(values(state), 1e8) for state in final]


if __name__ == "__main__":
    grid, amplitudes = solve()
    for row in zip(*[numpy.ravel(column) for column in [*grid, *amplitudes]]):
        print(*[f"{entry:.8g}" for entry in row])
