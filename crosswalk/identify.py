"""Tell a record's format and kind from its content."""

from __future__ import annotations

from typing import Literal

from crosswalk.findings import Note
from crosswalk.record import Format, Record

RecordKind = Literal["bibliographic", "holdings", "authority", "other"]


def identify(record: Record) -> tuple[Format | None, RecordKind]:
    tags = {tag for tag, _ in record.fields}
    format: Format | None = "marc21" if "245" in tags else "unimarc" if tags & {"200", "101"} else None
    if format == "unimarc":
        return format, "authority" if record.leader[6] in "xyz" else "bibliographic"
    if record.leader[6] in "uvxyz":
        return "marc21", "authority" if record.leader[6] == "z" else "holdings"
    return format, "bibliographic"


def repair(record: Record, format: Format | None, notes: list[Note]) -> None:
    """Turn stand-ins for a blank into blanks, in place."""
    record.leader = record.leader.replace("#", " ")


def declare_utf8(record: Record, format: Format) -> Record:
    if format == "marc21":
        return Record(f"{record.leader[:9]}a{record.leader[10:]}", record.fields)
    return Record(
        record.leader, [(t, f"{x[:30]}50      {x[38:]}" if t == "100" and len(x) > 37 else x) for t, x in record.fields]
    )
