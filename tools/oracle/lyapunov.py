"""Solves J C + C Jᵀ + Q = 0."""
from typing import Iterator

import mpmath as mp
import numpy as np
from scipy.linalg import solve_continuous_lyapunov

from precision import Matrix, doubles

MAX_DIRECT_SIZE = 12
MAX_REFINEMENTS = 20


def lyapunov(J: Matrix, Qs: list[Matrix]) -> Iterator[Matrix]:
    return direct(J, Qs) if J.rows <= MAX_DIRECT_SIZE else (refined(J, Q) for Q in Qs)


def direct(J: Matrix, Qs: list[Matrix]) -> Iterator[Matrix]:
    """One linear system for the entries of a triangle."""
    n = J.rows
    pairs = [(i, j) for i in range(n) for j in range(i + 1)]
    at = {pair: k for k, (i, j) in enumerate(pairs) for pair in ((i, j), (j, i))}
    K = mp.zeros(len(pairs))
    for k, (i, j) in enumerate(pairs):
        for m in range(n):
            K[k, at[m, j]] += J[i, m]
            K[k, at[i, m]] += J[j, m]
    LU, pivots = mp.mp.LU_decomp(K)
    for Q in Qs:
        x = mp.mp.U_solve(LU, mp.mp.L_solve(LU, mp.matrix([-Q[i, j] for i, j in pairs]), pivots))
        yield mp.matrix([[x[at[i, j]] for j in range(n)] for i in range(n)])


def refined(J: Matrix, Q: Matrix) -> Matrix:
    """SciPy's solution, corrected against a 60-digit residual until 30 digits stand."""
    C = mp.zeros(J.rows)
    for _ in range(MAX_REFINEMENTS):
        product = J * C
        step = solve_continuous_lyapunov(doubles(J), -doubles(product + product.T + Q))
        C += mp.matrix(((step + step.T) / 2).tolist())
        if np.all(np.abs(np.diag(step)) <= 1e-30 * np.abs(np.diag(doubles(C)))):
            return C
    raise ArithmeticError("the reference solution did not converge")
