"""A record in, its bytes out."""

from __future__ import annotations

from html import escape

from crosswalk.errors import RecordError
from crosswalk.findings import Note
from crosswalk.io.containers import Container
from crosswalk.record import Format, Record, is_control, subfields


class Writer:
    def __init__(self, container: Container, format: Format, lines: bool = False) -> None:
        self.container, self.format = container, format
        xml = container != "iso2709"
        self.header = (
            b'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n' * xml
        )
        self.separator = b""
        self.footer = b"</collection>\n" * xml

    def serialise(self, record: Record, notes: list[Note]) -> bytes:
        if self.container == "iso2709":
            directory, body = "", b""
            for tag, text in record.fields:
                data = text.encode() + b"\x1e"
                directory += f"{tag}{len(data):04}{len(body):05}"
                body += data
            base = 25 + len(directory)
            if base + len(body) >= 99999:
                raise RecordError("record-too-long", "It is too long for ISO 2709. Write MARCXML.")
            head = f"{base + len(body) + 1:05}{record.leader[5:12]}{base:05}{record.leader[17:]}{directory}\x1e"
            return head.encode() + body + b"\x1d"
        out = [f"<record><leader>{record.leader}</leader>"]
        for tag, text in record.fields:
            if is_control(text):
                out.append(f'<controlfield tag="{tag}">{escape(text)}</controlfield>')
            else:
                parts = "".join(f'<subfield code="{escape(c)}">{escape(v)}</subfield>' for c, v in subfields(text))
                out.append(f'<datafield tag="{tag}" ind1="{text[0]}" ind2="{text[1]}">{parts}</datafield>')
        return ("\n".join(out) + "</record>\n").encode()
