"""Measures each speed target beside its yardstick: `python -m tests.benchmarks [--fleet N]`. Needs Linux."""

import argparse
import compileall
import os
import platform
import tempfile
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main():
    from tests.benchmarks import in_process, whole_process
    from tests.support import ROOT

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fleet", type=int, default=10_000, help="vessels in the larger fleet")
    size = parser.parse_args().fleet
    # As an installed package has it, like the libraries that it is timed against.
    compileall.compile_dir(ROOT / "rulecheck", quiet=1)
    print(f"Python {platform.python_version()}, {len(os.sched_getaffinity(0))} cores\n")
    print("| Measure | rulecheck | Yardstick | Ratio | Target | Met |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        sheets, fleets = whole_process.gaugings(Path(folder)), whole_process.fleets(Path(folder), size)
        for rows in (whole_process.start_up(), in_process.rows(), sheets, fleets):
            for row in rows:
                print(row, flush=True)


main()
