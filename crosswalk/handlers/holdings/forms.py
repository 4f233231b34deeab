"""The physical form of what is held, in code and in words, as the converted bibliographic record gives it."""

from __future__ import annotations

import re

from crosswalk.handlers.holdings.layout import address, settings, tag_of
from crosswalk.record import Record, value
from crosswalk.rules.book import Book
from crosswalk.rules.nodes import Node

_SPAN = re.compile(r"(\w{3})/(\d\d?)(?:-(\d\d?))?")


class Span:
    """Positions in the leader or a control field, such as 008/00-05."""

    def __init__(self, node: Node) -> None:
        found = _SPAN.fullmatch(node.text())
        if not found:
            node.fail(f"'{node.text()}' is not a position, such as 008/23 or 008/00-05.")
        self._tag, self._start, self._end = found[1], int(found[2]), int(found[3] or found[2]) + 1

    def read(self, record: Record) -> str:
        return (record.leader if self._tag == "LDR" else record.first(self._tag) or "")[self._start : self._end]


class Forms:
    def __init__(self, book: Book) -> None:
        keys = ("coded", "type", "form", "other_form", "other_form_types", "carrier", "carrier_categories")
        rows = settings(book, "holdings-form-evidence", (*keys, "uncoded_categories"))
        self.tag = tag_of(rows["coded"])
        self._type, self._form, self._other_form = (Span(rows[key]) for key in ("type", "form", "other_form"))
        self._other_form_types = tuple(rows["other_form_types"].text())
        self._carrier = address(rows["carrier"])
        self._carrier_categories = tuple(rows["carrier_categories"].text())
        self._uncoded_categories = tuple(rows["uncoded_categories"].text())
        self._lengths = {category: _length(node) for category, node in book.table("holdings-007-lengths").items()}
        self._by_form = {code: self._codes(node) for code, node in book.table("holdings-007-by-form").items()}
        self._by_type = {code: self._codes(node) for code, node in book.table("holdings-007-by-type").items()}
        self._words = book.pairs("holdings-form-words")
        self._words_by_form = book.pairs("holdings-form-words-by-form")

    def words(self, coded: str) -> str:
        """Empty for regular print."""
        return self._words.get(coded[:2], self._words.get(coded[:1], ""))

    def of(self, record: Record) -> tuple[str, str]:
        """The 007 and the 842's words. Either may be empty."""
        kind = self._type.read(record)
        form = (self._other_form if kind in self._other_form_types else self._form).read(record)
        given = record.all(self.tag)
        carrier = value(record.first(self._carrier.tag) or "", self._carrier.code)
        codes = self._by_form.get(form)
        if codes is None and len(carrier) == 2 and carrier.startswith(self._carrier_categories):
            codes = [carrier]
        if codes is None and form == "|":
            codes = [text[:2] for text in given if text.startswith(self._uncoded_categories)] or None
        codes = codes or self._by_type.get(kind)
        if not codes:
            return "", ""
        # The record's own 007 says more, so long as it describes the same thing.
        own = next((text for code in codes for text in given if text.startswith(code)), None)
        if own is None:
            code = carrier if len(codes[0]) == 1 and carrier.startswith(codes[0]) else codes[0].ljust(2, "u")
            own = self._filled(code)
        return own, self._words_by_form.get(form) or self.words(own)

    def _filled(self, code: str) -> str:
        length = self._lengths.get(code[0], 2)
        return code if length == 2 else f"{code} ".ljust(length, "|")

    def _codes(self, node: Node) -> list[str]:
        for item in node.items():
            if len(item.text()) > 2 or item.text()[:1] not in self._lengths:
                item.fail(f"'{item.text()}' is not the first one or two letters of a {self.tag}.")
        return node.texts()


def _length(node: Node) -> int:
    if not (node.text().isdecimal() and 2 <= int(node.text()) <= 99):
        node.fail(f"'{node.text()}' is not a field's length.")
    return int(node.text())
