"""Runs seeded random studies through the oracle and the product, and reports where they differ."""
import argparse
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import yaml

from comparison import differences, read_results
from random_studies import OUTPUTS, RandomStudy

ORACLE = Path(__file__).resolve().parent
PROJECT = ORACLE.parents[1]


class Verdict(NamedTuple):
    status: str
    faults: list[str]


def main() -> int:
    options = parse_options()
    subprocess.run([options.launcher.absolute(), "--help"], stdout=subprocess.DEVNULL)  # builds, with no time limit
    counts: Counter[str] = Counter()
    faulty = 0
    for number in range(1, options.count + 1):
        name = f"seed-{options.seed}-study-{number}"
        with tempfile.TemporaryDirectory() as folder:
            study = Path(folder, f"{name}.yaml")
            content = RandomStudy(name).draw(options.outputs, not options.no_initial)
            study.write_text(yaml.safe_dump(content, default_flow_style=None, sort_keys=False, width=120))
            verdict = judge(study, options.launcher, options.timeout)
            counts[verdict.status] += 1
            if verdict.faults:
                faulty += 1
                shutil.copytree(folder, options.keep, dirs_exist_ok=True)
                print(f"{options.keep / study.name}: {verdict.status}", *verdict.faults, sep="\n  ", flush=True)
    for status, count in sorted(counts.items()):
        print(f"{count:5d}  {status}")
    print(f"{options.count - faulty} of {options.count} studies match")
    return 1 if faulty else 0


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, help="the number of studies")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--outputs", type=lambda names: names.split(","), default=OUTPUTS, metavar="A,B",
                        help=f"asked for where they apply (default: {', '.join(OUTPUTS)})")
    parser.add_argument("--no-initial", action="store_true", help="draw no study with the key `initial`")
    parser.add_argument("--launcher", type=Path, default=PROJECT / "trophic", help="default: this project's")
    parser.add_argument("--keep", type=Path, default=PROJECT / "target/cross-check", metavar="FOLDER",
                        help="gets the studies that do not match, with both results (default: target/cross-check)")
    parser.add_argument("--timeout", type=float, default=60, metavar="SECONDS",
                        help="for each run of the oracle or the product (default: 60)")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("the count must be at least 1")
    if unknown := set(options.outputs) - set(OUTPUTS):
        parser.error(f"unknown outputs: {', '.join(sorted(unknown))}")
    if not options.launcher.is_file():
        parser.error(f"no launcher at {options.launcher}")
    return options


def judge(study: Path, launcher: Path, timeout: float) -> Verdict:
    out = study.with_suffix(".actual.jsonl")
    product_fault = run("product", [launcher.absolute(), "run", study, "--out", out], timeout)
    oracle_fault = run("oracle", [sys.executable, ORACLE, study], timeout)
    if stopped := [fault for fault in (oracle_fault, product_fault) if fault]:
        return Verdict(", ".join(fault.status for fault in stopped), [line for v in stopped for line in v.faults])
    expected, actual = read_results(study.with_suffix(".expected.jsonl")), read_results(out)
    status = expected[0]["status"]
    if actual and actual[0]["status"] != status:
        return Verdict(f"differ: oracle {status}, product {actual[0]['status']}",
                       [f"the product's message: {actual[0].get('message')}"])
    faults = list(differences(expected, actual))
    return Verdict(f"{'differ' if faults else 'match'}: {status}", faults)


def run(name: str, command: list[str | Path], timeout: float) -> Verdict | None:
    """What went wrong, if anything."""
    try:
        process = subprocess.run(command, capture_output=True, text=True, timeout=timeout)
    except subprocess.TimeoutExpired:
        return Verdict(f"{name} timed out", [f"the {name} gave no answer in {timeout:g} s"])
    if process.returncode:
        return Verdict(f"{name} crashed or refused",
                       [f"the {name}'s exit status is {process.returncode}", *process.stderr.splitlines()[-6:]])
    return None


if __name__ == "__main__":
    sys.exit(main())
