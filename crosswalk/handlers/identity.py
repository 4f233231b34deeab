"""The record's number, and the title without which no record is valid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.job import NO_SOURCE, Job
from crosswalk.notation import parse_field
from crosswalk.record import SUBFIELD, is_control
from crosswalk.rules.book import Book, Direction

if TYPE_CHECKING:
    from crosswalk.engine import Options

_KEYS = ("number", "owner", "other_numbers", "required", "no_title")


class RecordIdentity(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        given = self.given.mapping(_KEYS, required=("number", "other_numbers", "required", "no_title"))
        self._number = given["number"].text()
        self._owner = given["owner"].text() if "owner" in given else None
        self._other_numbers = given["other_numbers"].text()
        # Holdings records need a number to link to.
        self._required = given["required"].flag() or options.holdings
        self._no_title = parse_field(given["no_title"].text())
        self._prefix = book.setting("old_id_prefix").text().strip("() ")
        self.steps = [(handlers.IDENTITY, self._identify)]

    def _identify(self, job: Job) -> None:
        number, origin = "", NO_SOURCE
        owners = []
        for index, tag, text in job.claimed:
            if tag == self._number:
                if not number and text.strip() and is_control(text):
                    number, origin = text, index
                    job.out.append((tag, text, index, self.where))
                elif text.strip() and text != number:
                    self._keep(job, index, "A record has one number, without subfields.")
                else:
                    job.fates[index] = "dropped"
                    job.notes.append(("data-dropped", tag, text, "It is empty, or says the same again.", self.where))
            elif tag == self._owner:
                owners.append((index, text))
        for index, text in owners:
            if number and text.strip() and is_control(text):
                self._add_number(job, text.strip(), number, index)
            else:
                self._keep(job, index, "There is no record number for this code to qualify.")
        if number and self._prefix:
            self._add_number(job, self._prefix, number, origin)
        if not number and self._required:
            self._derive(job)
        title = self._no_title[0]
        for entry in job.out:
            if entry[0] == title:
                return
        job.out.append((*self._no_title, NO_SOURCE, self.where))
        job.notes.append(
            ("missing-field", title, "", "The record has no title, so a stand-in was written.", self.where)
        )

    def _add_number(self, job: Job, owner: str, number: str, origin: int) -> None:
        text = f"  {SUBFIELD}a({owner}){number.strip()}"
        tag = self._other_numbers
        if text not in [entry[1] for entry in job.out if entry[0] == tag]:
            job.out.append((tag, text, origin, self.where))

    def _derive(self, job: Job) -> None:
        from hashlib import sha256

        number = "cw" + sha256(job.text.encode("utf-8", "replace")).hexdigest()[:16]
        job.out.append((self._number, number, NO_SOURCE, self.where))
        message = "The source has no record number, so this one was derived from its content."
        job.notes.append(("id-derived", self._number, number, message, self.where))

    def _keep(self, job: Job, index: int, why: str) -> None:
        tag, text = job.fields[index]
        job.notes.append(("unmapped-field", tag, text.replace(SUBFIELD, "$"), why, self.where))
        job.homeless.add(index)
