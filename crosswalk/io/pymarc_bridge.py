"""To and from pymarc's Record, the public type."""

from __future__ import annotations

import pymarc

from crosswalk.record import Format, Record, assemble, is_control, subfields


def from_pymarc(source: pymarc.Record) -> Record:
    fields = [
        (f.tag, f.data or "" if f.control_field else assemble(f.indicator1 + f.indicator2, f.subfields))
        for f in source.fields
    ]
    return Record(str(source.leader).ljust(24), fields)


def to_pymarc(record: Record, format: Format | None) -> pymarc.Record:
    result = pymarc.Record(to_unicode=format == "marc21", force_utf8=True)
    result.leader = pymarc.Leader(record.leader)
    for tag, text in record.fields:
        if is_control(text):
            result.fields.append(pymarc.Field(tag, data=text))
        else:
            parts = [pymarc.Subfield(*part) for part in subfields(text)]
            result.fields.append(pymarc.Field(tag, pymarc.Indicators(text[0], text[1]), parts))
    return result
