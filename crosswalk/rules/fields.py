"""Apply the field rules to a record. This is the inner loop of a conversion, and is written out flat for speed.

A field is cut into its shape (indicators, subfield codes, and the few values that decide something) and its text.
Each shape is planned once. After that, converting a field is one split, one look-up and one template.
The parser has seen to it that a code follows each delimiter.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable

from crosswalk.job import Job
from crosswalk.record import SUBFIELD, Field, Format, is_control
from crosswalk.rules.book import Book, Direction
from crosswalk.rules.formats import passes_through
from crosswalk.rules.planner import Plan
from crosswalk.rules.shapes import TagRules
from crosswalk.rules.specs import Spec, SpecReader
from crosswalk.rules.steps import DATA
from crosswalk.rules.templates import Style
from crosswalk.rules.text import MARKS, words

_LOCAL_TAGS = frozenset(filter(passes_through, map("{:03}".format, range(1000))))
_SOUND_STARTS = frozenset(first + second + SUBFIELD for first in " 0123456789" for second in " 0123456789")


class FieldRules:
    def __init__(self, directions: list[Direction], claims: Collection[str], book: Book, target: Format) -> None:
        reader = SpecReader(book, target)
        self.specs: dict[str, list[Spec]] = {}
        for spec in (spec for direction in directions for spec in reader.read(direction)):
            for tag in spec.sources:
                self.specs.setdefault(tag, []).append(spec)
        self.claims = frozenset(claims)
        self._only_claimed = self.claims.difference(self.specs)
        self._also_claimed = self.claims.intersection(self.specs)
        self._passing = _LOCAL_TAGS.difference(self.specs, claims)
        ((place, codes),) = book.pairs("unpunctuated-records").items()
        self._unpunctuated_at, self._unpunctuated = int(place[-2:]), codes if target == "unimarc" else ""
        if target == "marc21":
            self._styles = [Style(target, book.setting("isbd_punctuation").flag(), None)]
        else:
            self._styles = [Style(target, False, words(book.pairs("abbreviations"))), Style(target, False, None)]
        self._rules: list[dict[str, TagRules]] = [{} for _ in self._styles]

    def apply(self, job: Job) -> None:
        if self._also_claimed:
            job.claimed += [(n, *field) for n, field in enumerate(job.fields) if field[0] in self._also_claimed]
        self._convert(job, enumerate(job.fields))

    def _convert(self, job: Job, fields: Iterable[tuple[int, Field]]) -> None:
        style = job.source.leader[self._unpunctuated_at] in self._unpunctuated
        known, only_claimed, passing, out = self._rules[style], self._only_claimed, self._passing, job.out
        for index, (tag, text) in fields:
            if tag not in known:
                if tag in only_claimed:
                    job.claimed.append((index, tag, text))
                    continue
                if tag in passing and text[:3] in _SOUND_STARTS:
                    out.append((tag, text, index, ""))
                    job.fates[index] = "kept"
                    continue
                if tag not in self.specs:
                    _without_rule(job, index, tag, text)
                    continue
                known[tag] = TagRules(tag, self.specs[tag], self._styles[style])
            rules = known[tag]

            if ("=" in text or rules.more_marks) and rules.marks:
                parts = rules.with_marks(text).split(SUBFIELD)
            else:
                parts = text.split(SUBFIELD)
            deciding = rules.deciding
            if len(parts) == 2 and not deciding:
                key = text[:4]
            else:
                if len(parts) == 1:
                    parts = ["  ", DATA + text]
                key = parts[0]
                for part in parts[1:]:
                    key += part + SUBFIELD if part[0] in deciding else part[0]
            if rules.in_context:
                key += rules.context(job, text)
            plan = rules.plans.get(key) or rules.plan(key, parts, job, text)

            for target, written, slots, nonfiling in plan.templates:
                for number, trimmed, needs_edit, edit, tail in slots:
                    value = parts[number][1:]
                    if needs_edit is None or value[:1] in MARKS or value[-1] in needs_edit:
                        if not (value := edit(value)):
                            break
                        written = f"{written}{value}{tail}"
                    else:
                        written = f"{written}{value.rstrip(trimmed)}{tail}"
                else:
                    if nonfiling is not None:
                        job.nonfiling.append((len(out), nonfiling))
                    out.append((target, written, index, plan.where))
                    continue
                self._retry(job, index, plan, parts)
                break
            else:
                if plan.remarks:
                    _remark(job, index, plan, parts, text)

    def _retry(self, job: Job, index: int, plan: Plan, parts: list[str]) -> None:
        """Convert the field again, without the subfields that come out empty."""
        tag = job.fields[index][0]
        while job.out and job.out[-1][2] == index:
            job.out.pop()
        job.nonfiling[:] = [entry for entry in job.nonfiling if entry[0] < len(job.out)]
        slots = (slot for template in plan.templates for slot in template[2])
        empty = {number for number, _, _, edit, _ in slots if not edit(parts[number][1:])}
        for part in (parts[number] for number in sorted(empty)):
            if any(map(str.isalnum, part[1:])):
                place = _place(tag, part)
                message = f"This value of {place} is not in a form that the target takes."
                job.notes.append(("unmapped-code", place, part[1:], message, plan.where))
                job.homeless.add(index)
        rest = [part for number, part in enumerate(parts[1:], 1) if number not in empty and part[1:]]
        if rest:
            self._convert(job, [(index, (tag, SUBFIELD.join([parts[0], *rest])))])
        elif index not in job.homeless:
            job.fates[index] = "dropped"
            job.notes.append(("data-dropped", tag, "", "The field is empty.", plan.where))


def _without_rule(job: Job, index: int, tag: str, text: str) -> None:
    if not tag:
        return  # a handler has hidden it
    if is_control(text) or not passes_through(tag):
        job.homeless.add(index)
        job.notes.append(("unmapped-field", tag, _shown(text), f"{tag} has no rule.", ""))
        return
    indicators = "".join([code if code.isascii() and (code.isdigit() or code.islower()) else " " for code in text[:2]])
    if indicators != text[:2]:
        job.notes.append(("invalid-code", tag, text[:2], "MARCXML cannot hold this indicator, so it is blank.", ""))
    job.out.append((tag, indicators + text[2:], index, ""))
    job.fates[index] = "kept"


def _remark(job: Job, index: int, plan: Plan, parts: list[str], text: str) -> None:
    for code, place, number, message in plan.remarks:
        job.notes.append((code, place, _shown(text) if number is None else parts[number][1:], message, plan.where))
    if plan.homeless:
        job.homeless.add(index)
    elif plan.fate:
        job.fates[index] = plan.fate


def _shown(text: str) -> str:
    return text[2:].replace(SUBFIELD, "$") if text[2:3] == SUBFIELD else text


def _place(tag: str, part: str) -> str:
    return tag if part[0] == DATA else f"{tag}${part[0]}"
