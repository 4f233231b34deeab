"""One record's bytes in, a record out."""

from __future__ import annotations

from dataclasses import dataclass
from unicodedata import normalize

from crosswalk.errors import RecordError
from crosswalk.findings import Note
from crosswalk.identify import RecordKind, identify, repair
from crosswalk.record import Format, Record


@dataclass(slots=True)
class Parsed:
    record: Record
    format: Format | None
    kind: RecordKind
    notes: list[Note]


@dataclass(frozen=True)
class Parser:
    xml: bool

    def parse(self, data: bytes) -> Parsed:
        text = normalize("NFC", data.decode("utf-8", "replace"))
        if self.xml:
            from lxml import etree

            try:
                root = etree.fromstring(text, etree.XMLParser(resolve_entities=False, recover=True))
            except etree.XMLSyntaxError as error:
                raise RecordError("record-damaged", str(error)) from None
            record = Record(" " * 24, [])
            for e in root.iterchildren("*"):
                if str(e.tag).endswith("leader"):
                    record.leader = (e.text or "").ljust(24)
                elif len(e):
                    parts = "".join(f"\x1f{s.get('code')}{s.text or ''}" for s in e)
                    record.fields.append((e.get("tag", ""), f"{e.get('ind1', ' ')}{e.get('ind2', ' ')}{parts}"))
                else:
                    record.fields.append((e.get("tag", ""), e.text or ""))
        else:
            head, *texts = text.lstrip("\ufeff\r\n").split("\x1e")
            if len(head) < 36 or not texts:
                raise RecordError("record-damaged", "It has no leader and directory.")
            record = Record(
                head[:24], [(head[i : i + 3], x) for i, x in zip(range(24, len(head), 12), texts, strict=False)]
            )
        notes: list[Note] = []
        format, kind = identify(record)
        repair(record, format, notes)
        return Parsed(record, format, kind, notes)

    def may_be_holdings(self, data: bytes) -> bool:
        return self.xml or data.lstrip()[6:7] in b"uvxy"

    def rejects_frame(self) -> tuple[bytes, bytes, bytes]:
        return (b"<collection>\n", b"\n", b"\n</collection>\n") if self.xml else (b"", b"", b"")
