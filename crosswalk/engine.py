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
from crosswalk.examples import examples_of
from crosswalk.job import Job
from crosswalk.outcome import Outcome
from crosswalk.record import OTHER_FORMAT, Format, Record
from crosswalk.rules.book import Book, Profile, read_profile
from crosswalk.rules.fields import FieldRules

Unmapped = Literal["keep", "drop"]

_TAG = itemgetter(0)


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

    def run(self, job: Job) -> Job:
        for step in self._steps:
            step(job)
        job.out.sort(key=_TAG)
        return job

    def convert(self, record: Record, holdings: Sequence[Record] = ()) -> Outcome:
        """`holdings` are the MARC 21 holdings records to fold in. The source records are left unchanged."""
        job = self.run(Job(record, holdings))
        result = Record(job.leader, [(tag, text) for tag, text, _, _ in job.out])
        return Outcome(result, job.notes, job.fates, job.form, job.holdings_out, job.copies_in, job.copies_out)


@lru_cache(maxsize=16)
def engine_for(options: Options) -> Engine:
    """Compiled once a process."""
    book = Book(options.profiles)
    engine = Engine(options, book)
    if options.profiles:
        # A mistake in the half of a profile that this run does not use is still worth knowing of now.
        Engine(options.reversed(), book)
        book.check_tables_used()
        for rule in book.rules.values():
            list(examples_of(rule))
    return engine
