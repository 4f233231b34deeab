"""The directory of an ISO 2709 record: the writer builds it, and the reader builds it again to check it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from operator import itemgetter
from typing import Final

ENTRY_LENGTH: Final = 12
MAX_FIELD_BYTES: Final = 9_999


class _Digits(dict[int, str]):
    """Numbers with leading zeros. Looking one up is several times quicker than formatting it."""

    def __init__(self, width: int) -> None:
        self._width = width

    def __missing__(self, number: int) -> str:
        digits = str(number).zfill(self._width)
        if number <= MAX_FIELD_BYTES:
            self[number] = digits
        return digits


_LENGTHS: Final = _Digits(4)
_STARTS: Final = _Digits(5)


def directory(tags: Sequence[str], contents: Sequence[bytes] | Sequence[str]) -> str:
    """For fields that are stored in order. A number that does not fit makes its entry too long."""
    lengths = [len(content) + 1 for content in contents]
    if len(lengths) < 2:
        return f"{tags[0]}{lengths[0]:04}00000" if lengths else ""
    entries = [""] * (3 * len(lengths))
    entries[0::3] = tags
    entries[1::3] = itemgetter(*lengths)(_LENGTHS)
    entries[2::3] = itemgetter(0, *accumulate(lengths[:-1]))(_STARTS)
    return "".join(entries)
