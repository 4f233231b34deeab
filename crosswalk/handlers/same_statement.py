"""A statement that a record gives twice, in an older field and in its successor, is written once."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.job import Job
from crosswalk.record import SUBFIELD, subfields
from crosswalk.rules.book import Book, Direction

if TYPE_CHECKING:
    from crosswalk.engine import Options


class SameStatement(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        given = self.given.mapping(("older", "newer"), required=("older", "newer"))
        self._older, self._newer = given["older"].text(), given["newer"].text()
        self.steps = [(handlers.CLEAN_TEXT + 1, self._hide_repeats)]

    def _hide_repeats(self, job: Job) -> None:
        if self._newer not in job.first or self._older not in job.first:
            return
        said = set().union(*(_words(text) for tag, text in job.fields if tag == self._newer))
        for index, (tag, text) in enumerate(job.fields):
            if tag == self._older and _words(text) <= said:
                job.fields[index] = ("", text)
                job.fates[index] = "dropped"
                message = f"{self._newer} says the same."
                job.notes.append(("data-dropped", tag, text[2:].replace(SUBFIELD, "$"), message, self.where))


def _words(text: str) -> set[str]:
    return {word for _, content in subfields(text) for word in re.findall(r"\w+", content.casefold())}
