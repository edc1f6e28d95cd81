"""Runs the driver as a user does, on loopback. STARLANG names the binary that stands behind the checker."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from distributed import LocalCluster

HERE = Path(__file__).resolve().parent
STARLANG = Path(os.environ.get("STARLANG", HERE / "../../target/debug/starlang")).resolve()
NAMES = ["a/app", "b/app", "c", "d", "e", "f"]

# A file in a checkout makes its next scan go wrong, once.
CHECKER = f"""#!/bin/sh
if rm kill-worker 2>/dev/null; then kill -9 $PPID; exit 1; fi
if rm fail 2>/dev/null; then echo broken >&2; exit 2; fi
exec '{STARLANG}' scan "$@"
"""


@pytest.fixture
def fleet(tmp_path):
    for lines, name in enumerate(NAMES):
        (tmp_path / name).mkdir(parents=True)
        (tmp_path / name / "app.py").write_text("from flask import request\n" + "eval(request.args['x'])\n" * lines)
    (tmp_path / "list").write_text("\n".join(NAMES))
    (tmp_path / "checker").write_text(CHECKER)
    return tmp_path


def drive(fleet, *options, status=0):
    command = [sys.executable, HERE / "starlang_fleet.py", "checker", "list", "reports", *options]
    done = subprocess.run(command, cwd=fleet, capture_output=True, text=True, timeout=300, check=False)
    assert done.returncode == status, done.stderr
    return done


def reports(fleet):
    rows = [line.split("\t") for line in (fleet / "reports/index.tsv").read_text().splitlines()]
    return [(fleet / "reports" / name).read_bytes() for _, state, name in rows if state == "ok"]


def serial(fleet):
    command = [STARLANG, "scan", "--format=json", "--exit-zero", "--no-cache"]
    found = [subprocess.check_output(command, cwd=fleet / name) for name in NAMES]
    assert len(set(found)) == len(NAMES)
    return found


def test_a_killed_worker_and_a_failed_try_change_nothing(fleet):
    mishaps = [fleet / "c/kill-worker", fleet / "d/fail"]
    for mishap in mishaps:
        mishap.touch()
    assert drive(fleet, "--workers=2").stdout == "6 scanned, 0 done before, 0 failed\n"
    assert not any(mishap.exists() for mishap in mishaps)
    assert reports(fleet) == serial(fleet)


def test_failures_are_named_and_a_second_run_does_only_them(fleet):
    (fleet / "d/fail").touch()
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        options = ["--scheduler", cluster.scheduler_address, "--retries=0"]
        assert f"failed {fleet / 'd'}: exit status 2: broken" in drive(fleet, *options, status=2).stderr
        assert len(reports(fleet)) == len(NAMES) - 1
        assert drive(fleet, *options).stdout == "1 scanned, 5 done before, 0 failed\n"
    assert reports(fleet) == serial(fleet)

    (fleet / "checker").write_text(CHECKER + "# with other rules\n")
    assert "reports of another checker" in drive(fleet, status=2).stderr


def test_an_empty_list_is_an_error(fleet):
    (fleet / "list").write_text("# none yet\n")
    assert "names no checkout" in drive(fleet, status=2).stderr
