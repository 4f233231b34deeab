"""Run the examples that rules carry.

An example gives lines of each format. A line is a whole field, or positions in one, such as `008/23 o`,
`LDR/06 as` or `100$a/8 h`. One side is laid over a plain record and converted; the result must then have exactly
the other side's fields under the tags that it names, and no 886 unless it names one. `106 none` expects no field.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from crosswalk.notation import parse_field, show_field
from crosswalk.record import OTHER_FORMAT, SUBFIELD, Field, Format, Record
from crosswalk.rules.book import DIRECTIONS, Rule
from crosswalk.rules.nodes import Node, builtin

if TYPE_CHECKING:
    from crosswalk.engine import Engine

_POSITIONS = re.compile(r"(\w{3})(?:\$(\w))?/(\d+)(?:-\d+)? (.+)")
_FIELD = re.compile(r"\w{3} .+")
_ALWAYS_COMPARED = "886"


@dataclass(frozen=True, slots=True)
class Example:
    rule: str
    where: str
    target: Format
    given: list[str]
    expected: list[str]


def examples_of(rule: Rule) -> Iterator[Example]:
    """One for each direction that the rule has, unless the example says `only`."""
    for node in rule.examples:
        keys = node.mapping(("unimarc", "marc21", "only", "about"), required=("unimarc", "marc21"))
        only = keys["only"].choice(DIRECTIONS.values(), "direction") if "only" in keys else None
        for target, direction in DIRECTIONS.items():
            if only == direction or (only is None and target in rule.directions):
                yield Example(rule.id, node.where, target, _lines(keys[OTHER_FORMAT[target]]), _lines(keys[target]))


def build_record(lines: list[str], format: Format) -> Record:
    """A plain record of this format, with the lines laid over it."""
    whole = [parse_field(line) for line in lines if not _POSITIONS.fullmatch(line)]
    replaced = {tag for tag, _ in whole}
    plain = map(parse_field, builtin("examples.yaml").mapping()[format].texts())
    fields = [field for field in plain if field[0] not in replaced] + [field for field in whole if field[1] != "none"]
    for match in filter(None, map(_POSITIONS.fullmatch, lines)):
        fields = [(tag, _overlaid(text, match) if tag == match[1] else text) for tag, text in fields]
    leader = next((text for tag, text in fields if tag == "LDR"), "").ljust(24)
    return Record(leader, sorted((field for field in fields if field[0] != "LDR"), key=lambda field: field[0]))


def failure(example: Example, engine: Engine) -> str | None:
    """What is wrong, or None when the example holds."""
    result = engine.convert(build_record(example.given, OTHER_FORMAT[example.target])).record
    fields = [("LDR", result.leader), *result.fields]
    whole = [parse_field(line) for line in example.expected if not _POSITIONS.fullmatch(line)]
    compared = {tag for tag, _ in whole} | {_ALWAYS_COMPARED}
    wanted = sorted((field for field in whole if field[1] != "none"), key=lambda field: field[0])
    got = [field for field in fields if field[0] in compared]
    if got != wanted:
        return _message(example, _shown(wanted), _shown(got))
    for match in filter(None, map(_POSITIONS.fullmatch, example.expected)):
        candidates = [field for field in fields if field[0] == match[1]]
        if not any(_overlaid(text, match) == text and _start(text, match) >= 0 for _, text in candidates):
            return _message(example, match[0], _shown(candidates))
    return None


def _lines(node: Node) -> list[str]:
    for item in node.items():
        if not (_POSITIONS.fullmatch(item.text()) or _FIELD.fullmatch(item.text())):
            item.fail("write a field as '245 10 $aTitle', or positions as '008/23 o'.")
    return node.texts()


def _start(text: str, match: re.Match[str]) -> int:
    if not match[2]:
        return int(match[3])
    found = text.find(SUBFIELD + match[2])
    return found + 2 + int(match[3]) if found >= 0 else -1


def _overlaid(text: str, match: re.Match[str]) -> str:
    start, codes = _start(text, match), match[4].replace("#", " ")
    return text[:start].ljust(start) + codes + text[start + len(codes) :] if start >= 0 else text


def _shown(fields: list[Field]) -> str:
    return "\n           ".join(map(show_field, fields)) or "nothing"


def _message(example: Example, wanted: str, got: str) -> str:
    heading = f"{example.where}: this example of '{example.rule}' fails {DIRECTIONS[example.target]}."
    return f"{heading}\n  expected {wanted}\n  got      {got}"
