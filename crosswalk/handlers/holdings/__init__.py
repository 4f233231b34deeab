"""Copies and holdings: count them, build MARC 21 holdings records from them, and fold such records back in."""

from __future__ import annotations

from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.handlers.holdings.building import Builder
from crosswalk.handlers.holdings.counting import CopyCounter
from crosswalk.handlers.holdings.folding import Folder
from crosswalk.handlers.holdings.layout import Layout
from crosswalk.rules.book import Book, Direction

if TYPE_CHECKING:
    from crosswalk.engine import Options


class Holdings(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        layout = Layout(book)
        if self.target == "unimarc":
            step = Folder(layout, book, options, self.where).fold
        else:
            # Compiled even when unused, so that `crosswalk check` finds a mistake in its tables.
            builder = Builder(layout, book, self.where)
            counter = CopyCounter({tag: field.copy for tag, field in layout.item_fields.items()})
            step = builder.build if options.holdings else counter.count
        self.steps = [(handlers.HOLDINGS, step)]
