"""ISO 2709. Terminators are trusted before lengths, and the directory only as far as the data bears it out."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache
from operator import itemgetter
from typing import Final

from crosswalk.io.containers import Stretch, repaired
from crosswalk.io.directory import ENTRY_LENGTH, directory
from crosswalk.io.readers.iso2709_repair import TRAILING_PADDING
from crosswalk.io.readers.iso2709_repair import read_raw as read_raw
from crosswalk.io.tidy import LEADER_LENGTH, is_plain
from crosswalk.model.findings import Finding
from crosswalk.model.record import Record

# Blanks that lead straight up to a status and a type are a leader's unfilled length, not padding.
PADDING: Final = rb"(?:[\x00\t\n\r\x1a\x1d\x1e]|\xef\xbb\xbf| (?! {0,4}[a-z]{2})){0,65536}+"
RECORD_TYPE: Final = re.compile(rb"\A(?:\xef\xbb\xbf|[\r\n])*[\d ]{5}\D([a-z])")
# A leader and its directory. The search starts from the entry map, since a literal start is much quicker.
RECORD_START: Final = re.compile(rb"45(?<=[\d ]{5}[a-z ]{2}.{5}[\d ]{5}.{3}45)..(?:\w{3}\d{9})++\x1e")
ENTRY_MAP_OFFSET: Final = 20
_skip_padding: Final = re.compile(PADDING).match
_skip_blanks: Final = re.compile(rb"[\x00\t\n\r\x1a\x1d\x1e ]{0,65536}+").match
_LONG_PADDING: Final = 1000
# A directory that has lost its leader, or part of it.
_find_directory: Final = re.compile(rb"(?<!\d)\d{0,23}?(\d{3}\d{4}\d{5}){2,}+\x1e").search
# A record with more takes the slow way.
_MOST_FIELDS: Final = 500
_TAG_PLACES: Final = [slice(at, at + 3) for at in range(LEADER_LENGTH, (_MOST_FIELDS + 2) * ENTRY_LENGTH, ENTRY_LENGTH)]


def _after_padding(data: bytes, position: int) -> int:
    blanks = _skip_blanks(data, position)
    if blanks and blanks.end() - position > _LONG_PADDING:
        # The last few may be a leader's.
        position = blanks.end() - 5
        if blanks.end() - blanks.start() == 65536:
            return position
    found = _skip_padding(data, position)
    return found.end() if found else position


def scan(data: bytes, position: int) -> Stretch:
    """A record keeps the padding around it, so that reading it can report the repair."""
    end = data.find(0x1D, position) + 1
    if data[position : position + 5] == b"%05d" % (end - position) and end > position:
        return position, end if data[end : end + 1].isdigit() else _after_padding(data, end)
    start = _after_padding(data, position)
    if start == len(data) or _after_padding(data, start) > start:
        return start, start
    end = data.find(0x1D, start) + 1 or len(data)
    if data[start : start + 5].isdigit():
        declared_end = start + int(data[start : start + 5])
        stray_terminator = declared_end > end and data[declared_end - 1 : declared_end] == b"\x1d"
        if stray_terminator and not RECORD_START.search(data, end, declared_end):
            end = declared_end
    for following in RECORD_START.finditer(data, start + ENTRY_MAP_OFFSET + 1, end):
        # One byte on is this record's own leader, with a length of six digits.
        is_own = following.start() - ENTRY_MAP_OFFSET == start + 1 and data[start : start + 1].isdigit()
        if not is_own or data[start + 1 : start + 6] == b"%05d" % (end - start - 1):
            end = following.start() - ENTRY_MAP_OFFSET
            return position, _swallowed_record(data, start, end) or end
    return position, _swallowed_record(data, start, end) or _after_padding(data, end)


def _swallowed_record(data: bytes, start: int, end: int) -> int | None:
    """Where the next record starts, if bytes were lost across the boundary and took its leader with them."""
    body = data.find(0x1E, start, end) + 1
    length, last_entry = data[start : start + 5], data[body - 10 : body - 1]
    if not body or not length.isdigit() or int(length) == end - start:
        return None
    if data.count(0x1E, body, end) == (body - start - LEADER_LENGTH) // ENTRY_LENGTH and data[end - 2] == 0x1E:
        # Only the length is wrong.
        return None
    if last_entry.isdigit():
        fields_end = body + int(last_entry[:4]) + int(last_entry[4:])
        agreed = fields_end == start + int(length) - 1 and data[fields_end - 1 : fields_end] == b"\x1e"
        if agreed and data[fields_end:end].strip(TRAILING_PADDING + b"\x1d\x1e")[1:]:
            return fields_end
    # A directory names as many fields as follow it, which no long number in a field does.
    found = _find_directory(data, body, end)
    if (
        found
        and len(found[0]) // ENTRY_LENGTH <= data.count(0x1E, found.end(), end)
        and data[found.start() - 2] != 0x1F
    ):
        return found.start()
    return None


def is_whole(data: bytes, start: int, end: int) -> bool:
    """Padding counts as whole too: nothing else can start in it."""
    return start == end or data[end - 1] == 0x1D or data[start:end].rstrip(TRAILING_PADDING).endswith(b"\x1d")


def unpadded(data: bytes, findings: list[Finding]) -> bytes:
    bare = data[_after_padding(data, 0) :]
    # Blanks after an unterminated last field may be its data.
    trimmed = bare.rstrip(TRAILING_PADDING + b"\x1d\x1e\xef\xbb\xbf")
    terminator = bare.find(0x1D, len(trimmed))
    bare = bare[: terminator + 1] if terminator >= 0 else bare.rstrip(TRAILING_PADDING.strip(b" "))
    if len(bare) != len(data):
        findings.append(repaired("", "A byte-order mark, line end or padding between records was skipped."))
    return bare


@cache
def _tags_getter(count: int) -> Callable[[str], Sequence[str]]:
    return itemgetter(*_TAG_PLACES[:count])


def read_sound(data: bytes) -> tuple[Record, bytes | None] | None:
    """The quick way, for UTF-8 whose lengths are all right: the record, and its `plain_body` if it has one."""
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return None
    texts = text.split("\x1e")
    head, count = texts[0], len(texts) - 2
    base = len(head)
    if not 1 < count < _MOST_FIELDS or base != LEADER_LENGTH + count * ENTRY_LENGTH or texts.pop() != "\x1d":
        return None
    del texts[0]
    tags = _tags_getter(count)(head)
    leader = head[:LEADER_LENGTH]
    if (
        head[LEADER_LENGTH:] == directory(tags, texts if len(text) == len(data) else data.split(b"\x1e")[1:-1])
        and data[:5] + data[12:17] == b"%05d%05d" % (len(data), base + 1)
        and head.isascii()
        and leader.isprintable()
        and data[LEADER_LENGTH:base].isalnum()
        and 0x1B not in data
        and 0x0E not in data
    ):
        fields = list(zip(tags, texts))  # noqa: B905 (a keyword makes zip slow, and the counts are equal)
        body = data[base:-1]
        return Record(leader, fields), body if is_plain(tags, texts, body) else None
    return None
