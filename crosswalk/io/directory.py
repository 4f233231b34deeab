"""The directory of an ISO 2709 record: the writer builds it, and the reader builds it again to check it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

ENTRY_LENGTH: Final = 12
MAX_FIELD_BYTES: Final = 9_999

# Looking a number up is several times quicker than formatting it. The tables reach to 9,999.
_PAIRS: Final = [f"{number:02}" for number in range(100)]
_LENGTHS: Final = [hundreds + rest for hundreds in _PAIRS for rest in _PAIRS]
_STARTS: Final = ["0" + digits for digits in _LENGTHS]


def directory(tags: Sequence[str], contents: Sequence[bytes] | Sequence[str]) -> str:
    """For fields that are stored in order. A number that does not fit makes its entry too long."""
    entries: list[str] = []
    start = 0
    try:
        for tag, content in zip(tags, contents):  # noqa: B905 (a keyword makes zip slow)
            length = len(content) + 1
            entries.append(tag)
            entries.append(_LENGTHS[length])
            entries.append(_STARTS[start])
            start += length
    except IndexError:
        done = len(entries) // 3
        del entries[3 * done :]
        for tag, content in zip(tags[done:], contents[done:], strict=True):
            entries.append(f"{tag}{len(content) + 1:04}{start:05}")
            start += len(content) + 1
    return "".join(entries)
