"""The coded fields of the result while they are being worked out."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from crosswalk.findings import Note
from crosswalk.job import LEADER, NO_SOURCE, Job, Written
from crosswalk.record import Field, assemble, values
from crosswalk.rules.layouts import FILL, Address, Layouts

# Results are shared between records, so they name a source field by its slot: its place among the fields that they
# were worked out from. LEADER and NO_SOURCE are slots too, and this one is the 008 or 100.
GENERAL: Final = -3


class Fields(NamedTuple):
    """Finished fields and what was noted on the way, with slots in place of source indexes."""

    written: tuple[Written, ...]
    notes: tuple[Note, ...]
    homeless: frozenset[int]

    def add_to(self, job: Job, indexes: list[int]) -> None:
        for tag, text, slot, where in self.written:
            job.out.append((tag, text, indexes[slot], where))
        if self.notes:
            job.notes += self.notes
            job.homeless.update([indexes[slot] for slot in self.homeless])


class Notebook:
    """Reads some source fields, and collects fields and notes."""

    def __init__(self, fields: tuple[Field, ...]) -> None:
        self.fields = fields
        self.tags = {tag for tag, _ in fields}
        self._written: list[Written] = []
        self._notes: list[Note] = []
        self._homeless: set[int] = set()

    def tagged(self, tag: str) -> list[tuple[int, str]]:
        if tag not in self.tags:
            return []
        return [(slot, text) for slot, (found, text) in enumerate(self.fields) if found == tag]

    def values(self, at: Address) -> Iterator[tuple[int, str]]:
        for slot, text in self.tagged(at.tag):
            for content in values(text, at.code):
                yield slot, content

    def add(self, written: Field, slot: int, where: str) -> None:
        """A field that says what another already does is left out."""
        if all(earlier[:2] != written for earlier in self._written):
            self._written.append((*written, slot, where))

    def note(self, note: Note, homeless: int | None = None) -> None:
        """`homeless` is the slot of a field that must be kept in 886 because of this."""
        if note not in self._notes:
            self._notes.append(note)
        # A faulty leader is not kept, since restoring it would spoil a record.
        if homeless is not None and homeless != NO_SOURCE and (homeless, note[0]) != (LEADER, "invalid-code"):
            self._homeless.add(homeless)

    def unmapped_subfield(self, tag: str, code: str, content: str, where: str, slot: int) -> None:
        self.note(("unmapped-subfield", f"{tag}${code}", content, f"{tag} ${code} has no counterpart.", where), slot)

    def finished(self) -> Fields:
        return Fields(tuple(self._written), tuple(self._notes), frozenset(self._homeless))


@dataclass(slots=True)
class Sheet:
    """One fixed-length field of the result."""

    tag: str
    kind: str
    slot: int
    where: str
    layouts: Layouts
    # By (subfield code, start, stop).
    codes: dict[tuple[str, int, int | None], str] = field(default_factory=dict)

    def get(self, at: Address) -> str:
        return self.codes.get(at[1:4], FILL)

    def put(self, at: Address, codes: str) -> None:
        self.codes[at[1:4]] = codes

    def data(self, code: str = "") -> str:
        layout = self.layouts.get(f"{self.tag}${code}" if code else self.tag, self.kind)
        data = layout.blank if layout else ""
        for (subfield, start, stop), codes in self.codes.items():
            if subfield == code:
                data = data[:start] + codes + data[stop:]
        return data

    def text(self) -> str:
        """Empty when nothing but blanks was written."""
        used = sorted({code for (code, _, _), codes in self.codes.items() if codes.strip()})
        if not used or not used[0]:
            return self.data() if used else ""
        return assemble("  ", [(code, self.data(code)) for code in used])


class Draft(Notebook):
    def __init__(self, fields: tuple[Field, ...], layouts: Layouts) -> None:
        super().__init__(fields)
        self.sheets: list[Sheet] = []
        self.trace: list[str] = []
        # Steps that need the record's own text, to be run for each record.
        self.steps: list[Callable[[Job, int], None]] = []
        self._layouts = layouts

    def open(self, tag: str, kind: str, slot: int, where: str) -> Sheet:
        self.sheets.append(Sheet(tag, kind, slot, where, self._layouts))
        return self.sheets[-1]

    def find(self, tag: str, kind: str = "") -> list[Sheet]:
        return [sheet for sheet in self.sheets if sheet.tag == tag and kind in ("", sheet.kind)]
