"""Audits many files on any executor, and sums each up in a line."""

import os
import signal
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Executor, as_completed
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.api import audit_source, read_source
from seismonorm.errors import SeismonormError
from seismonorm.inference.audit import COMPLIES, FAILS, INCOMPLETE, Audit
from seismonorm.inference.outcomes import ADVISORY, REVIEW, UNKNOWN, VIOLATION
from seismonorm.knowledge.library import Library
from seismonorm.readers import DRAWINGS, SUFFIXES
from seismonorm.review.file import is_review_file

ERROR = "error"
_RANKS = (ERROR, FAILS, INCOMPLETE, COMPLIES)
# A building file may name these, and then they are no buildings of their own.
_ATTACHMENTS = (*DRAWINGS, ".csv")


class Summary(NamedTuple):
    """One file of a stock. The public fields are file, status, name, counts and error."""

    file: str
    # An audit's status, or "error".
    status: str
    name: str = ""
    counts: Mapping[str, int] = {}
    error: str = ""
    # The id and the edition and standing of each norm, and the clause that is violated most often.
    norms: Mapping[str, Any] = {}
    commonest: str = ""
    inputs: Sequence[str] = ()
    report: bytes = b""

    @property
    def rank(self) -> tuple[Any, ...]:
        """The worst sorts first."""
        counts = (-self.counts.get(verdict, 0) for verdict in (VIOLATION, ADVISORY, UNKNOWN, REVIEW))
        return _RANKS.index(self.status), *counts, self.file


class Job(NamedTuple):
    """What to do with each file. It is sent to the workers."""

    norms: tuple[str, ...] = ()
    settings: Mapping[str, Any] = {}
    engine: str = "native"
    rules: tuple[str | Path, ...] = ()
    drawing: Mapping[str, Any] = {}
    # Makes the report on each file, if one is wanted.
    report: Callable[[Audit], bytes] | None = None


@lru_cache(maxsize=1)
def _library(rules: tuple[str | Path, ...], run: bytes) -> Library:
    """Loaded once in each worker. `run` keeps a long-lived worker from using rules that have since changed."""
    return Library(rules)


def _summarise(file: str, job: Job, run: bytes) -> Summary:
    try:
        library = _library(job.rules, run)
        source = read_source(Path(file), library, job.drawing)
        audit = audit_source(source, library, job.norms, job.settings, job.engine)
        clauses = Counter(f"{finding.norm} {finding.clause}" for finding in audit.select(VIOLATION))
        return Summary(
            file,
            audit.status,
            audit.facts.name,
            audit.standing_counts,
            norms={norm.id: (norm.designation, norm.edition, norm.standing) for norm in audit.norms},
            commonest=max(clauses, key=clauses.__getitem__, default=""),
            inputs=[used.path for used in audit.inputs],
            report=job.report(audit) if job.report else b"",
        )
    except SeismonormError as error:
        return Summary(file, ERROR, error=str(error))
    except Exception as error:  # One file must not stop the rest, whatever it sets off.
        return Summary(file, ERROR, error=f"{file}: internal error: {error!r}")


def _on(executor: Executor, files: Sequence[str], job: Job, lost: list[str]) -> Iterator[Summary]:
    run, futures = os.urandom(8), {}
    try:
        for file in files:
            try:
                futures[executor.submit(_summarise, file, job, run)] = file
            except BrokenExecutor:
                lost.append(file)
        for future in as_completed(futures):
            file = futures.pop(future)
            if future.exception():
                lost.append(file)
            else:
                yield future.result()
    finally:
        for future in futures:
            future.cancel()


def _died(file: str) -> Summary:
    return Summary(file, ERROR, error=f"{file}: the worker stopped before it finished; it may have run out of memory")


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _in_own_pool(files: Sequence[str], job: Job, jobs: int) -> Iterator[Summary]:
    from concurrent.futures import ProcessPoolExecutor

    lost: list[str] = []
    pool = ProcessPoolExecutor(min(jobs, len(files)), initializer=_ignore_interrupts)
    try:
        yield from _on(pool, files, job, lost)
    except BaseException:
        # Workers write nothing, so they can be ended at any point.
        for process in list(pool._processes.values()):
            process.kill()
        raise
    finally:
        pool.shutdown(cancel_futures=True)
    # A worker that dies takes the pool with it. Halving what was lost finds the file that is to blame.
    if len(files) == 1:
        yield from map(_died, lost)
    else:
        for half in filter(None, (lost[::2], lost[1::2])):
            yield from _in_own_pool(half, job, jobs)


def find_files(paths: Iterable[str | Path], skip: Path | None = None) -> list[str]:
    """The files named, and those of a supported type in and below the folders named."""
    found = []
    for path in map(Path, paths):
        if not path.is_dir():
            found.append(path)
        for top, folders, names in os.walk(path):
            folders[:] = sorted(n for n in folders if n[0] != "." and Path(top, n).resolve() != skip)
            chosen = (Path(top, name) for name in sorted(names) if not name.startswith((".", "~$")))
            found += [file for file in chosen if file.suffix.lower() in SUFFIXES and file.resolve() != skip]
    return list(dict.fromkeys(str(file) for file in found if not is_review_file(file)))


def summaries(
    files: Sequence[str], job: Job, workers: Executor | int, tick: Callable[[int], Any] = id
) -> Iterator[Summary]:
    """A summary of each file, as it is ready. `tick` is told how many more files are done with."""
    used: set[Path] = set()
    for attachments in (False, True):
        batch = [file for file in files if file.lower().endswith(_ATTACHMENTS) == attachments]
        own = [file for file in batch if not attachments or Path(file).resolve() not in used]
        tick(len(batch) - len(own))
        if not own:
            continue
        lost: list[str] = []
        for summary in _in_own_pool(own, job, workers) if isinstance(workers, int) else _on(workers, own, job, lost):
            used.update(Path(file).resolve() for file in summary.inputs[1:])
            tick(1)
            yield summary
        yield from map(_died, lost)


def check_many(
    paths: Iterable[str | Path],
    *,
    executor: Executor | None = None,
    norms: Iterable[str] = (),
    settings: Mapping[str, Any] | None = None,
    rules: Iterable[str | Path] = (),
) -> list[Summary]:
    """Audit files and folders of files, and return their summaries, the worst first.

    A file that cannot be audited has the status "error". Without an `executor`, a process pool is used.
    """
    files = find_files([paths] if isinstance(paths, str | Path) else paths)
    job = Job(tuple(norms), dict(settings or {}), rules=tuple(rules))
    return sorted(summaries(files, job, executor or os.cpu_count() or 1), key=lambda summary: summary.rank)
