"""One batch in, its bytes and counts out: all the work that a record needs. No I/O."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from crosswalk.batch.inputs import Batch
from crosswalk.engine import Options, engine_for
from crosswalk.errors import RecordError
from crosswalk.findings import Note
from crosswalk.io import Container, Parsed, Writer
from crosswalk.outcome import Outcome
from crosswalk.record import FORMAT_NAMES, Format, Record
from crosswalk.report import log
from crosswalk.report.details import Details
from crosswalk.report.tally import MISMATCH, REJECTS_LISTED, Reject, Tally
from crosswalk.route import Conversion, Upgrade, as_record_error, belongs_to

Frame = tuple[bytes, bytes, bytes]  # header, separator, footer

_CODE_AND_PLACE = itemgetter(0, 1)


class Layout(NamedTuple):
    """How an output's records are packed."""

    container: Container
    lines: bool = False

    def writer(self, format: Format) -> Writer:
        return Writer(self.container, format, lines=self.lines)


@dataclass(frozen=True, slots=True)
class Plan:
    """All that a worker needs to know. With no options, the run is an upgrade."""

    options: Options | None
    layout: Layout
    holdings_layout: Layout | None = None
    log: bool = False
    details: bool = False

    @property
    def folds_holdings(self) -> bool:
        return self.options is not None and self.options.to == "unimarc"


class Done(NamedTuple):
    """A batch's share of each output. Records are joined by their separator."""

    records: bytes
    holdings: bytes
    rejects: bytes
    rejects_frame: Frame
    log: bytes
    tally: Tally
    position: int


class Worker:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.route = Conversion(plan.options) if plan.options else Upgrade()
        self.writers = {format: plan.layout.writer(format) for format in FORMAT_NAMES}
        self.holdings_writer = (plan.holdings_layout or plan.layout).writer("marc21")
        self.details = Details(engine_for(plan.options) if plan.options else None) if plan.details else None

    def __call__(self, batch: Batch) -> Done:
        return _Pass(self, batch).run()


class _Pass:
    """One pass over one batch. Records are known by their index in it."""

    def __init__(self, worker: Worker, batch: Batch) -> None:
        self.worker, self.batch = worker, batch
        self.watched = worker.plan.log or worker.plan.details
        self.tally = Tally(read=len(batch.chunks))
        self.records: list[bytes] = []
        self.holdings: list[bytes] = []
        self.rejects: list[bytes] = []
        self.notes: list[Note] = []
        self.rows: list[str] = []

    def run(self) -> Done:
        parse, folds = self.batch.parser.parse, self.worker.plan.folds_holdings
        entries: list[Parsed | RecordError] = []
        for _, data in self.batch.chunks:
            try:
                entries.append(parse(data))
            except Exception as error:
                entries.append(as_record_error(error))
        index = 0
        while index < len(entries):
            entry, end = entries[index], index + 1
            if isinstance(entry, RecordError):
                self._reject(index, None, entry)
            elif folds and (end := _end_of_group(entries, index)) > index + 1:
                self._write_group(index, entry, entries[index + 1 : end])
            else:
                self._write(index, entry)
            index = end
        return self._finish()

    def _write(self, index: int, parsed: Parsed, holdings: Sequence[Record] = ()) -> bool:
        worker, tally = self.worker, self.tally
        try:
            outcome = worker.route(parsed, holdings)
            notes = parsed.notes + outcome.notes
            data = worker.writers[worker.route.format_of_result(parsed)].serialise(outcome.record, notes)
            if outcome.holdings:
                self.holdings += [worker.holdings_writer.serialise(record, notes) for record in outcome.holdings]
        except Exception as error:
            self._reject(index, parsed.record, as_record_error(error))
            return False
        self.records.append(data)
        self.notes += notes
        tally.copies_in += outcome.copies_in
        tally.copies_out += outcome.copies_out
        if self.watched:
            self._describe(index, parsed.record, outcome, notes)
        return True

    def _write_group(self, start: int, head: Parsed, followers: list[Parsed | RecordError]) -> None:
        """A bibliographic record, with the holdings and unreadable records that come straight after it."""
        own = {
            index: entry.record
            for index, entry in enumerate(followers, start + 1)
            if isinstance(entry, Parsed) and belongs_to(entry.record, head.record)
        }
        written = self._write(start, head, list(own.values()))
        for index, entry in enumerate(followers, start + 1):
            if isinstance(entry, RecordError):
                self._reject(index, None, entry)
            elif index in own and written:
                self.tally.folded += 1
                self._note(index, entry.record, entry.notes)
            else:
                name = head.record.id or "which has no 001"
                reason = (
                    f"Its bibliographic record, {name}, was rejected."
                    if index in own
                    else f"Neither its 004 nor its 001 names the bibliographic record before it, {name}."
                )
                self._reject(index, entry.record, RecordError("holdings-unattached", reason))

    def _reject(self, index: int, record: Record | None, error: RecordError) -> None:
        offset, data = self.batch.chunks[index]
        self.rejects.append(data)
        if len(self.rejects) <= REJECTS_LISTED:
            number, record_id = self.batch.first_number + index, record.id if record else ""
            self.tally.rejects.append(Reject(self.batch.file, number, offset, record_id, error.code, error.message))
        self._note(index, record, [(error.code, "", f"byte {offset}", error.message, "")])

    def _note(self, index: int, record: Record | None, notes: list[Note]) -> None:
        """Count the findings of a record that has no result of its own."""
        self.notes += notes
        self._describe(index, record, None, notes)

    def _describe(self, index: int, record: Record | None, outcome: Outcome | None, notes: list[Note]) -> None:
        file, number = self.batch.file, self.batch.first_number + index
        if notes and self.worker.plan.log:
            own = [note for note in notes if note[0] != MISMATCH]
            self.rows.append(log.rows(file, number, record.id if record else "", own))
        if self.worker.details:
            self.worker.details.add(self.tally, file, number, record, outcome, notes)

    def _finish(self) -> Done:
        tally, worker, frame = self.tally, self.worker, self.batch.parser.rejects_frame()
        tally.written, tally.rejected, tally.holdings_written = map(len, (self.records, self.rejects, self.holdings))
        for (code, place), count in Counter(map(_CODE_AND_PLACE, self.notes)).items():
            tally.codes[code] += count
            tally.places.setdefault(code, Counter())[place] = count
        if tally.codes.pop(MISMATCH, 0):
            del tally.places[MISMATCH]
            for note, count in Counter([note for note in self.notes if note[0] == MISMATCH]).items():
                tally.mismatches[self.batch.file, note] = count
        return Done(
            worker.writers["marc21"].separator.join(self.records),
            worker.holdings_writer.separator.join(self.holdings),
            frame[1].join(self.rejects),
            frame,
            "".join(self.rows).encode(),
            tally,
            self.batch.position,
        )


def _end_of_group(entries: list[Parsed | RecordError], start: int) -> int:
    """The index after the last record that may be folded into this one. Damage between them does not part them."""
    head, end = entries[start], start + 1
    if isinstance(head, Parsed) and head.kind == "bibliographic" and head.format != "unimarc":
        while end < len(entries) and (isinstance(entry := entries[end], RecordError) or entry.kind == "holdings"):
            end += 1
    return end
