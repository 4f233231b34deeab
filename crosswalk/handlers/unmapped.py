"""Keep whole, in a carrier field, each source field that lacks a home; and bring such fields back."""

from __future__ import annotations

from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.handlers.restoring import Carried, Restorer
from crosswalk.job import LEADER, Job
from crosswalk.outcome import Fate
from crosswalk.record import NON_SORT_BEGIN, NON_SORT_END, SUBFIELD
from crosswalk.rules.book import Book, Direction
from crosswalk.rules.formats import is_control_tag

if TYPE_CHECKING:
    from crosswalk.engine import Options

# MARC 21 has no use for non-sort markers, so a carried field spells them out until it is restored.
SPELLED_MARKERS = {NON_SORT_BEGIN: "{NSB}", NON_SORT_END: "{NSE}", "\x88": "{NSB88}", "\x89": "{NSE89}"}
_KEYS = ("carrier", "source_code", "restore_codes")
_LEADER, _CONTROL, _DATA = "012"


class UnmappedData(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        given = self.given.mapping(_KEYS, required=_KEYS)
        self._tag = given["carrier"].text()
        self._source = f" {SUBFIELD}2{given['source_code'].text()}"
        self._restore_codes = given["restore_codes"].texts()
        self._keeps = options.unmapped == "keep"
        self._fate: Fate = "kept" if self._keeps else "dropped"
        self._restorer = Restorer(options, self.where)
        self.steps = [(handlers.RESTORE, self._finish)]

    def _finish(self, job: Job) -> None:
        if self._tag in job.first:
            self._restore(job)
        if not job.homeless:
            return
        homeless = job.homeless
        for index, tag, _ in job.claimed:
            if index in homeless:
                # Coded fields of one tag are weighed together, so they can only be restored together.
                homeless.update([other for other, same, _ in job.claimed if same == tag])
        fields = job.source.fields
        for index in sorted(homeless):
            if index == LEADER:
                carried = f"{_LEADER}{self._source}{SUBFIELD}b{job.source.leader}"
            else:
                tag, text = fields[index]
                kind = _DATA if text[2:3] == SUBFIELD else _CONTROL
                carried = f"{kind}{self._source}{SUBFIELD}a{tag}{SUBFIELD}b{text}"
                job.fates[index] = self._fate
            if self._keeps:
                job.out.append((self._tag, carried, index, self.where))

    def _restore(self, job: Job) -> None:
        carriers = {index: text for index, (tag, text) in enumerate(job.source.fields) if tag == self._tag}
        ours = [found for index, text in carriers.items() if (found := self._unpack(index, text))]
        restored = self._restorer.restore(job, ours)
        for index, text in carriers.items():
            if index in restored:
                continue
            job.fates[index] = self._fate
            if self._keeps:
                job.out.append((self._tag, text, index, self.where))
            if not any(carried.carrier == index for carried in ours):
                message = "This holds data from another format, and is passed on as it is."
                job.notes.append(("unmapped-field", self._tag, text[2:].replace(SUBFIELD, "$"), message, self.where))

    def _unpack(self, index: int, text: str) -> Carried | None:
        head, found, content = text.partition(SUBFIELD + "b")
        labels = {part[:1]: part[1:].strip() for part in head.split(SUBFIELD)[1:]}
        if not found or labels.get("2", "").lower() not in self._restore_codes:
            return None
        tag = labels.get("a", "")
        for marker, spelling in SPELLED_MARKERS.items():
            content = content.replace(spelling, marker)
        if text[0] == _LEADER:
            return Carried(index, "LDR", content) if len(content) == 24 else None
        if len(tag) != 3 or not (tag.isascii() and tag.isalnum()) or tag in ("000", "LDR"):
            return None
        indicators, delimiter, rest = content.partition(SUBFIELD)
        if text[0] == _CONTROL:
            return None if delimiter or (tag.isdigit() and not is_control_tag(tag)) else Carried(index, tag, content)
        # Some systems trim the blanks from a subfield that holds nothing else.
        indicators = indicators.replace("#", " ").ljust(2)
        return (
            Carried(index, tag, indicators + delimiter + rest)
            if rest and len(indicators) == 2 and indicators.isascii()
            else None
        )
