"""Studies that several tests use."""

import uuid

import numpy as np
import pandas as pd


def chain(**keys):
    """Two levels in two patches, with the dispersal rate $d and a name of its own."""
    return {
        "name": f"Python client {uuid.uuid4()}",
        "model": {"kind": "food-chain", "levels": 2, "ea": 2, "ma": 1},
        "landscape": {"patches": 2},
        "dispersal": {"rate": "$d"},
        "noise": [{"species": 1, "patch": 1}],
        "outputs": ["synchrony", "cv"],
        **keys,
    }


def rates(points):
    return {"d": {"from": 0.01, "to": 100, "points": points, "scale": "log"}}


def assert_identical(actual, expected):
    """Bit for bit, which also tells 0.0 from -0.0."""
    if not actual.equals(expected):
        pd.testing.assert_frame_equal(actual, expected, check_exact=True)  # slow, but says where they differ
    assert bits(actual.select_dtypes(float).fillna(1)) == bits(expected.select_dtypes(float).fillna(1))


def bits(numbers):
    return np.asarray(numbers, dtype=float).tobytes()
