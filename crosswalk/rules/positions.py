"""Compile `positions` rules, and translate one fixed-length field by them. docs/coded-data.md has the language."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from crosswalk.findings import Note
from crosswalk.record import OTHER_FORMAT, Format, subfields
from crosswalk.rules.book import Book, Direction, tags
from crosswalk.rules.codes import CodeTable, check_code
from crosswalk.rules.layouts import FILL, NOT_CODED, Address, Layout, Layouts, address, listed, shown, tidy
from crosswalk.rules.nodes import Node

LEADER_TAG: Final = "LDR"

# Each verb, with the keys that it needs and the keys that it allows.
_VERBS: Final = {
    "table": (("from", "to"), ("fallback",)),
    "each": (("from", "to"), ("fallback", "sort")),
    "set": (("to",), ("fallback",)),
    "keep": (("from",), ("unless",)),
    "drop": (("from",), ()),
    "see": (("from",), ()),
}
_LINE_KEYS: Final = (*_VERBS, "from", "to", "fallback", "sort", "unless")
_MAPPING_KEYS: Final = ("from", "to", "kind", "when", "drop_elsewhere", "positions")


class Write(NamedTuple):
    target: Address
    codes: str
    fallback: bool


class Written(NamedTuple):
    """What one mapping makes of one field."""

    tag: str
    kinds: tuple[str, ...]
    writes: list[Write]
    notes: list[Note]
    drop_elsewhere: bool
    where: str


class Translation(NamedTuple):
    written: list[Written]
    # Of data that no mapping read. Like the notes of `written`, each means that something has no home.
    unread: list[Note]
    remarks: list[Note]


@dataclass(frozen=True, slots=True)
class Alias:
    """How to name the positions of a field that is read under another's layout."""

    tag: str
    shift: int

    def place(self, at: Address) -> str:
        last = f"-{at.start + at.width - 1 - self.shift:02}" if at.width > 1 else ""
        return f"{self.tag}/{at.start - self.shift:02}{last}"


@dataclass(frozen=True, slots=True)
class _Lookup:
    """A `table` or `each` line."""

    source: Address
    target: Address
    table: CodeTable
    valid: list[str]
    unit: int
    is_list: bool
    order: list[str]
    fallback: bool

    def translate(self, codes: str, place: str, notes: list[Note]) -> str:
        if (row := self.table.rows.get(codes)) and not row.loss and not self.is_list:
            return row.code if row.code.strip(FILL) else ""
        codes = codes.ljust(self.source.width, FILL)
        units = [codes[start : start + self.unit] for start in range(0, len(codes), self.unit)]
        found: list[str] = []
        for unit in [unit for unit in units if unit.strip(NOT_CODED)] or units[:1]:
            if unit in self.table.rows or unit.strip(NOT_CODED):
                row = self.table.find(unit, self.valid)
                if row.loss:
                    notes.append(row.note(place, unit))
                if row.code.strip(FILL) and row.code not in found:
                    found.append(row.code)
        if not found or not self.is_list:
            return "".join(found)
        found = [code for code in found if code.strip()]
        result = "".join(sorted(found, key=self.order.index) if self.order else found)
        if len(result) > self.target.width:
            message = f"{self.target.text} has no room for all the codes of {place}."
            notes.append(("unmapped-code", place, shown(codes), message, self.table.name.where))
        return result[: self.target.width].ljust(self.target.width)


class _Kept(NamedTuple):
    source: Address
    unless: list[str]
    why: Node


