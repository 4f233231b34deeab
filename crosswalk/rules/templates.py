"""Turn the subfields that a rule writes into a text template, with its punctuation and brackets."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from crosswalk.record import SUBFIELD, Format
from crosswalk.rules import text
from crosswalk.rules.conditions import Token
from crosswalk.rules.formats import definitions
from crosswalk.rules.specs import Target
from crosswalk.rules.steps import DATA, Step
from crosswalk.rules.text import Edit
from crosswalk.rules.values import parser

_DEFAULT_SEPARATOR = " ;"
_UNUSED: Edit = "unused".format  # never empty, so it is not taken for a blank subfield


@dataclass(frozen=True, slots=True)
class Style:
    target: Format
    punctuate: bool  # whether to write punctuation between subfields
    abbreviations: frozenset[str] | None  # None where the source's full stops are all part of its text


@dataclass(slots=True, eq=False)
class Piece:
    """One source subfield on its way into the template."""

    number: int
    token: Token
    step: Step
    literal: str | None  # a table's answer, in place of the source's text
    second_part: bool
    lead: str = ""
    tail: str = ""
    stop: tuple[str, str] | None = None  # a mark to add unless the text ends with one of these characters

    @property
    def is_text(self) -> bool:
        """Codes, numbers and addresses take no punctuation."""
        return self.token.code.isalpha() and self.step.to.isalpha() and self.step.trim


class Layout(NamedTuple):
    tag: str
    edits: list[Edit]  # one for each source subfield
    fill: Callable[..., str]  # takes the edited values
    nonfiling: int | None = None


@dataclass(slots=True)
class _Subfield:
    start: str
    code: str
    pieces: list[Piece] = field(default_factory=list)


def lay_out(
    target: Target, indicators: str, added: dict[str, str], pieces: list[Piece], size: int, nonfiling: int, style: Style
) -> tuple[Layout, list[Piece]]:
    """Also returns the pieces that were merged only because their subfield cannot repeat."""
    pieces = [Piece(p.number, p.token, p.step, p.literal, p.second_part) for p in pieces]
    subfields, merged = _gather(target, pieces, style.target)
    _punctuate(subfields, target, style)
    edits = [_UNUSED] * size
    template = "" if subfields[0].code == DATA else indicators
    for subfield in subfields:
        template += subfield.start
        for piece in subfield.pieces:
            template += _escaped(piece.lead + piece.step.prefix)
            marked = nonfiling if piece.token.code.isalpha() and piece.step.to in "at" else 0
            nonfiling -= marked
            edit = _edit(piece, target, marked, style)
            known = piece.token.value if piece.literal is None else piece.literal
            if known is None:
                edits[piece.number] = edit
                template += f"{{{piece.number}}}"
            else:
                template += _escaped(edit(known) or known)
            template += _escaped(piece.tail)
    template += "".join(SUBFIELD + code + _escaped(value) for code, value in added.items() if code.isdigit())
    labels = "".join(SUBFIELD + code + _escaped(value) for code, value in added.items() if not code.isdigit())
    return Layout(target.tag, edits, (template[:2] + labels + template[2:]).format), merged


def _gather(target: Target, pieces: list[Piece], format: Format) -> tuple[list[_Subfield], list[Piece]]:
    subfields: list[_Subfield] = []
    merged = []
    opened = 0  # where the current embedded field starts
    once = target.definition.once if target.definition else ""
    for piece in pieces:
        step, start = piece.step, ""
        if step.opens and not any(subfield.start.startswith(f"{SUBFIELD}1{step.opens}") for subfield in subfields):
            start, opened, once = f"{SUBFIELD}1{step.opens}", len(subfields), definitions(format)[step.opens[:3]].once
        current = subfields[opened:]
        same = next((subfield for subfield in reversed(current) if step.to[0] in subfield.code), None)
        absorbing = next((subfield for subfield in current if subfield.code == target.absorbs), None)
        host: _Subfield | None
        if absorbing and step.to.isalpha():
            host = absorbing
        elif step.join == "previous":
            host = next((subfield for subfield in reversed(current) if subfield.code.isalpha()), None)
        else:
            host = same if step.join or step.to[0] in once + DATA else None
            if host and not step.join and not step.before:
                merged.append(piece)
        if host and (not step.parse or host is same):
            if step.parse:
                piece.step = Step(step.node, step.to[0])
            host.pieces.append(piece)
        else:
            start += "" if step.parse or step.to == DATA else SUBFIELD + step.to
            subfields.append(_Subfield(start, step.to + "".join(step.split.values()), [piece]))
    return subfields, merged


def _punctuate(subfields: list[_Subfield], target: Target, style: Style) -> None:
    previous: Piece | None = None
    for subfield in subfields:
        for piece in subfield.pieces:
            step, joined = piece.step, piece is not subfield.pieces[0]
            is_text = piece.is_text
            before = subfield.pieces[subfield.pieces.index(piece) - 1] if joined else previous if is_text else None
            mark = _mark(piece, before, joined, style) if before else ""
            if step.wrap:
                piece.lead, piece.tail = step.wrap[0], step.wrap[1]
                if before and before.step.wrap == step.wrap and step.before.get(before.token.code):
                    before.tail = piece.lead = ""  # they share one pair
            if joined:
                piece.lead = ("" if step.join == "tight" else " ") + piece.lead
            elif piece.token.mark and not mark and (piece.token.mark == "=" or not previous):
                piece.lead = f"{piece.token.mark} {piece.lead}"
            if before and mark:
                _close(before, mark, "-" if mark == "." else None)
            previous = piece if is_text else previous
    if previous and target.end and style.punctuate:
        _close(previous, target.end, target.end_unless)


def _mark(piece: Piece, before: Piece, joined: bool, style: Style) -> str:
    if not joined and not style.punctuate:
        return ""
    marks = piece.step.before
    if piece.token.mark == "=" and (marks or joined):
        return " ="
    unplanned = joined and not piece.step.join and not piece.step.wrap
    return marks.get(before.token.code, marks.get("else", _DEFAULT_SEPARATOR if unplanned else ""))


def _close(piece: Piece, mark: str, unless: str | None) -> None:
    if unless is not None and not piece.tail:
        piece.stop = (mark, unless)
    elif unless is None or piece.tail[-1] not in unless:
        piece.tail += mark


def _edit(piece: Piece, target: Target, nonfiling: int, style: Style) -> Edit:
    step = piece.step
    is_text = piece.is_text and piece.literal is None
    edits: list[Edit] = [str.strip]
    if is_text and piece.tail.endswith("+"):
        edits = [text.trim_plus]
    elif is_text and target.trim:
        # A full stop that the rule would write back anyway need not be weighed.
        keeps_stop = piece.stop or style.abbreviations is None
        edits = [
            text.trim_marks if keeps_stop else text.trimmer(style.abbreviations or frozenset(), target.abbreviations)
        ]
    elif is_text and (piece.tail or piece.stop):
        edits = [text.trim_marks]
    if pair := step.wrap or step.unwrap:
        edits += [text.unwrapper(pair), text.trim_marks]
    if step.clean:
        edits.append(step.clean)
    if nonfiling:
        edits.append(text.non_sort_marker(nonfiling))
    if step.split:
        embedded = definitions(style.target).get(step.opens[:3], target.definition)
        edits.append(text.splitter(step.split, embedded.once if embedded else "", style.punctuate))
    if step.parse:
        edits.append(parser(step.parse, step.to))
    if piece.stop and edits == [text.trim_marks]:
        return text.trimming_closer(*piece.stop)
    if piece.stop:
        edits.append(text.closer(*piece.stop))
    return text.chain(edits)


def _escaped(literal: str) -> str:
    return literal.replace("{", "{{").replace("}", "}}")
