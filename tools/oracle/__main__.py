"""Solves studies in 60-digit arithmetic, and writes STUDY.expected.jsonl beside each."""
import argparse
import json
from pathlib import Path

from results import results


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/oracle", description=__doc__)
    parser.add_argument("studies", nargs="+", type=Path, metavar="STUDY.yaml")
    for study in parser.parse_args().studies:
        lines = [json.dumps(result) + "\n" for result in results(study)]  # a crash must not leave half a reference
        study.with_suffix(".expected.jsonl").write_text("".join(lines))


if __name__ == "__main__":
    main()
