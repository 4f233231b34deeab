"""An input, split into records."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator
from typing import BinaryIO

from crosswalk.errors import InputError
from crosswalk.io.containers import Chunk, Container
from crosswalk.io.parser import Parser


class Source:
    def __init__(
        self,
        source: str | os.PathLike[str] | BinaryIO,
        encoding: str | None = None,
        span: tuple[int, int] | None = None,
    ) -> None:
        if source == "-":
            source = sys.stdin.buffer
        if isinstance(source, str | os.PathLike):
            self.name = os.fspath(source)
            try:
                with open(source, "rb") as file:
                    self._data = file.read()
            except OSError as error:
                raise InputError(f"{self.name} cannot be read: {error.strerror}.") from None
        else:
            self.name, self._data = "standard input", source.read()
        if b"\x1e" not in self._data and b"datafield" not in self._data:
            raise InputError(f"{self.name} is not a MARC file.")
        self.size: int | None = len(self._data)
        self.position = 0
        self._span = span or (0, len(self._data))
        self.parser = Parser(b"\x1e" not in self._data)
        self.container: Container = "marcxml" if self.parser.xml else "iso2709"

    def __enter__(self) -> Source:
        return self

    def __exit__(self, *_: object) -> None:
        self._data = b""

    def __iter__(self) -> Iterator[Chunk]:
        xml = rb"(?s)<(?:\w+:)?record[^>]*>\s*(?:<!--.*?-->\s*)*<(?:\w+:)?leader.*?</(?:\w+:)?record>"
        for found in re.compile(xml if self.parser.xml else rb"[^\x1d]+\x1d").finditer(self._data, *self._span):
            self.position = found.end()
            yield found.start(), found[0]


def split_ranges(path: str | os.PathLike[str], target_bytes: int) -> list[tuple[int, int]] | None:
    return None
