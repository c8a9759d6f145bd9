"""Compares results with expected ones, at the accuracy that the product promises."""
import json
import math
from pathlib import Path
from typing import Any, Iterator, TypeAlias

Result: TypeAlias = dict[str, Any]
Place: TypeAlias = tuple[Any, ...]

ABSOLUTE = {"correlation": 1e-9, "synchrony": 1e-9, "partition": 1e-9, "m1": 1e-9, "blame": 1e-9, "pulse": 1e-6}
RELATIVE = {"resilience": 1e-7, "params": 1e-12}


def read_results(path: Path) -> list[Result]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def differences(expected: list[Result], actual: list[Result]) -> Iterator[str]:
    """Keys that only the actual results have are no difference."""
    if len(actual) != len(expected):
        yield f"{len(actual)} results for {len(expected)} scenarios"
        return
    for wanted, given in zip(expected, actual):
        found = dict(leaves(given))
        for place, value in leaves(wanted):
            got = found.get(place, "missing")
            numbers = all(isinstance(v, (int, float)) for v in (value, got))
            if not (abs(got - value) <= tolerance(wanted, place, value) if numbers else got == value):
                yield f"scenario {wanted['scenario']} {'/'.join(map(str, place))}: expected {value}, got {got}"


def leaves(node: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    if isinstance(node, (dict, list)):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(child, (*place, key))
    else:
        yield place, node


def tolerance(expected: Result, place: Place, value: float) -> float:
    name = "synchrony" if any("synchrony" in str(key) for key in place) else place[0]
    if name in ABSOLUTE:
        return ABSOLUTE[name] * max(1, abs(value))
    if name == "covariance":
        value = math.sqrt(abs(expected[name][place[1]][place[1]] * expected[name][place[2]][place[2]]))
    elif name in ("jacobian", "net_effects"):
        value = max(abs(entry) for entry in expected[name][place[1]])
    return RELATIVE.get(name, 1e-9) * abs(value) + 1e-28
