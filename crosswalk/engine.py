"""Run the compiled rules over one record, and give every source field a fate. No I/O."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from operator import itemgetter
from typing import Literal

from crosswalk import handlers
from crosswalk.errors import UsageError
from crosswalk.job import Job
from crosswalk.outcome import Outcome
from crosswalk.record import OTHER_FORMAT, Format, Record
from crosswalk.rules.book import Book, Profile, read_profile
from crosswalk.rules.fields import FieldRules

Unmapped = Literal["keep", "drop"]

_TAG, _FIELD = itemgetter(0), itemgetter(0, 1)


@dataclass(frozen=True, slots=True)
class Options:
    """All that decides what an engine does. Small and picklable: send this to workers, not the engine."""

    to: Format
    profiles: tuple[Profile, ...] = ()
    unmapped: Unmapped = "keep"
    holdings: bool = False

    def reversed(self) -> Options:
        return replace(self, to=OTHER_FORMAT[self.to], unmapped="drop", holdings=False)


def options_for(
    to: str, profiles: Iterable[str | os.PathLike[str]] = (), unmapped: str = "keep", *, holdings: bool = False
) -> Options:
    """Check a user's arguments and read the profiles."""
    if to not in ("marc21", "unimarc"):
        raise UsageError(f"Cannot convert to {to!r}: choose 'marc21' or 'unimarc'.")
    if unmapped not in ("keep", "drop"):
        raise UsageError(f"unmapped must be 'keep' or 'drop', not {unmapped!r}.")
    if holdings and to != "marc21":
        raise UsageError("Holdings records can only be written when converting to MARC 21.")
    names = [profiles] if isinstance(profiles, str | os.PathLike) else profiles
    return Options(
        "marc21" if to == "marc21" else "unimarc",
        tuple(map(read_profile, names)),
        "keep" if unmapped == "keep" else "drop",
        holdings,
    )


class Engine:
    """The rules of one direction, compiled. Safe to share between threads."""

    def __init__(self, options: Options, book: Book) -> None:
        self.options = options
        self.book = book
        directions = book.directions(options.to)
        self.handlers = [handlers.build(d, book, options) for d in directions if d.kind == "handler"]
        claims = {tag for handler in self.handlers for tag in handler.claims}
        self.field_rules = FieldRules([d for d in directions if d.kind == "field"], claims, book, options.to)
        steps = [step for handler in self.handlers for step in handler.steps]
        steps.append((handlers.FIELD_RULES, self.field_rules.apply))
        self._steps = [function for _, function in sorted(steps, key=_TAG)]

    def run(self, *jobs: Job) -> None:
        """Each step over all the jobs in turn, which keeps its code in the processor's cache and saves a sixth."""
        for step in self._steps:
            for job in jobs:
                step(job)
        for job in jobs:
            job.out.sort(key=_TAG)

    def convert(self, record: Record, holdings: Sequence[Record] = ()) -> Outcome:
        """`holdings` are the MARC 21 holdings records to fold in. The source records are left unchanged."""
        return self.convert_all([record], [holdings])[0]

    def convert_all(self, records: Iterable[Record], holdings: Iterable[Sequence[Record]]) -> list[Outcome]:
        jobs = list(map(Job, records, holdings))
        self.run(*jobs)
        return [
            Outcome(
                Record(job.leader, [*map(_FIELD, job.out)]),
                job.notes,
                job.fates,
                job.form,
                job.holdings_out,
                job.copies_in,
                job.copies_out,
            )
            for job in jobs
        ]


@lru_cache(maxsize=16)
def engine_for(options: Options) -> Engine:
    """Compiled once a process."""
    book = Book(options.profiles)
    engine = Engine(options, book)
    if options.profiles:
        from crosswalk.examples import examples_of

        # A mistake in the half of a profile that this run does not use is still worth knowing of now.
        Engine(options.reversed(), book)
        book.check_tables_used()
        for rule in book.rules.values():
            list(examples_of(rule))
    return engine
