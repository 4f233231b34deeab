"""What a report needs from each record beyond the counts: fates, forms of item and examples."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence

from crosswalk.findings import KINDS, Note
from crosswalk.notation import show_field
from crosswalk.outcome import Outcome
from crosswalk.record import Field, Record, value
from crosswalk.report.tally import EXAMPLES, Example, Line, Tally
from crosswalk.report.text import counted, shorten, visible

FORM_CODES = ("form-inferred", "form-conflict", "form-obsolete")

_TAG = re.compile(r"(?<![\w/$-])[0-9A-Z]{3}(?!\w)")
_MOST_FIELDS = 30
_LONGEST_LINE = 200
_LONGEST_MESSAGE = 400
_PLACES_REMEMBERED = 10_000


class Details:
    """One for each worker, which must be given its records in the order of the input."""

    def __init__(self, upgrading: bool) -> None:
        self._upgrading = upgrading
        self._examples_given: Counter[tuple[str, str]] = Counter()

    def written(
        self, tally: Tally, file: str, number: int, source: Record, outcome: Outcome, notes: Sequence[Note]
    ) -> None:
        codes = {note[0] for note in notes}
        tally.warned += any(KINDS[code].severity == "warning" for code in codes)
        if outcome.form:
            tally.forms.update([(*outcome.form, code) for code in ("", *FORM_CODES) if not code or code in codes])
        if not self._upgrading and "already-converted" not in codes:
            fate = outcome.fates.get
            tally.fates.update([(tag, fate(index, "mapped")) for index, (tag, _) in enumerate(source.fields)])
        self.noted(tally, file, number, source, outcome.record, notes)

    def noted(
        self, tally: Tally, file: str, number: int, source: Record | None, result: Record | None, notes: Sequence[Note]
    ) -> None:
        given = self._examples_given
        if len(given) > _PLACES_REMEMBERED:
            given.clear()  # harmless: the run's tally keeps only the first examples
        tally.records_with.update({note[0] for note in notes})
        for key, note in {note[:2]: note for note in reversed(notes)}.items():
            if given[key] < EXAMPLES:
                given[key] += 1
                tally.examples.setdefault(key, []).append(self._example(file, number, source, result, note))

    def _example(self, file: str, number: int, source: Record | None, result: Record | None, note: Note) -> Example:
        code, place, found, message, rule = note
        before, after = _fields(source), _fields(result)
        if self._upgrading and after and before[1:] != after[1:]:
            old, new = set(before), set(after)
            lines = _lines(before, lambda field: field not in new), _lines(after, lambda field: field not in old)
        else:
            tags = _TAG.findall(place)
            named = [field for field in before if field[0] in tags]
            meant = {field for field in named if found in field[1]} or set(named)
            lines = _lines(before, meant.__contains__), _lines(after, lambda field: _is_copy(field, meant))
        note = code, place, shorten(found, _LONGEST_LINE), shorten(message, _LONGEST_MESSAGE), rule
        return Example(file, number, shorten(source.id, _LONGEST_LINE) if source else "", note, *lines)


def _fields(record: Record | None) -> list[Field]:
    return [("LDR", record.leader), *record.fields] if record else []


def _is_copy(field: Field, originals: set[Field]) -> bool:
    tag, text = field
    if tag != "886":
        return field in originals
    return any(value(text, "a") == copied and text.endswith(content) for copied, content in originals)


def _lines(fields: list[Field], is_marked: Callable[[Field], bool]) -> list[Line]:
    """A long record is cut down to its marked fields and its first ones."""
    marks = [is_marked(field) for field in fields]
    shown = set(sorted(range(len(fields)), key=lambda index: not marks[index])[:_MOST_FIELDS])
    lines = [Line(shorten(visible(show_field(fields[index])), _LONGEST_LINE), marks[index]) for index in sorted(shown)]
    if len(fields) > len(shown):
        lines.append(Line(f"…   {counted(len(fields) - len(shown), 'more field')}", False))
    return lines
