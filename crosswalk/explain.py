"""`crosswalk explain`: what each field of one record became, and by which rule."""

from __future__ import annotations

from collections.abc import Iterator

from crosswalk.engine import Engine, Options, engine_for
from crosswalk.errors import InputError, RecordError
from crosswalk.findings import Note
from crosswalk.io import Parsed, Source
from crosswalk.job import LEADER, Job
from crosswalk.notation import show_field
from crosswalk.record import FORMAT_NAMES, OTHER_FORMAT, Record
from crosswalk.route import belongs_to


def explain(source: str, options: Options, record_id: str | None, encoding: str | None) -> list[str]:
    engine = engine_for(options)
    with Source(source, encoding) as opened:
        number, parsed, holdings = _find(opened, record_id)
    heading = f"Record {number} of {opened.name}" + (f", 001 {parsed.record.id}" if parsed.record.id else "")
    if parsed.format == options.to:
        return [f"{heading}, is already {FORMAT_NAMES[options.to]}, and would pass through unchanged."]
    job = Job(parsed.record, holdings, explain=True)
    engine.run(job)
    direction = f"{FORMAT_NAMES[OTHER_FORMAT[options.to]]} to {FORMAT_NAMES[options.to]}"
    lines = [f"{heading}: {direction}", "", *_fields(job, engine)]
    lines += ["", "Form of item, in the order weighed", *(f"  {line}" for line in job.trace or ())]
    notes = parsed.notes + job.notes
    return [*lines, "", "Findings" if notes else "No findings.", *map(_finding, notes)]


def _find(source: Source, record_id: str | None) -> tuple[int, Parsed, list[Record]]:
    records = _readable(source)
    for number, parsed in records:
        if parsed.kind == "bibliographic" and (record_id is None or parsed.record.id == record_id.strip()):
            holdings = []
            for _, following in records:
                if following.kind != "holdings":
                    break
                holdings.append(following.record)
            return number, parsed, [record for record in holdings if belongs_to(record, parsed.record)]
    which = "" if record_id is None else f" whose 001 is {record_id}"
    raise InputError(f"{source.name} has no readable bibliographic record{which}.")


def _readable(source: Source) -> Iterator[tuple[int, Parsed]]:
    for number, (_, data) in enumerate(source, 1):
        try:
            yield number, source.parser.parse(data)
        except RecordError:
            continue


def _fields(job: Job, engine: Engine) -> Iterator[str]:
    yield show_field(("LDR", job.source.leader))
    yield f"  -> {show_field(('LDR', job.leader))}"
    yield from _results(job, LEADER)
    for index, field in enumerate(job.source.fields):
        yield show_field(field)
        results = list(_results(job, index))
        if job.fates.get(index) == "dropped":
            results.append("  -> in part dropped: see the findings" if results else "  -> dropped: see the findings")
        yield from results or [
            f"  -> read into the coded data, or merged with another field  [{_reader(engine, field[0])}]"
        ]
    if made := list(_results(job, None)):
        yield "From the record as a whole"
        yield from made


def _results(job: Job, index: int | None) -> Iterator[str]:
    for tag, text, origin, where in job.out:
        if origin == index or (index is None and origin < LEADER):
            yield f"  -> {show_field((tag, text))}  [{where or 'local field, unchanged'}]"


def _reader(engine: Engine, tag: str) -> str:
    """The rules that name this tag as their source."""
    places = [
        direction.node.where
        for direction in engine.book.directions(engine.options.to)
        if (source := direction.node.mapping().get("from")) and tag in source.texts()
    ]
    return ", ".join(places[:2]) + (", ..." if len(places) > 2 else "")


def _finding(note: Note) -> str:
    code, place, _, message, where = note
    return f"  {code}{' at ' + place if place else ''}: {message}" + (f"  [{where}]" if where else "")
