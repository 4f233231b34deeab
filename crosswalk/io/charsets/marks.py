"""A byte that cannot be decoded travels as a lone surrogate, until the field that holds it is known."""

from __future__ import annotations

import codecs
from typing import Final

_FIRST: Final = 0xDC00
UNDECODABLE: Final = "[\udc00-\udcff]"
# For the `errors` argument of `bytes.decode`. Python's own surrogateescape refuses bytes under 0x80.
MARK_ERRORS: Final = "crosswalk-mark"


def undecodable(byte: int) -> str:
    return chr(_FIRST + byte)


def original_bytes(marks: str) -> bytes:
    return bytes(ord(mark) - _FIRST for mark in marks)


def _mark(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return "".join(map(undecodable, error.object[error.start : error.end])), error.end


codecs.register_error(MARK_ERRORS, _mark)
