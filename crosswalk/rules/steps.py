"""Read what a field rule says about each subfield."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Final

from crosswalk.rules.book import Book
from crosswalk.rules.nodes import Node
from crosswalk.rules.text import Edit, term
from crosswalk.rules.values import CLEANERS, PARSERS

# A control field is treated as one subfield, which rules call `data`.
DATA: Final = "\x00"
_BRACKETS = ("()", "[]", "<>")
_UNWRITTEN = ("drop", "keep", "implied")
_KEYS = (
    *("to", "before", "join", "again", "after", "split", "parse", "clean", "table", "via", "nearest", "else"),
    *("wrap", "unwrap", "prefix", "trim", "opens", *_UNWRITTEN),
)


@dataclass(slots=True)
class Step:
    node: Node
    to: str = ""
    unwritten: str = ""  # drop, keep or implied
    reason: str = ""
    before: dict[str, str] = field(default_factory=dict)  # by the previous source code, or "else"
    join: str = ""
    again: Step | None = None
    after: dict[str, str] = field(default_factory=dict)
    split: dict[str, str] = field(default_factory=dict)
    parse: str = ""
    clean: Edit | None = None
    table: dict[str, str] | None = None
    via: dict[str, str] = field(default_factory=dict)
    nearest: dict[str, str] = field(default_factory=dict)
    approximate: bool = False
    otherwise: Step | None = None
    wrap: str = ""
    unwrap: list[str] = field(default_factory=list)
    prefix: str = ""
    trim: bool = True
    opens: str = ""

    def variants(self) -> Iterator[Step]:
        yield self
        for other in filter(None, (self.again, self.otherwise)):
            yield from other.variants()

    def target_codes(self) -> str:
        return self.to + "".join([*self.after.values(), *self.split.values()])


class StepReader:
    """Remembers what it has read, since many rules share their subfields through anchors."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._subfields: dict[int, dict[str, Step | None]] = {}
        self._tables: dict[str, dict[str, str]] = {}

    def subfields(self, node: Node) -> dict[str, Step | None]:
        """A key may list several codes. `~` takes an inherited code away."""
        if node.identity not in self._subfields:
            found: dict[str, Step | None] = {}
            for codes, entry in node.mapping().items():
                for code in DATA if codes == "data" else codes.removeprefix("$"):
                    found[code] = None if entry.is_text and entry.text() == "~" else self._step(entry, code)
            self._subfields[node.identity] = found
        return self._subfields[node.identity]

    def _step(self, node: Node, code: str) -> Step:
        if node.is_text:
            return Step(node, _code(node, code))
        keys = node.mapping(_KEYS)
        for word in _UNWRITTEN:
            if word in keys:
                if len(keys) > 1 or not keys[word].text():
                    node.fail(f"'{word}' stands alone, and gives the reason.")
                return Step(node, unwritten=word, reason=keys[word].text())
        if "to" not in keys:
            node.fail("'to' is missing. Give the target subfield, or say why not with drop or keep.")
        step = Step(node)
        if "parse" in keys:
            step.parse, step.to = keys["parse"].choice(PARSERS, "parser"), keys["to"].text()
            if len(step.to) != (count := PARSERS[step.parse][0]):
                keys["to"].fail(f"'{step.parse}' gives {count} parts, so name {count} subfield codes.")
        else:
            step.to = _code(keys["to"], code)
        for key, entry in keys.items():
            self._read_key(step, key, entry, code)
        return step

    def _read_key(self, step: Step, key: str, node: Node, code: str) -> None:
        match key:
            case "before":
                marks = {"else": node.text()} if node.is_text else node.pairs()
                step.before = {
                    c: mark for codes, mark in marks.items() for c in ([codes] if codes == "else" else codes)
                }
            case "join":
                step.join = node.choice(("same", "previous", "tight"), "join")
            case "again":
                step.again = self._step(node, code)
            case "else":
                step.otherwise = self._step(node, code)
            case "after" | "split":
                setattr(step, key, {mark: _code(entry, code) for mark, entry in node.mapping().items() if mark})
            case "clean":
                step.clean = CLEANERS[node.choice(CLEANERS, "cleaner")]
            case "table" | "via" | "nearest":
                if node.text() not in self._tables:
                    self._tables[node.text()] = {term(row): to for row, to in self._book.pairs(node).items()}
                setattr(step, key, self._tables[node.text()])
            case "wrap":
                step.wrap = node.choice(_BRACKETS, "pair of brackets")
            case "unwrap":
                step.unwrap = [pair.choice(_BRACKETS, "pair of brackets") for pair in node.items()]
            case "prefix":
                step.prefix = node.text()
            case "trim":
                step.trim = node.flag()
            case "opens":
                step.opens = node.code()
                if len(step.opens) != 5:
                    node.fail("'opens' takes a tag and two indicators, such as 700#1.")


def _code(node: Node, source: str) -> str:
    code = {"same": source, "data": DATA}.get(node.text(), node.text().removeprefix("$"))
    if code != DATA and not (len(code) == 1 and code.isascii() and code.isalnum()):
        node.fail(f"'{node.text()}' is not a subfield code. A code is one letter or digit, or 'same'.")
    return code
