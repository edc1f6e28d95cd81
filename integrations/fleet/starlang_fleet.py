"""Runs a StarLang checker over many checkouts on Dask, and keeps one report for each."""

import argparse
import hashlib
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from distributed import Client, LocalCluster, Worker, WorkerPlugin, as_completed, get_worker


class FleetError(Exception):
    """Something that the user can put right."""


class Checker(WorkerPlugin):
    """Puts the executable on every worker, also on one that joins or restarts later."""

    def __init__(self, executable: bytes) -> None:
        self.executable = executable
        self.name = f"starlang-{hashlib.sha256(executable).hexdigest()}"

    def setup(self, worker: Worker) -> None:
        write_whole(Path(worker.local_directory, self.name), self.executable, mode=0o700)


@dataclass(frozen=True)
class Job:
    """What a worker needs to scan any checkout."""

    checker: str
    format: str
    timeout: float

    def scan(self, checkout: str) -> bytes:
        executable = Path(get_worker().local_directory, self.checker)
        command = [str(executable), "--format", self.format, "--exit-zero", "--no-cache", "--jobs", "1"]
        done = subprocess.run(command, cwd=checkout, capture_output=True, timeout=self.timeout, check=False)
        if done.returncode != 0:
            raise RuntimeError(f"exit status {done.returncode}: {done.stderr.decode(errors='replace')[-500:]}")
        return done.stdout


def write_whole(path: Path, data: bytes, mode: int = 0o644) -> None:
    """An interruption leaves the old file or the new one, so a report that exists is complete."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    draft.write_bytes(data)
    draft.chmod(mode)
    draft.replace(path)


def read_checkouts(listing: Path) -> list[str]:
    lines = (line.strip() for line in listing.read_text(encoding="utf-8-sig").splitlines())
    checkouts = [os.path.abspath(listing.parent / line) for line in lines if line and not line.startswith("#")]
    if not checkouts:
        raise FleetError(f"{listing} names no checkout")
    return list(dict.fromkeys(checkouts))


def report_name(checkout: str, suffix: str) -> str:
    """The hash keeps apart checkouts whose folders have one name."""
    name = re.sub(r"[^A-Za-z0-9_-]", "_", Path(checkout).name)[:100]
    return f"{name}-{hashlib.sha256(checkout.encode()).hexdigest()[:12]}.{suffix}"


def claim(reports: Path, checker: Checker) -> None:
    """Refuses to resume among the reports of another checker, which would pass for this one's."""
    reports.mkdir(parents=True, exist_ok=True)
    stamp = reports / ".checker"
    if stamp.exists() and stamp.read_text() != checker.name:
        raise FleetError(f"{reports} holds the reports of another checker; name a new folder")
    write_whole(stamp, checker.name.encode())


@contextmanager
def connect(scheduler: str | None, workers: int | None) -> Iterator[Client]:
    with ExitStack() as stack:
        cluster = scheduler or stack.enter_context(
            LocalCluster(n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
        )
        yield stack.enter_context(Client(cluster))


def scan_all(client: Client, job: Job, wanted: dict[str, Path], retries: int) -> dict[str, str]:
    """Writes each checkout's report as it arrives, and gives the reason for each that failed."""
    pending = {client.submit(job.scan, checkout, retries=retries, pure=False): checkout for checkout in wanted}
    failures = {}
    for future in as_completed(list(pending)):
        checkout = pending.pop(future)
        try:
            report = future.result()
        except Exception as error:  # noqa: BLE001 - whatever stops one scan must not stop the others
            failures[checkout] = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", str(error)).split())
        else:
            write_whole(wanted[checkout], report)
        future.release()
    return failures


def run(options: argparse.Namespace) -> int:
    checker = Checker(options.checker.read_bytes())
    checkouts = read_checkouts(options.checkouts)
    claim(options.reports, checker)
    reports = {checkout: options.reports / report_name(checkout, options.format) for checkout in checkouts}
    wanted = {checkout: report for checkout, report in reports.items() if not report.exists()}
    failures: dict[str, str] = {}
    if wanted:
        with connect(options.scheduler, options.workers) as client:
            client.register_plugin(checker)
            failures = scan_all(client, Job(checker.name, options.format, options.timeout), wanted, options.retries)

    rows = (
        f"{checkout}\tfailed\t{failures[checkout]}\n" if checkout in failures else f"{checkout}\tok\t{report.name}\n"
        for checkout, report in reports.items()
    )
    write_whole(options.reports / "index.tsv", "".join(rows).encode())
    for checkout, reason in sorted(failures.items()):
        print(f"failed {checkout}: {reason}", file=sys.stderr)
    print(f"{len(wanted) - len(failures)} scanned, {len(reports) - len(wanted)} done before, {len(failures)} failed")
    return 2 if failures else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checker", type=Path, help="what `starlang build` made")
    parser.add_argument("checkouts", type=Path, help="a file with one folder on each line")
    parser.add_argument("reports", type=Path, help="the folder that receives the reports")
    parser.add_argument("--format", choices=["json", "sarif"], default="json")
    cluster = parser.add_mutually_exclusive_group()
    cluster.add_argument("--scheduler", metavar="ADDRESS", help="a Dask scheduler to use in place of a local cluster")
    cluster.add_argument("--workers", type=int, metavar="N", help="local workers (default: one for each core)")
    parser.add_argument("--retries", type=int, default=2, metavar="N", help="for a scan that fails (default: 2)")
    parser.add_argument("--timeout", type=float, default=3600, metavar="SECONDS", help="for one scan (default: 3600)")
    options = parser.parse_args()
    if options.workers is not None and options.workers < 1:
        parser.error("--workers must be at least 1")
    try:
        return run(options)
    except (FleetError, OSError, UnicodeError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("interrupted; the same command goes on from here", file=sys.stderr)
        return 130


if __name__ == "__main__":
    sys.exit(main())
