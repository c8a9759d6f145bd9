"""The oracle must still give the references that the engine's tests rely on."""
import unittest
from pathlib import Path

from comparison import differences, read_results
from results import results

REFERENCES = Path(__file__).resolve().parents[2] / "engine/src/test/resources/reference"
QUICK_STUDIES = [
    "chains/predator-starves",
    "chains/partition",
    "feeding/bioenergetic-chain",
    "feeding/survivors",
    "mechanisms/coexistence",
    "mechanisms/prey-flee-predators",
    "webs/awkward-jacobians",
    "webs/observed-biomass",
]


class OracleTest(unittest.TestCase):
    def test_reproduces_the_references(self) -> None:
        for name in QUICK_STUDIES:
            with self.subTest(name):
                expected = read_results(REFERENCES / f"{name}.expected.jsonl")
                self.assertEqual(list(differences(expected, list(results(REFERENCES / f"{name}.yaml")))), [])

    def test_comparison_draws_the_line_at_the_tolerance(self) -> None:
        expected = [{"scenario": 1, "biomass": [2.0]}]
        for biomass, count in ([2 + 1e-9], 0), ([2 + 3e-9], 1), ([float("nan")], 1), ([None], 1), ([], 1):
            with self.subTest(biomass):
                self.assertEqual(len(list(differences(expected, [{"scenario": 1, "biomass": biomass}]))), count)
        self.assertEqual(list(differences(expected, [])), ["0 results for 1 scenarios"])
