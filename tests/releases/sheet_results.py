"""What a release made of each of its sheets.

To freeze a release, run this in a checkout of it:

    python -m tests.releases.sheet_results tests/releases/COMMIT > tests/releases/COMMIT/sheets.json
"""

import contextlib
import json
import sys
from pathlib import Path

from tests.releases.interface import ON_A_DATE, printed

RULES = ["--rules", "kr-survey,directemar,directemar-equipment,iacs-survey,canada-tackle"]


def files_to_check(folder):
    """Every vessel file, and every sheet that has no vessel file of the same name."""
    paths = sorted((folder / "sheets").glob("*"))
    return [path.name for path in paths if path.suffix == ".yaml" or not path.with_suffix(".yaml").exists()]


def result_of(name):
    """The exit code, and one line for each finding that applies."""
    (vessel,) = json.loads(printed("check", f"sheets/{name}", *RULES, *ON_A_DATE, "--format", "json"))["vessels"]
    lines = [
        " | ".join(str(finding[key]) for key in ("rule", "subject", "status", "actual", "limit"))
        + f" | {finding['location'].get('cell') or finding['location']['line']}"
        for finding in vessel["findings"]
        if finding["status"] in ("pass", "fail", "review")
    ]
    return {"exit_code": vessel["exit_code"], "findings": sorted(lines)}


if __name__ == "__main__":
    with contextlib.chdir(sys.argv[1]):
        print(json.dumps({name: result_of(name) for name in files_to_check(Path())}, indent=1, ensure_ascii=False))
