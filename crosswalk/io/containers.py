"""The ways of packing records into a file."""

from __future__ import annotations

import os
from typing import Final, Literal

Container = Literal["marcxml", "marcxchange", "iso2709", "json", "mrk"]
# The byte offset in the decompressed input, and one record's bytes unchanged.
Chunk = tuple[int, bytes]

_BY_EXTENSION: Final[dict[str, Container]] = {
    **dict.fromkeys((".xml", ".marcxml", ".mrx"), "marcxml"),
    **dict.fromkeys((".mrc", ".marc", ".iso", ".iso2709", ".dat", ".uni", ".unimarc", ".not"), "iso2709"),
    **dict.fromkeys((".json", ".jsonl", ".ndjson"), "json"),
    **dict.fromkeys((".mrk", ".mrk8"), "mrk"),
    ".marcxchange": "marcxchange",
}


def container_for(path: str | os.PathLike[str]) -> Container | None:
    return _BY_EXTENSION.get(os.path.splitext(path)[1].lower())
