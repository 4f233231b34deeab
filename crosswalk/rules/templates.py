"""Turn the subfields that a rule writes into a text template, with its punctuation and brackets."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from crosswalk.record import SUBFIELD, Format
from crosswalk.rules import text
from crosswalk.rules.conditions import Token
from crosswalk.rules.formats import definitions
from crosswalk.rules.specs import Target
from crosswalk.rules.steps import DATA, Step
from crosswalk.rules.text import Edit
from crosswalk.rules.values import parser

_DEFAULT_SEPARATOR = " ;"

# Where a source subfield's text goes: (its number, characters to trim from its end, the last characters that call for
# the full edit or None for any, the full edit, the fixed text that follows). The first two are a short cut.
Slot = tuple[int, str, str | None, Edit, str]
# (target tag, the fixed text at the start, the slots, which indicator is to count nonfiling characters)
Template = tuple[str, str, tuple[Slot, ...], int | None]


@dataclass(frozen=True, slots=True)
class Style:
    target: Format
    punctuate: bool  # whether to write punctuation between subfields
    abbreviations: frozenset[str] | None  # None where the source's full stops are all part of its text


@dataclass(slots=True, eq=False)
class Piece:
    """One source subfield on its way into the template."""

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


@dataclass(slots=True)
class _Subfield:
    start: str
    code: str
    pieces: list[Piece] = field(default_factory=list)


def lay_out(
    target: Target, indicators: str, added: dict[str, str], pieces: list[Piece], nonfiling: int, style: Style
) -> tuple[str, list[Slot], list[Piece]]:
    """Also returns the pieces that were merged only because their subfield cannot repeat."""
    pieces = [Piece(piece.token, piece.step, piece.literal, piece.second_part) for piece in pieces]
    subfields, merged = _gather(target, pieces, style.target)
    _punctuate(subfields, target, style)
    labels = "".join(SUBFIELD + code + value for code, value in added.items() if not code.isdigit())
    fixed = ["" if subfields[0].code == DATA else indicators + labels]
    edits = []
    for subfield in subfields:
        fixed[-1] += subfield.start
        for piece in subfield.pieces:
            fixed[-1] += piece.lead + piece.step.prefix
            marked = nonfiling if piece.token.code.isalpha() and piece.step.to in "at" else 0
            nonfiling -= marked
            trimmed, needs_edit, edit = _edit(piece, target, marked, style)
            known = piece.token.value if piece.literal is None else piece.literal
            if known is None:
                edits.append((piece.token.number, trimmed, needs_edit, edit))
                fixed.append(piece.tail)
            else:
                fixed[-1] += (
                    edit(known) or (SUBFIELD + piece.step.to[0] if piece.step.parse else "") + known
                ) + piece.tail
    fixed[-1] += "".join(SUBFIELD + code + value for code, value in added.items() if code.isdigit())
    return fixed[0], [(*edit, tail) for edit, tail in zip(edits, fixed[1:], strict=True)], merged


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
                piece.step = replace(step, split={})  # or the parts that it splits off would repeat in turn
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
            elif piece.token.mark == "=" and not mark and not step.parse:
                piece.lead = f"= {piece.lead}"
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


def _edit(piece: Piece, target: Target, nonfiling: int, style: Style) -> tuple[str, str | None, Edit]:
    step = piece.step
    is_text = piece.is_text and piece.literal is None
    # Some catalogues type a mark at the start of the subfield that it introduces.
    opening = text.MARKS if target.trim and piece.token.number > 1 else " "
    edits = [text.unwrapper(pair) for pair in ([step.wrap] if step.wrap else step.unwrap)]
    if step.clean:
        edits.append(step.clean)
    if nonfiling:
        edits.append(text.non_sort_marker(nonfiling))
    if step.split:
        embedded = definitions(style.target).get(step.opens[:3], target.definition)
        edits.append(text.splitter(step.split, embedded.once if embedded else "", style.punctuate))
    if step.parse:
        edits.append(parser(step.parse, step.to))

    trim: Edit
    if not (is_text and (target.trim or piece.tail or piece.stop)):
        trimmed, needs_edit, trim = " ", "", str.strip
    elif piece.stop and not edits:
        return text.MARKS, None, text.trimming_closer(opening, *piece.stop)
    elif target.trim and not piece.stop and style.abbreviations is not None:
        trimmed, needs_edit = text.MARKS, ".+- "
        trim = text.stop_trimmer(opening, style.abbreviations, target.abbreviations)
    else:
        trimmed, needs_edit, trim = text.MARKS, "+ ", text.mark_trimmer(opening)
    if piece.stop:
        edits.append(text.closer(*piece.stop))
    return trimmed, None if edits else needs_edit, text.chain([trim, *edits])
