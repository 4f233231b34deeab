"""One record on its way through the engine."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from crosswalk.findings import Note
from crosswalk.outcome import Fate
from crosswalk.record import Field, Record

# A field of the result: (tag, text, index of the source field that it came from, the rule's "file:line").
Written = tuple[str, str, int, str]

LEADER: Final = -1  # as a source index
NO_SOURCE: Final = -2


class Job:
    """Rules read `fields` and add to `out`. A source field is mapped unless something gives it another fate."""

    __slots__ = (
        "claimed",
        "copies_in",
        "copies_out",
        "fates",
        "fields",
        "first",
        "form",
        "holdings_in",
        "holdings_out",
        "homeless",
        "leader",
        "nonfiling",
        "notes",
        "out",
        "scratch",
        "source",
        "text",
        "trace",
    )

    def __init__(self, source: Record, holdings: Sequence[Record] = (), *, explain: bool = False) -> None:
        self.source = source
        # The source's fields under the same indexes, which early handlers tidy. An empty tag hides a field.
        self.fields: list[Field] = source.fields.copy()
        # The text of each tag's first field.
        self.first: dict[str, str] = dict(reversed(source.fields))
        # All the source's text, so that a handler can see at a glance that it has nothing to do.
        self.text = "\x1e".join([text for _, text in source.fields])
        # (index, tag, text) of the fields that handlers read instead of field rules.
        self.claimed: list[tuple[int, str, str]] = []
        # (place in `out`, which indicator) of each title whose nonfiling count is still to be filled in.
        self.nonfiling: list[tuple[int, int]] = []
        # What a handler's early step leaves for its late one, under the handler itself.
        self.scratch: dict[object, object] = {}

        self.leader = ""
        self.out: list[Written] = []
        self.notes: list[Note] = []
        self.fates: dict[int, Fate] = {}
        # Indexes of the source fields that lack a home, whole or in part, and are copied to 886.
        self.homeless: set[int] = set()
        self.form: tuple[str, str] | None = None
        # For `explain`: the evidence for form of item, a line for each step weighed.
        self.trace: list[str] | None = [] if explain else None

        self.holdings_in = holdings
        self.holdings_out: Sequence[Record] = ()
        self.copies_in = 0
        self.copies_out = 0
