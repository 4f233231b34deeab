"""What a table cannot say. A rule names a handler, and gives it its tags and codes under `with`."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from crosswalk.job import Job
from crosswalk.record import Format
from crosswalk.rules.book import Book, Direction, tags

if TYPE_CHECKING:
    from crosswalk.engine import Options

Step = Callable[[Job], None]

# Steps run in this order. Those before FIELD_RULES tidy `job.fields`, and those after it write or mend `job.out`.
FIND_KEPT, UNPAIR_SCRIPTS, UNPACK, CLEAN_TEXT, FIELD_RULES = 10, 20, 30, 40, 50
CODED_DATA, IDENTITY, MAIN_ENTRY, REPEATS, HOLDINGS, PACK, PAIR_SCRIPTS, RESTORE, FINISH = range(60, 150, 10)

_HANDLERS = {
    "coded-data": "coded:CodedData",
    "content-type": "coded:CodedPart",
    "countries": "coded:CodedPart",
    "dates": "coded:CodedPart",
    "form-of-item": "coded:CodedPart",
    "languages": "coded:CodedPart",
    "music-codes": "coded:CodedPart",
    "coded-subfields": "coded_subfields:CodedSubfields",
    "cataloguing-source": "cataloguing_source:CataloguingSource",
    "embedded-fields": "embedded:EmbeddedFields",
    "holdings": "holdings:Holdings",
    "main-entry": "main_entry:MainEntry",
    "non-sort-markers": "non_sort:NonSortMarkers",
    "other-scripts": "scripts:OtherScripts",
    "record-identity": "identity:RecordIdentity",
    "repeated-fields": "repeats:RepeatedFields",
    "same-statement": "same_statement:SameStatement",
    "unmapped-data": "unmapped:UnmappedData",
}


class Handler:
    """Compiled once and shared between threads, so whatever belongs to one record lives in its `Job`."""

    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        keys = direction.node.mapping(("handler", "from", "to", "with"))
        self.target: Format = direction.target
        self.where = direction.node.where
        self.given = keys.get("with", direction.node)
        # The source tags that this handler accounts for. Their fields arrive in `job.claimed`.
        self.claims = set(tags(keys["from"])) if "from" in keys else set()
        # (order, function) pairs.
        self.steps: list[tuple[int, Step]] = []


def build(direction: Direction, book: Book, options: Options) -> Handler:
    module, name = _HANDLERS[direction.node.mapping()["handler"].choice(_HANDLERS, "handler")].split(":")
    handler: Handler = getattr(import_module(f"{__name__}.{module}"), name)(direction, book, options)
    return handler
