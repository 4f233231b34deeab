"""Addresses such as `008/23` and `105$a/4-7`, and the layouts that say which codes a position takes."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Final, NamedTuple

from crosswalk.record import FORMAT_NAMES, SUBFIELD, Field, Format, assemble, subfields, value
from crosswalk.rules.book import Book
from crosswalk.rules.nodes import Node, nearest

FILL: Final = "|"
NOT_CODED: Final = " |-"
PUNCTUATION: Final = ".,;()"  # which some systems put around a code
ANY_NUMBER: Final = "digits"

_ADDRESS = re.compile(r"(\w{3})(?:\$(\w))?(?:/(\d{1,2})(?:-(\d{1,2}))?)?", re.ASCII)
_PADDED = re.compile(f"{SUBFIELD}. ").search
_SPAN = re.compile(r"(\d{1,2})(?:-(\d{1,2}))?", re.ASCII)


def tidy(codes: str) -> str:
    """Codes are read ignoring case, and exports write a blank as # or ^."""
    return codes.lower().replace("#", " ").replace("^", " ")


def shown(codes: str) -> str:
    return codes.replace(" ", "#")


def is_number(codes: str) -> bool:
    return codes.isdigit() and codes.isascii()


def listed(node: Node) -> list[str]:
    """Codes written with spaces between them, or as a YAML list."""
    return [code.replace("#", " ") for text in node.texts() for code in text.split()]


class Address(NamedTuple):
    tag: str
    code: str  # of the subfield; empty in a control field or the leader
    start: int
    stop: int | None  # None for the whole subfield
    text: str

    @property
    def part(self) -> str:
        return f"{self.tag}${self.code}" if self.code else self.tag

    @property
    def width(self) -> int:
        return (self.stop or 0) - self.start

    def read(self, text: str) -> str:
        """The codes here in a field of this tag. Fewer, or none, when the field is short."""
        return tidy((value(text, self.code) if self.code else text)[self.start : self.stop])


def address(node: Node, *, positions: bool = False, text: str = "") -> Address:
    """`text` is for an address written as the key of this node."""
    text = text or node.text()
    found = _ADDRESS.fullmatch(text)
    if not found or (positions and not found[3]) or int(found[4] or 99) < int(found[3] or 0):
        node.fail(f"'{text}' is not an address. Write one as 008/23 or 105$a/4-7.")
    stop = int(found[4] or found[3]) + 1 if found[3] else None
    return Address(found[1], found[2] or "", int(found[3] or 0), stop, found[0])


@dataclass(frozen=True, slots=True)
class Layout:
    """One fixed-length control field or subfield."""

    name: str
    blank: str
    shortest: int
    codes: dict[tuple[int, int], list[str]]
    positions: frozenset[int]

    def aligned(self, codes: str) -> str:
        """Without the spaces that lead it, if they are padding and not blank positions."""
        if len(codes) == len(self.blank) or 0 not in self.positions:
            return codes
        return min(codes, codes.lstrip(" "), key=self._faults)

    def _faults(self, codes: str) -> int:
        given = tidy(codes)
        single = [(given[start:stop], valid) for (start, stop), valid in self.codes.items() if stop == start + 1]
        wrong = sum(code not in valid and code not in NOT_CODED for code, valid in single)
        return wrong + len(given[len(self.blank) :].strip())


class Layouts:
    """One format's layouts. A field whose layout varies has one for each kind, as `007(h)` and `008(books)`."""

    def __init__(self, book: Book, format: Format) -> None:
        self._format = format
        self._rows = book.table(f"{format}-layouts")
        self._layouts: dict[tuple[str, str], Layout | None] = {}

    def kinds(self, tag: str) -> list[str]:
        return [name[4:-1] for name in self._rows if name.startswith(f"{tag}(")]

    def check(self) -> None:
        for name in self._rows:
            self.get(*name.removesuffix(")").partition("(")[::2])

    def get(self, part: str, kind: str = "") -> Layout | None:
        if (part, kind) not in self._layouts:
            names = [name for name in (part, f"{part}({kind})") if name in self._rows]
            self._layouts[part, kind] = _layout(names[-1], [self._rows[name] for name in names]) if names else None
        return self._layouts[part, kind]

    def aligned(self, field: Field) -> Field:
        tag, text = field
        if not _PADDED(text):
            return field
        parts = [(code, content, self.get(f"{tag}${code}")) for code, content in subfields(text)]
        return tag, assemble(text[:2], [(code, fit.aligned(codes) if fit else codes) for code, codes, fit in parts])

    def codes(self, at: Address, kind: str = "") -> list[str]:
        """Empty where this kind of field has no such element."""
        layout = self.get(at.part, kind)
        return layout.codes.get((at.start, at.start + at.width), []) if layout else []

    def valid_codes(self, node: Node, kind: str = "") -> list[str]:
        """The codes of the element that a rule addresses."""
        at = address(node, positions=True)
        layout = self.get(at.part, kind)
        if layout is None:
            if self.kinds(at.tag):
                node.fail(f"{at.tag} has several layouts, so the rule needs a kind: {', '.join(self.kinds(at.tag))}.")
            node.fail(f"{FORMAT_NAMES[self._format]} has no coded {at.part}. {nearest(at.part, self._rows)}")
        if (at.start, at.stop) not in layout.codes:
            spans = [
                f"{at.part}/{start}" + (f"-{stop - 1}" if stop - start > 1 else "") for start, stop in layout.codes
            ]
            node.fail(f"{at.text} is not an element of {layout.name}. {nearest(at.text, spans)}")
        return layout.codes[at.start, at.start + at.width]


def _layout(name: str, rows: list[Node]) -> Layout:
    blank, shortest, codes = "", 0, {}
    for row in rows:
        keys = row.mapping(required=("blank",))
        blank = keys.pop("blank").code()
        least = keys.pop("shortest", None)
        if least and not is_number(least.text()):
            least.fail("'shortest' is a number of characters.")
        shortest = int(least.text()) if least else len(blank)
        for key, node in keys.items():
            span = _SPAN.fullmatch(key)
            if not span or int(span[2] or span[1]) >= len(blank):
                node.fail(f"'{key}' is not a position in this field, which has {len(blank)} characters.")
            codes[int(span[1]), int(span[2] or span[1]) + 1] = listed(node)
    return Layout(name, blank, shortest, codes, frozenset(position for span in codes for position in range(*span)))
