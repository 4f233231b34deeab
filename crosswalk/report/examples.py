"""A record before and after, with the fields that a finding is about marked."""

from __future__ import annotations

import re

from crosswalk.model.conversion import LEADER, Conversion
from crosswalk.model.findings import Finding
from crosswalk.model.notation import show_field
from crosswalk.model.record import Field, Record
from crosswalk.pipeline.engine import Engine
from crosswalk.report.tally import Line
from crosswalk.report.text import counted, shorten, visible

LONGEST_LINE = 200
_MOST_FIELDS = 40
_TAG = re.compile(r"(?<![\w/$-])[0-9A-Z]{3}(?!\w)")


def before_and_after(
    source: Record | None, result: Record | None, finding: Finding, engine: Engine | None
) -> tuple[list[Line], list[Line]]:
    """`engine` is the one that made the result, if any did."""
    before, after = _fields(source), _fields(result)
    meant = _named(before, finding)
    if engine and source and result:
        meant, became = _traced(source, result, finding, meant, engine)
    elif finding.code.startswith("form-"):
        meant, became = {*before[1:]} - {*after}, {*after[1:]} - {*before}
    else:
        became = {field for field in after if field[0] in {tag for tag, _ in meant}}
    return _lines(before, meant), _lines(after, became)


def _fields(record: Record | None) -> list[Field]:
    return [("LDR", record.leader), *record.fields] if record else []


def _named(fields: list[Field], finding: Finding) -> set[Field]:
    """The fields at the finding's place, or just those of them that hold its value."""
    tags = _TAG.findall(finding.place)
    there = {field for field in fields if field[0] in tags}
    return {field for field in there if finding.value in show_field(field)} or there


def _traced(
    source: Record, result: Record, finding: Finding, meant: set[Field], engine: Engine
) -> tuple[set[Field], set[Field]]:
    """Convert again, this time keeping where each field came from. Few records are examples, so it costs little."""
    code, rule = finding.code, finding.rule
    origins = {LEADER: ("LDR", source.leader), **dict(enumerate(source.fields))}
    became = {("LDR", result.leader)} if origins[LEADER] in meant else set()
    evidence = set()
    conversion = Conversion(source)
    engine.run(conversion)
    for entry in conversion.out:
        if code.startswith("form-") and _file(entry.rule) == _file(rule):
            # Form of item is weighed from several fields, and written to several.
            became.add(entry.field)
            evidence |= {origins[entry.origin]} if entry.origin in origins else set()
        elif origins.get(entry.origin) in meant or (code.startswith("form-") and entry.tag == "008"):
            became.add(entry.field)
    return meant | evidence, became


def _file(rule: str) -> str:
    return rule.rpartition(":")[0]


def _lines(fields: list[Field], marked: set[Field]) -> list[Line]:
    """A long record is cut down to its marked fields and its first ones."""
    shown = sorted(sorted(range(len(fields)), key=lambda index: fields[index] not in marked)[:_MOST_FIELDS])
    lines = [Line(shorten(visible(show_field(fields[i])), LONGEST_LINE), fields[i] in marked) for i in shown]
    if len(fields) > len(shown):
        lines.append(Line(f"…   {counted(len(fields) - len(shown), 'more field')}", False))
    return lines
