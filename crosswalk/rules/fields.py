"""Apply the field rules to a record. This is the inner loop of a conversion.

A field is cut into its shape (indicators, subfield codes, and the few values that decide something) and its text.
Each shape is planned once. After that, converting a field is one split, one look-up and one template.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from operator import call

from crosswalk.job import Job
from crosswalk.record import SUBFIELD, Format, is_control
from crosswalk.rules.book import Book, Direction
from crosswalk.rules.conditions import Shape, Token
from crosswalk.rules.formats import passes_through
from crosswalk.rules.templates import Style
from crosswalk.rules.planner import Plan, make_plan
from crosswalk.rules.specs import Spec, SpecReader
from crosswalk.rules.steps import DATA
from crosswalk.rules.text import words

# Memory stays flat however varied the catalogue is: a tag's plans are forgotten when there are this many.
_MOST_PLANS = 1000
_LONGEST_KEY = 200
_OPENING_MARK = "(?:[=,] *|[;:/] +)?"
_LOCAL_INDICATORS = frozenset(first + second for first in " 0123456789" for second in " 0123456789")


class _TagRules:
    """The rules that read one tag, and the plans made from them."""

    __slots__ = ("deciding", "has_context", "leader_positions", "marks", "plans", "record_tags", "specs", "split")

    def __init__(self, specs: list[Spec]) -> None:
        self.specs = specs
        self.plans: dict[str, Plan] = {}
        targets = [target for spec in specs for target in spec.targets]
        steps = [entry for target in targets for entry in target.all_steps()]
        tests = [spec.conditions for spec in specs] + [target.conditions for target in targets]
        deciding = {code for code, step in steps if step.table is not None}
        choices = [choice for target in targets for choice in (*target.indicators, *target.add.values())]
        deciding.update(choice.source[1] for choice in choices if choice.source.startswith("$"))
        self.deciding = "".join(sorted(deciding.union(*(test.subfields for test in tests))))
        self.leader_positions = sorted({at for test in tests for at in test.leader_positions})
        self.record_tags = sorted({tag for test in tests for tag in test.record_tags})
        self.has_context = bool(self.leader_positions or self.record_tags)
        punctuated = any(target.trim for target in targets)
        # The marks that say what the next subfield is, as "=" does for a parallel title.
        self.marks = "".join(sorted({"=", *(mark for _, step in steps for mark in step.after)})) if punctuated else ""
        with_value = f"[{re.escape(self.deciding)}][^{SUBFIELD}]*|" if self.deciding else ""
        token = f"{with_value}[^{SUBFIELD}] *{_OPENING_MARK if punctuated else ''}"
        self.split = re.compile(f"{SUBFIELD}({token})").split

    def context(self, job: Job) -> str:
        leader, present = job.source.leader, job.first
        return "".join([leader[at] for at in self.leader_positions] + ["+-"[t in present] for t in self.record_tags])

    def move_marks(self, text: str) -> str:
        """From the end of one subfield to the start of the next, where they become part of the shape."""
        for mark in self.marks:
            for ending in (mark + SUBFIELD, f"{mark} {SUBFIELD}"):
                if ending in text:
                    first, *rest = text.split(ending)
                    if not any(part[:1] in self.deciding or not part[:1].isalpha() for part in rest):
                        text = first + "".join([f"{SUBFIELD}{part[0]}{mark} {part[1:]}" for part in rest])
        return text

    def shape(self, tag: str, parts: list[str], job: Job) -> Shape:
        tokens = [
            Token(head[0], "", head[1:].strip()) if head[0] in self.deciding else Token(head[0], head[1:].strip(), None)
            for head in parts[1::2]
        ]
        return Shape(tag, parts[0].ljust(2), tokens, job)


class FieldRules:
    def __init__(self, directions: list[Direction], claims: Collection[str], book: Book, target: Format) -> None:
        reader = SpecReader(book, target)
        self.specs: dict[str, list[Spec]] = {}
        for spec in (spec for direction in directions for spec in reader.read(direction)):
            for tag in spec.sources:
                self.specs.setdefault(tag, []).append(spec)
        self.claims = frozenset(claims)
        # Tags that need no planning: those that only handlers read, and "" for a field that a handler has hidden.
        self._unplanned = {*self.claims - self.specs.keys(), ""}
        if target == "marc21":
            self._styles = [Style(target, book.setting("isbd_punctuation").flag(), None)]
        else:
            self._styles = [Style(target, False, words(book.pairs("abbreviations"))), Style(target, False, None)]
        ((place, codes),) = book.pairs("unpunctuated-records").items()
        self._unpunctuated_at, self._unpunctuated_codes = int(place[-2:]), codes if target == "unimarc" else ""
        self._rules: list[dict[str, _TagRules]] = [{} for _ in self._styles]

    def apply(self, job: Job) -> None:
        style = int(job.source.leader[self._unpunctuated_at] in self._unpunctuated_codes)
        known, unplanned, out = self._rules[style], self._unplanned, job.out
        for index, (tag, text) in enumerate(job.fields):
            rules = known.get(tag)
            if rules is None:
                if tag in unplanned:
                    if tag:
                        job.claimed.append((index, tag, text))
                    continue
                if tag not in self.specs:
                    self._without_rule(job, index, tag, text)
                    continue
                if tag in self.claims:
                    job.claimed.append((index, tag, text))
                    rules = self._rules[style].get("+" + tag) or known.setdefault("+" + tag, _TagRules(self.specs[tag]))
                else:
                    rules = known[tag] = _TagRules(self.specs[tag])
            if rules.marks and ("=" in text or (len(rules.marks) > 1 and ";" in text)):
                text = rules.move_marks(text)
            parts = rules.split(text)
            if len(parts) == 1:
                parts = ["  ", DATA + text, ""] if DATA in rules.deciding else ["  ", DATA, text]
            key = parts[0] + SUBFIELD.join(parts[1::2])
            if rules.has_context:
                key += rules.context(job)
            plan = rules.plans.get(key) or self._plan(rules, key, rules.shape(tag, parts, job), style)
            values = parts[2::2]
            for target, edits, fill, nonfiling in plan.layouts:
                edited = [*map(call, edits, values)]
                if "" in edited:
                    self._retry(job, index, rules, parts, edited, style)
                    break
                if nonfiling is not None:
                    job.nonfiling.append((len(out), nonfiling))
                out.append((target, fill(*edited), index, plan.where))
            else:
                if plan.remarks:
                    _remark(job, index, plan, parts)

    def _plan(self, rules: _TagRules, key: str, shape: Shape, style: int) -> Plan:
        plan = make_plan(rules.specs, shape, self._styles[style])
        if len(rules.plans) >= _MOST_PLANS:
            rules.plans.clear()
        if len(key) <= _LONGEST_KEY:
            rules.plans[key] = plan
        return plan

    def _retry(self, job: Job, index: int, rules: _TagRules, parts: list[str], edited: list[str], style: int) -> None:
        """Convert the field again without the subfields that came out empty."""
        tag = job.fields[index][0]
        while job.out and job.out[-1][2] == index:
            job.out.pop()
        job.nonfiling[:] = [entry for entry in job.nonfiling if entry[0] < len(job.out)]
        rest = [parts[0]]
        for head, value, result in zip(parts[1::2], parts[2::2], edited, strict=True):
            if result:
                rest += [head, value]
            elif any(map(str.isalnum, value)):
                place = tag if head[0] == DATA else f"{tag}${head[0]}"
                message = f"This value of {place} is not in a form that the target takes."
                job.notes.append(("unmapped-code", place, value, message, rules.specs[0].where))
                job.homeless.add(index)
        if len(rest) == 1:
            if index not in job.homeless:
                job.fates[index] = "dropped"
                job.notes.append(("data-dropped", tag, "", "The field is empty.", ""))
            return
        key = rest[0] + SUBFIELD.join(rest[1::2]) + rules.context(job)
        plan = rules.plans.get(key) or self._plan(rules, key, rules.shape(tag, rest, job), style)
        for target, edits, fill, nonfiling in plan.layouts:
            edited = [*map(call, edits, rest[2::2])]
            if "" in edited:
                self._retry(job, index, rules, rest, edited, style)
                return
            if nonfiling is not None:
                job.nonfiling.append((len(job.out), nonfiling))
            job.out.append((target, fill(*edited), index, plan.where))
        _remark(job, index, plan, rest)

    def _without_rule(self, job: Job, index: int, tag: str, text: str) -> None:
        if not passes_through(tag) or is_control(text):
            job.homeless.add(index)
            shown = text.replace(SUBFIELD, "$") if is_control(text) else text[2:].replace(SUBFIELD, "$")
            job.notes.append(("unmapped-field", tag, shown, f"{tag} has no rule.", ""))
            return
        if text[:2] not in _LOCAL_INDICATORS and not (text[:2].isascii() and text[:2].replace(" ", "0").isalnum()):
            message = "MARCXML cannot hold this indicator, so it became a blank."
            job.notes.append(("invalid-code", tag, text[:2], message, ""))
            text = "".join([code if code.isascii() and code.isalnum() else " " for code in text[:2]]) + text[2:]
        job.out.append((tag, text, index, ""))
        job.fates[index] = "kept"


def _remark(job: Job, index: int, plan: Plan, parts: list[str]) -> None:
    for code, place, number, message in plan.remarks:
        if number is None:
            value = "".join([f"${head}{text}" for head, text in zip(parts[1::2], parts[2::2], strict=True)])
        else:
            value = parts[2 * number + 1][1:] + parts[2 * number + 2]
        job.notes.append((code, place, value.removeprefix("$" + DATA), message, plan.where))
    if plan.homeless:
        job.homeless.add(index)
    elif plan.fate:
        job.fates[index] = plan.fate