@dataclass(slots=True)
class _Mapping:
    source: str
    target: str
    source_kinds: list[str]
    target_kinds: tuple[str, ...]
    drop_elsewhere: bool
    where: str
    when: list[tuple[Address, list[str]]] = field(default_factory=list)
    lookups: list[_Lookup] = field(default_factory=list)
    constants: list[Write] = field(default_factory=list)
    kept: list[_Kept] = field(default_factory=list)
    # (subfield code, position) of everything that this mapping accounts for.
    covers: set[tuple[str, int]] = field(default_factory=set)

    def cover(self, at: Address) -> Address:
        self.covers.update((at.code, position) for position in range(at.start, at.start + at.width))
        return at

    def apply(self, parts: dict[str, str], alias: Alias | None) -> Written:
        writes, notes = self.constants.copy(), list[Note]()
        for line in self.lookups:
            if codes := parts.get(line.source.code, "")[line.source.start : line.source.stop]:
                place = alias.place(line.source) if alias else line.source.text
                if result := line.translate(codes, place, notes):
                    writes.append(Write(line.target, result, line.fallback))
        for source, unless, why in self.kept:
            rest = codes = parts.get(source.code, "")[source.start : source.stop]
            for code in unless:
                rest = rest.replace(code, "")
            if rest.strip(NOT_CODED):
                place = alias.place(source) if alias else source.text
                notes.append(("unmapped-code", place, shown(codes), f"{place}: {why.text()}", why.where))
        return Written(self.target, self.target_kinds, writes, notes, self.drop_elsewhere, self.where)


