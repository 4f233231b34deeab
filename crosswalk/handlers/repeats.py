"""Fields that came out repeated where the target allows one: move the others, merge them, or keep them in 886."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.job import Job, Written
from crosswalk.record import SUBFIELD, Format, assemble, subfields, value
from crosswalk.rules.book import Book, Direction, tags
from crosswalk.rules.formats import definitions
from crosswalk.rules.nodes import Node

if TYPE_CHECKING:
    from crosswalk.engine import Options

_YEAR = re.compile(r"\d{4}")


@dataclass(frozen=True, slots=True)
class Move:
    """A new tag for a field. Each indicator is a code, or `ind1` or `ind2` to take the old field's."""

    tag: str
    indicators: tuple[str, str]
    stays: str  # which of the repeats keeps the old tag: first, none, or the latest by the dates in a subfield

    @classmethod
    def read(cls, node: Node, target: Format) -> Move:
        keys = node.mapping(("to", "ind1", "ind2", "stays"), required=("to",))
        first, second = (keys[key].code() if key in keys else key for key in ("ind1", "ind2"))
        stays = keys["stays"].choice(("first", "none", "latest $b"), "choice") if "stays" in keys else "first"
        return cls(keys["to"].choice(definitions(target), "tag"), (first, second), stays)

    def applied(self, entry: Written) -> Written:
        _, text, origin, where = entry
        old = {"ind1": text[0], "ind2": text[1]}
        return self.tag, "".join(old.get(code, code) for code in self.indicators) + text[2:], origin, where


class RepeatedFields(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        given = self.given.mapping(("move", "merge"), required=("move", "merge"))
        self._moves = {tag: Move.read(node, self.target) for tag, node in given["move"].mapping().items()}
        self._merges = tags(given["merge"])
        self._definitions = definitions(self.target)
        self._single = {tag for tag, definition in self._definitions.items() if definition.single}
        self._single.update(self._moves, self._merges)
        self.steps = [(handlers.REPEATS, self._mend)]

    def _mend(self, job: Job) -> None:
        single = self._single
        found = [entry[0] for entry in job.out if entry[0] in single]
        if len(found) == len(set(found)):
            return
        for tag in dict.fromkeys(tag for tag in found if found.count(tag) > 1):
            places = [place for place, entry in enumerate(job.out) if entry[0] == tag]
            if tag in self._moves:
                self._move(job, places, self._moves[tag])
            else:
                self._merge_or_keep(job, places, tag)

    def _move(self, job: Job, places: list[int], move: Move) -> None:
        stays = places[0] if move.stays == "first" else None
        if move.stays.startswith("latest"):
            # An undated statement is the current one.
            stays = max(places, key=lambda n: _YEAR.findall(value(job.out[n][1], move.stays[-1]))[:1] or ["now"])
        for place in places:
            if place != stays:
                if move.stays == "first":
                    self._report(job, job.out[place], f"became {move.tag}")
                job.out[place] = move.applied(job.out[place])

    def _merge_or_keep(self, job: Job, places: list[int], tag: str) -> None:
        first, *others = (job.out[place] for place in places)
        for other in others:
            if other[1] == first[1]:
                self._report(job, other, "was the same as the first, and was left out")
            elif tag in self._merges:
                first = (tag, self._merged(first[1], other[1], self._definitions[tag].once), *first[2:])
                self._report(job, other, "was merged with the first")
            else:
                self._report(job, other, "has no place")
                job.homeless.update(origin for origin in (first[2], other[2]) if origin >= 0)
        origins = {entry[2] for entry in (first, *others) if entry[2] >= 0}
        if origins & job.homeless:
            job.homeless |= origins  # what was merged can only be restored together
        job.out[places[0]] = first
        job.out[:] = [entry for place, entry in enumerate(job.out) if place not in places[1:]]

    @staticmethod
    def _merged(text: str, other: str, once: str) -> str:
        parts = subfields(text)
        for code, content in subfields(other):
            earlier = next((n for n, part in enumerate(parts) if part[0] == code), None) if code in once else None
            if earlier is None:
                parts.append((code, content))
            elif parts[earlier][1] != content:
                joint = " " if parts[earlier][1].endswith(".") else " ; "
                parts[earlier] = (code, parts[earlier][1] + joint + content)
        return assemble(text[:2], parts)

    def _report(self, job: Job, entry: Written, what: str) -> None:
        tag, text, origin, _ = entry
        place = job.source.fields[origin][0] if origin >= 0 else tag
        message = f"{tag} cannot repeat, so this one {what}."
        job.notes.append(("repeated-field", place, text[2:].replace(SUBFIELD, "$"), message, self.where))
