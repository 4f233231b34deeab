"""One pymarc record in, one result out. No I/O."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass

import pymarc

from crosswalk.engine import Unmapped, engine_for, options_for
from crosswalk.errors import CrosswalkError, UsageError
from crosswalk.findings import Finding, Note, finding
from crosswalk.identify import identify, repair
from crosswalk.io import Parsed
from crosswalk.io.pymarc_bridge import from_pymarc, to_pymarc
from crosswalk.reader import ReadRecord
from crosswalk.record import Format
from crosswalk.route import Conversion, Upgrade, as_record_error


@dataclass(frozen=True, slots=True)
class Result:
    """A new record, and what was lost, guessed or repaired on the way to it."""

    record: pymarc.Record
    findings: list[Finding]


class Converter:
    """Converts records to one format. Safe to share between threads, and picklable.

    Profiles are read and checked here, so a mistake raises `RuleError` before any record is converted.
    """

    def __init__(
        self, to: Format, profiles: Iterable[str | os.PathLike[str]] = (), *, unmapped: Unmapped = "keep"
    ) -> None:
        self._options = options_for(to, profiles, unmapped)
        engine_for(self._options)

    def convert(self, record: pymarc.Record) -> Result:
        """Leaves `record` unchanged. Raises `RecordError` for one that cannot be converted."""
        return _result(Conversion(self._options), record)

    def __repr__(self) -> str:
        options = self._options
        return f"Converter({options.to!r}, {[p.file for p in options.profiles]!r}, unmapped={options.unmapped!r})"


def convert(
    record: pymarc.Record, to: Format, profiles: Iterable[str | os.PathLike[str]] = (), *, unmapped: Unmapped = "keep"
) -> Result:
    """Convert one record to "marc21" or "unimarc", leaving it unchanged."""
    return Converter(to, profiles, unmapped=unmapped).convert(record)


def upgrade(record: pymarc.Record) -> Result:
    """Recode one record's form of item to current practice, leaving it unchanged."""
    return _result(Upgrade(), record)


def _result(route: Conversion | Upgrade, source: pymarc.Record) -> Result:
    if not isinstance(source, pymarc.Record):
        raise UsageError(f"Expected a pymarc.Record, not {type(source).__name__}.")
    number = source.number_in_file if isinstance(source, ReadRecord) else None
    notes: list[Note] = list(source.reading_notes) if isinstance(source, ReadRecord) else []
    try:
        record = from_pymarc(source, notes)
        format, kind = identify(record)
        repair(record, format, notes)
        parsed = Parsed(record, format, kind, notes)
        outcome = route(parsed)
        result = to_pymarc(outcome.record, route.format_of_result(parsed))
    except CrosswalkError:
        raise
    except Exception as error:
        raise as_record_error(error) from error
    record_id = record.id
    return Result(result, [finding(note, number, record_id) for note in notes + outcome.notes])
