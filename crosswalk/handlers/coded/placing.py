"""Translate source fields by the `positions` rules, and put each code in its field of the result."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Final, NamedTuple

from crosswalk.handlers.coded.draft import Draft, Sheet
from crosswalk.handlers.coded.memo import CACHE_SIZE
from crosswalk.record import OTHER_FORMAT, Format
from crosswalk.rules.formats import definitions
from crosswalk.rules.layouts import FILL, shown
from crosswalk.rules.positions import Alias, Positions, Write, Written

# A code that says "no" or "none" is not worth keeping when its field has no place in the result.
_SAYS_NOTHING: Final = " 0nu"


class Reading(NamedTuple):
    """A source field to translate."""

    tag: str
    kind: str
    text: str
    slot: int
    alias: Alias | None = None


class Placing:
    def __init__(self, positions: Positions, target: Format, general_tag: str) -> None:
        self._translate = lru_cache(CACHE_SIZE)(positions.translate)
        self._general_tag = general_tag
        self._source, self._target = definitions(OTHER_FORMAT[target]), definitions(target)

    def place(self, draft: Draft, readings: Iterable[Reading], leader: str) -> None:
        """The sheets of the leader and the general field are open already. Others are opened as they are needed."""
        fallbacks: list[tuple[Sheet, Write]] = []
        for reading in readings:
            translation = self._translate(reading.tag, reading.kind, reading.text, leader, reading.alias)
            for note in translation.remarks:
                draft.note(note)
            for note in translation.unread:
                draft.note(note, reading.slot)
            for written in translation.written:
                sheets = self._sheets(draft, written, reading) if written.writes else []
                if sheets or not written.drop_elsewhere:
                    for note in written.notes:
                        draft.note(note, reading.slot)
                for sheet in sheets:
                    for write in written.writes:
                        if write.fallback:
                            fallbacks.append((sheet, write))
                        else:
                            _put(draft, sheet, write, reading, written.where)
                if not sheets and not written.drop_elsewhere:
                    _note_no_place(draft, written, reading)
        for sheet, write in fallbacks:
            if sheet.get(write.target) == FILL:
                sheet.put(write.target, write.codes)

    def _sheets(self, draft: Draft, written: Written, reading: Reading) -> list[Sheet]:
        tag, kind = written.tag, written.kinds[0] if written.kinds else ""
        if tag == self._general_tag:
            sheets = draft.find(tag)
            return [sheet for sheet in sheets if sheet.kind in written.kinds] if written.kinds else sheets[:1]
        sheets = draft.find(tag, kind)
        if all(
            name in known and not known[name].single
            for name, known in ((reading.tag, self._source), (tag, self._target))
        ):
            sheets = [sheet for sheet in sheets if sheet.slot == reading.slot]
        return sheets[:1] or [draft.open(tag, kind, reading.slot, written.where)]


def _put(draft: Draft, sheet: Sheet, write: Write, reading: Reading, where: str) -> None:
    held = sheet.get(write.target)
    if held == FILL:
        sheet.put(write.target, write.codes)
    elif held != write.codes and write.codes.strip(_SAYS_NOTHING):
        tag = reading.alias.tag if reading.alias else reading.tag
        message = f"{write.target.text} already holds '{shown(held)}', so this {tag} could not add its own code."
        draft.note(("repeated-field", tag, shown(write.codes), message, where), reading.slot)


def _note_no_place(draft: Draft, written: Written, reading: Reading) -> None:
    if any(write.codes.strip(_SAYS_NOTHING) for write in written.writes if not write.fallback):
        message = f"{reading.tag} describes {' or '.join(written.kinds)}, and this record's {written.tag} does not."
        draft.note(("unmapped-field", reading.tag, shown(reading.text[4:]), message, written.where), reading.slot)
