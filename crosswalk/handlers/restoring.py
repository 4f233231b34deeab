"""Put carried fields back in place of what they were converted to, so that nothing is doubled.

To learn what a carried field had become, it is converted again the way it first went. If the record no longer shows
that result, a cataloguer has edited it since, and the edit wins.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, NamedTuple

from crosswalk.job import Job
from crosswalk.record import SUBFIELD, Field, Record
from crosswalk.rules.formats import definitions

if TYPE_CHECKING:
    from crosswalk.engine import Engine, Options

_LINK_OR_CODE = re.compile(f"^..(?={SUBFIELD})|{SUBFIELD}[67][^{SUBFIELD}]*|{SUBFIELD}.")
_WORD = re.compile(r"\w+")
_LEADER_CODES = (slice(5, 9), slice(17, 20))


class Carried(NamedTuple):
    carrier: int  # its index among the source's fields
    tag: str
    text: str


class Restorer:
    def __init__(self, options: Options, where: str) -> None:
        self._options = options
        self._where = where

    def restore(self, job: Job, carried: list[Carried]) -> set[int]:
        """Returns the indexes of the carriers whose fields were put back."""
        from crosswalk.engine import engine_for

        if not carried:
            return set()
        forward = engine_for(self._options.reversed())
        coded = [field for field in carried if field.tag == "LDR" or field.tag in forward.field_rules.claims]
        restored = self._restore_coded(job, coded, forward) if coded else []
        restored += self._restore_texts(job, [field for field in carried if field not in coded], forward)
        for field in carried:
            shown = field.text.replace(SUBFIELD, "$")
            if field in restored:
                job.notes.append(("field-restored", field.tag, shown, f"{field.tag} was restored.", self._where))
            else:
                message = f"The record no longer agrees with this copy of its old {field.tag}, which was left as it is."
                job.notes.append(("not-restored", field.tag, shown, message, self._where))
        return {field.carrier for field in restored}

    def _restore_texts(self, job: Job, carried: list[Carried], forward: Engine) -> list[Carried]:
        again = Job(Record(job.leader, [(field.tag, field.text) for field in carried]))
        forward.run(again)
        # The words of each source field that has not yet been traced to a carried one.
        untraced = {index: _words(text) for index, (_, text) in enumerate(job.source.fields)}
        carriers = {field.carrier for field in carried}
        restored = []
        for number, field in enumerate(carried):
            became = [(tag, _words(text)) for tag, text, origin, _ in again.out if origin == number]
            sources = _trace(job, became, untraced)
            if sources is not None and self._put_back(job, field, sources, carriers):
                restored.append(field)
                for index in sources:
                    del untraced[index]
        return restored

    def _put_back(self, job: Job, field: Carried, sources: set[int], carriers: set[int]) -> bool:
        rest = [entry for entry in job.out if entry[2] not in sources]
        definition = definitions(self._options.to).get(field.tag)
        if definition and definition.single and not sources:
            rivals = [entry for entry in rest if entry[0] == field.tag and entry[2] not in carriers]
            if any(entry[2] >= 0 for entry in rivals):
                return False
            rest = [entry for entry in rest if entry not in rivals]  # a stand-in for a required field
        place = next((n for n, entry in enumerate(job.out) if entry[2] in sources), len(rest))
        rest.insert(place, (field.tag, field.text, field.carrier, self._where))
        job.out[:] = rest
        job.homeless -= sources
        return True

    def _restore_coded(self, job: Job, coded: list[Carried], forward: Engine) -> list[Carried]:
        """Coded fields replace all the result's fields of their tag, unless that would undo an edit."""
        plain = Record(job.leader, [(tag, text) for tag, text, _, _ in job.out])
        before, source = _by_tag(forward.convert(plain).record), _by_tag(job.source)

        def agrees(group: list[Carried]) -> bool:
            after = _by_tag(forward.convert(_with(plain, group)).record)
            return all(_explained(before.get(t, ""), after.get(t, ""), source.get(t, "")) for t in {*before, *after})

        if not agrees(coded):
            groups = [[field for field in coded if field.tag == tag] for tag in dict.fromkeys(f.tag for f in coded)]
            coded = [field for group in groups if agrees(group) for field in group]
        replaced = {field.tag for field in coded}
        job.leader = _with(plain, coded).leader
        job.out[:] = [entry for entry in job.out if entry[0] not in replaced]
        job.out += [(field.tag, field.text, field.carrier, self._where) for field in coded if field.tag != "LDR"]
        return coded


def _trace(job: Job, became: list[tuple[str, list[str]]], untraced: dict[int, list[str]]) -> set[int] | None:
    """The source fields that a carried field had become, or None if one of them has been edited."""
    sources: set[int] = set()
    for tag, words in became:
        free = {index: found for index, found in untraced.items() if index not in sources}
        alike = [index for index, found in free.items() if found == words]
        same_tag = [index for index in alike if job.source.fields[index][0] == tag]
        if matches := same_tag or [index for index in alike if _related(job, index, tag)]:
            sources.add(matches[0])
        elif any(job.source.fields[n][0] == tag and _edited(words, found, n, job) for n, found in free.items()):
            return None
    return sources


def _words(text: str) -> list[str]:
    return _WORD.findall(_LINK_OR_CODE.sub(" ", text).replace("\x98", "").replace("\x9c", ""))


def _related(job: Job, index: int, tag: str) -> bool:
    """Whether a field could be this tag, moved by its context: a main entry to an added entry, say."""
    found = job.fields[index][0]
    return found[0] == tag[0] or found[1:] == tag[1:]


def _edited(became: list[str], found: list[str], index: int, job: Job) -> bool:
    return 2 * len(set(became) & set(found)) >= len(set(became)) and any(entry[2] == index for entry in job.out)


def _with(record: Record, group: list[Carried]) -> Record:
    replaced = {field.tag for field in group}
    fields: list[Field] = [field for field in record.fields if field[0] not in replaced]
    fields += [(field.tag, field.text) for field in group if field.tag != "LDR"]
    old = next((field.text for field in group if field.tag == "LDR"), record.leader)
    leader = list(record.leader)
    for codes in _LEADER_CODES:
        leader[codes] = old[codes]
    return Record("".join(leader), sorted(fields, key=lambda field: field[0]))


def _by_tag(record: Record) -> dict[str, str]:
    texts = {"LDR": "".join(record.leader[codes] for codes in _LEADER_CODES)}
    for tag, text in sorted(record.fields):
        texts[tag] = texts.get(tag, "") + text
    return texts


def _explained(before: str, after: str, source: str) -> bool:
    """Whether all that restoring changes is there in the source, position by position."""
    if after in (before, source):
        return True
    same_length = len(before) == len(after) == len(source)
    return same_length and all(new in (old, seen) for old, new, seen in zip(before, after, source, strict=True))
