"""One record on its way through the steps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final

from crosswalk.model.findings import Finding, new_finding
from crosswalk.model.outcome import Fate, ItemRow, Outcome
from crosswalk.model.record import Field, Record

LEADER: Final = -1  # as a source index
NO_SOURCE: Final = -2


@dataclass(slots=True, unsafe_hash=True)
class Written:
    """A field of the result. It is replaced and never changed, but is not frozen, which would triple its cost."""

    tag: str
    text: str
    origin: int  # the index of the source field that it came from
    rule: str  # the "file:line" that wrote it

    @property
    def field(self) -> Field:
        return self.tag, self.text

    def with_text(self, text: str) -> Written:
        return Written(self.tag, text, self.origin, self.rule)

    def moved(self, tag: str, text: str) -> Written:
        return Written(tag, text, self.origin, self.rule)


class Conversion:
    """The source and the growing result. What a step needs for itself, it returns: see pipeline/steps.py.

    Steps read `fields` and add to `out`. A source field is mapped unless something gives it another fate.
    """

    def __init__(self, source: Record, holdings: Sequence[Record] = (), *, explain: bool = False) -> None:
        self.source = source
        self.holdings_in = holdings
        # The source's fields under the same indexes, which early steps tidy. An empty tag hides a field.
        self.fields: list[Field] = source.fields.copy()
        # The text of each tag's first field.
        self.first: dict[str, str] = dict(reversed(source.fields))
        # All the source's text, so that a step can see at a glance that it has nothing to do.
        self.text = "\x1e".join([text for _, text in source.fields])
        # (index, tag, text) of the fields that handlers read instead of field rules.
        self.claimed: list[tuple[int, str, str]] = []

        self.leader = ""
        self.out: list[Written] = []
        self.holdings_out: Sequence[Record] = ()
        self.findings: list[Finding] = []
        self.fates: dict[int, Fate] = {}
        # Indexes of the source fields that lack a home, whole or in part, and are copied to 886.
        self.homeless: set[int] = set()
        self.form: tuple[str, str] | None = None
        self.copies_in = 0
        self.copies_out = 0
        self.barcodes: Sequence[str] = ()
        self.items: Sequence[ItemRow] = ()
        # For `explain`: the evidence for form of item, a line for each ground weighed.
        self.trace: list[str] | None = [] if explain else None

    def write(self, tag: str, text: str, origin: int, rule: str) -> None:
        self.out.append(Written(tag, text, origin, rule))

    def report(self, code: str, place: str, value: str, message: str, rule: str = "") -> None:
        self.findings.append(new_finding(code, place, value, message, rule))

    def result(self) -> Record:
        return Record(self.leader, [(written.tag, written.text) for written in self.out])

    def outcome(self) -> Outcome:
        return Outcome(
            self.result(),
            self.findings,
            self.fates,
            self.form,
            self.holdings_out,
            self.copies_in,
            self.copies_out,
            self.barcodes,
            self.items,
        )
