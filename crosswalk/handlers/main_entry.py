"""One main entry at most, and the fields whose coding depends on there being one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.handlers.repeats import Move
from crosswalk.job import Job
from crosswalk.record import SUBFIELD, values
from crosswalk.rules.book import Book, Direction

if TYPE_CHECKING:
    from crosswalk.engine import Options

_RELATOR = "4"


class MainEntry(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        given = self.given.mapping(("others", "without", "same_role", "title"), required=("others",))
        self._others, self._without, self._same_role = (
            {tag: Move.read(node, self.target) for tag, node in given[key].mapping().items()} if key in given else {}
            for key in ("others", "without", "same_role")
        )
        self._title = given["title"].text() if "title" in given else ""
        self._watched = {*self._others, *self._without, *self._same_role, self._title}
        self.steps = [(handlers.MAIN_ENTRY, self._settle)]

    def _settle(self, job: Job) -> None:
        out, watched = job.out, self._watched
        places = [place for place, entry in enumerate(out) if entry[0] in watched]
        mains = [place for place in places if out[place][0] in self._others]
        if len(mains) > 1:
            self._demote(job, mains)
        elif not mains and len(places) > 1:
            dependent = [place for place in places if out[place][0] in self._without]
            if len(dependent) == 1:
                mains = dependent
                out[mains[0]] = self._without[out[mains[0]][0]].applied(out[mains[0]])
        if mains and self._same_role and len(places) > 1 and (roles := set(values(out[mains[0]][1], _RELATOR))):
            for place in places:
                if out[place][0] in self._same_role and not roles.isdisjoint(values(out[place][1], _RELATOR)):
                    out[place] = self._same_role[out[place][0]].applied(out[place])
        if mains and self._title:
            for place in places:
                tag, text, origin, where = out[place]
                if tag == self._title:
                    out[place] = (tag, "1" + text[1:], origin, where)

    def _demote(self, job: Job, mains: list[int]) -> None:
        order = list(self._others)
        for place in sorted(mains, key=lambda place: order.index(job.out[place][0]))[1:]:
            tag, text, origin, _ = job.out[place]
            job.out[place] = self._others[tag].applied(job.out[place])
            message = f"A record has one main entry, so this one became {job.out[place][0]}."
            shown = text[2:].replace(SUBFIELD, "$")
            job.notes.append(("repeated-field", job.source.fields[origin][0], shown, message, self.where))
