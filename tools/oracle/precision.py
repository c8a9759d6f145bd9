"""Numbers and matrices of 60 digits."""
from typing import Any, TypeAlias

import mpmath as mp
import numpy as np
from numpy.typing import NDArray

mp.mp.dps = 60

# mpmath has no type stubs.
Real: TypeAlias = Any
Matrix: TypeAlias = Any
Doubles: TypeAlias = NDArray[np.float64]


def num(x: Any) -> Real:
    """Takes text too, since PyYAML reads 1e-3 as text. The value is the double that the product reads."""
    return x if isinstance(x, mp.mpf) else mp.mpf(float(x))


def doubles(A: Matrix) -> Doubles:
    return np.array(A.tolist(), float)


def restricted(A: Matrix, kept: list[int]) -> Matrix:
    return A if len(kept) == A.rows else mp.matrix([[A[p, q] for q in kept] for p in kept])
