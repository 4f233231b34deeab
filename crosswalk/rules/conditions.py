"""The `when` of a field rule: flat tests, all of which must hold."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from crosswalk.job import Job
from crosswalk.rules.book import tags
from crosswalk.rules.nodes import Node, nearest
from crosswalk.rules.text import term

_WORDS = ("tag", "ind1", "ind2", "has", "lacks", "repeats", "record_has")
_POSITION = re.compile(r"\$(\w)/(\d+)")
_LEADER = re.compile(r"LDR/([01]\d|2[0-3])")


class Token(NamedTuple):
    """A source subfield as the planner sees it."""

    code: str
    mark: str  # the punctuation that introduced it
    value: str | None  # given only where it decides something


@dataclass(frozen=True, slots=True)
class Shape:
    """All that a rule may know of a field before its text is poured in."""

    tag: str
    indicators: str
    tokens: list[Token]
    job: Job


@dataclass(slots=True)
class Conditions:
    tests: list[Callable[[Shape], bool]] = field(default_factory=list)
    # What the tests read besides indicators and codes. Plans are cached under these too.
    subfields: set[str] = field(default_factory=set)
    leader_positions: set[int] = field(default_factory=set)
    record_tags: set[str] = field(default_factory=set)

    def hold(self, shape: Shape) -> bool:
        return all(test(shape) for test in self.tests)

    def add(self, when: Node) -> None:
        for key, node in when.mapping().items():
            self.tests.append(self._test(key, node))

    def _test(self, key: str, node: Node) -> Callable[[Shape], bool]:
        if key == "tag":
            wanted = tags(node)
            return lambda shape: shape.tag in wanted
        if key == "record_has":
            present = tags(node)
            self.record_tags.update(present)
            return lambda shape: any(tag in shape.job.first for tag in present)
        if len(key) == 2 and key[0] == "$":
            self.subfields.add(key[1])
            return _value_test(key[1], node)
        if position_in := _POSITION.fullmatch(key):
            code, at, valid = position_in[1], int(position_in[2]), {*node.code()}
            self.subfields.add(code)
            return lambda shape: any(t.code == code and (t.value or "")[at : at + 1] in valid for t in shape.tokens)
        leader = _LEADER.fullmatch(key)
        if key not in _WORDS and not leader:
            node.fail(f"unknown condition '{key}'. {nearest(key, (*_WORDS, '$2', 'LDR/07'))}")
        codes = "".join(item.code() for item in node.items())
        if leader:
            position = int(leader[1])
            self.leader_positions.add(position)
            return lambda shape: shape.job.source.leader[position] in codes
        if key in ("ind1", "ind2"):
            return lambda shape: shape.indicators[key == "ind2"] in codes
        if key == "repeats":
            return lambda shape: sum(token.code in codes for token in shape.tokens) > 1
        return lambda shape: any(token.code in codes for token in shape.tokens) == (key == "has")


def _value_test(code: str, node: Node) -> Callable[[Shape], bool]:
    def values(shape: Shape) -> list[str]:
        return [token.value or "" for token in shape.tokens if token.code == code]

    if node.is_text or node.is_list:
        wanted = set(map(term, node.texts()))
        return lambda shape: any(term(value) in wanted for value in values(shape))
    parts = [part.casefold() for part in node.mapping(("contains",), required=("contains",))["contains"].texts()]
    return lambda shape: any(part in value.casefold() for value in values(shape) for part in parts)