class Positions:
    """The `positions` rules of one direction."""

    def __init__(self, directions: Iterable[Direction], book: Book, target: Format) -> None:
        self._book, self._target = book, target
        self.sources = Layouts(book, OTHER_FORMAT[target])
        self.targets = Layouts(book, target)
        self.sources.check()
        self.claims: set[str] = set()
        self._mappings: dict[str, list[_Mapping]] = {}
        for direction in directions:
            mapping = self._compile(direction.node)
            self._mappings.setdefault(mapping.source, []).append(mapping)

    def translate(self, tag: str, kind: str, text: str, leader: str, alias: Alias | None = None) -> Translation:
        """`kind` chooses among the tag's layouts, where it has several."""
        parts, unread, remarks = self._parts(tag, kind, text, alias)
        mappings = [mapping for mapping in self._mappings.get(tag, ()) if _applies(mapping, kind, parts, leader)]
        covered = set[tuple[str, int]]().union(*[mapping.covers for mapping in mappings])
        for code, codes in parts.items():
            part = f"{tag}${code}" if code else tag
            layout = self.sources.get(part, kind)
            defined = layout.positions if layout else frozenset()
            for position, character in enumerate(codes):
                counts = position in defined or position >= len(layout.blank if layout else "")
                if counts and character not in NOT_CODED and (code, position) not in covered:
                    unread.append(_unread(alias.tag if alias else part, codes, layout, position, alias))
                    break
        return Translation([mapping.apply(parts, alias) for mapping in mappings], unread, remarks)

    def _parts(
        self, tag: str, kind: str, text: str, alias: Alias | None
    ) -> tuple[dict[str, str], list[Note], list[Note]]:
        parts: dict[str, str] = {}
        repeats: list[Note] = []
        remarks: list[Note] = []
        for code, codes in subfields(text) or [("", text)]:
            part = f"{tag}${code}" if code else tag
            layout = self.sources.get(part, kind)
            if code in parts:
                repeats.append(("unmapped-subfield", part, codes, f"Only the first {part} has a place.", ""))
                continue
            if layout and len(codes) < layout.shortest:
                place, length = (alias.tag, len(codes) - alias.shift) if alias else (part, len(codes))
                message = f"{place} is too short. Its missing positions were read as fill."
                remarks.append(("invalid-code", place, f"{length} characters", message, ""))
            parts[code] = tidy(codes)
        return parts, repeats, remarks

    def _compile(self, node: Node) -> _Mapping:
        keys = node.mapping(_MAPPING_KEYS, required=("from", "positions"))
        sources, targets = tags(keys["from"]), tags(keys["to"]) if "to" in keys else [""]
        if not sources or not targets:
            node.fail("'from' and 'to' each name a tag.")
        self.claims.update(sources)
        source_kinds, target_kinds = self.sources.kinds(sources[0]), self.targets.kinds(targets[0])
        kinds = [item.choice(source_kinds or target_kinds, "kind") for item in _items(keys, "kind")]
        mapping = _Mapping(
            sources[0],
            targets[0],
            kinds if source_kinds else [],
            () if source_kinds else tuple(kinds),
            "drop_elsewhere" in keys,
            node.where,
        )
        for place, codes in keys["when"].mapping().items() if "when" in keys else ():
            at = address(codes, positions=True, text=place)
            if at.tag not in (LEADER_TAG, mapping.source):
                codes.fail(f"'when' can test {LEADER_TAG} or {mapping.source}, and not {at.tag}.")
            mapping.when.append((mapping.cover(at) if at.tag == mapping.source else at, listed(codes)))
        for line in keys["positions"].items():
            self._add_line(mapping, line)
        return mapping

    def _add_line(self, mapping: _Mapping, node: Node) -> None:
        verbs = [key for key in node.mapping(_LINE_KEYS) if key in _VERBS]
        if len(verbs) != 1:
            node.fail(f"a line needs exactly one of: {', '.join(_VERBS)}.")
        verb, (required, optional) = verbs[0], _VERBS[verbs[0]]
        keys = node.mapping((verb, *required, *optional), required)
        fallback = "fallback" in keys and keys["fallback"].flag()
        for key, tag in (("from", mapping.source), ("to", mapping.target)):
            if key in keys and address(keys[key], positions=True).tag != tag:
                keys[key].fail(f"this line's '{key}' must be in the tag that the rule's '{key}' names first.")
        results = [self.targets.valid_codes(keys["to"], kind) for kind in mapping.target_kinds or [""] if "to" in keys]
        if verb == "set":
            target = address(keys["to"])
            for valid in results:
                check_code(keys[verb].code(), keys[verb], valid, target.text)
            mapping.constants.append(Write(target, keys[verb].code().ljust(target.width), fallback))
            return
        source = address(keys["from"])
        if (
            verb == "see"
            and self._target not in self._book.rules[keys[verb].choice(self._book.rules, "rule id")].directions
        ):
            return  # a profile has disabled that rule, so nothing reads these positions
        mapping.cover(source)
        if verb == "keep":
            mapping.kept.append(_Kept(source, listed(keys["unless"]) if "unless" in keys else [], keys[verb]))
        elif verb in ("table", "each"):
            target, table = address(keys["to"]), CodeTable(keys[verb], self._book)
            given, *_ = (self.sources.valid_codes(keys["from"], kind) for kind in mapping.source_kinds or [""])
            unit = len(given[0]) if verb == "each" else source.width
            table.check_sources(unit, source.text)
            for valid in results:
                table.check_results(valid, target.text, fill=target.tag != LEADER_TAG)
            if verb == "table" and any(len(row.code) not in (0, target.width) for row in table.rows.values()):
                keys[verb].fail(f"{target.text} takes {target.width} characters. For a list of codes, use 'each'.")
            order = results[0] if "sort" in keys and keys["sort"].flag() else []
            mapping.lookups.append(_Lookup(source, target, table, given, unit, verb == "each", order, fallback))


def _items(keys: dict[str, Node], key: str) -> list[Node]:
    return keys[key].items() if key in keys else []


def _applies(mapping: _Mapping, kind: str, parts: dict[str, str], leader: str) -> bool:
    if mapping.source_kinds and kind not in mapping.source_kinds:
        return False
    for at, codes in mapping.when:
        if (leader if at.tag == LEADER_TAG else parts.get(at.code, ""))[at.start : at.stop] not in codes:
            return False
    return True


def _unread(part: str, codes: str, layout: Layout | None, position: int, alias: Alias | None) -> Note:
    if layout is None:
        return "unmapped-subfield" if "$" in part else "unmapped-code", part, codes, f"{part} has no counterpart.", ""
    if position >= len(layout.blank):
        return "invalid-code", part, shown(codes[position:]), f"{part} is too long, and its end was not read.", ""
    place = f"{part}/{position - (alias.shift if alias else 0)}"
    return "unmapped-code", place, codes[position], f"No rule reads {place} in a record of this kind.", ""
