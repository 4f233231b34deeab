"""Non-sort markers in all their spellings, nonfiling indicators, and stray control characters."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from crosswalk import handlers
from crosswalk.handlers.unmapped import SPELLED_MARKERS
from crosswalk.job import Job
from crosswalk.record import NON_SORT_BEGIN as BEGIN
from crosswalk.record import NON_SORT_END as END
from crosswalk.record import SUBFIELD, subfields
from crosswalk.rules.book import Book, Direction, tags
from crosswalk.rules.formats import passes_through

if TYPE_CHECKING:
    from crosswalk.engine import Options

_STYLES = {"unicode": (BEGIN, END), "iso6630": ("\x88", "\x89"), "angle-brackets": ("<<", ">>"), "none": ("", "")}
_SUSPECT = re.compile("[\x00-\x1d\x7f-\x9f¬@*]|<<")
_ORDINARY = bytes(byte for byte in range(256) if not _SUSPECT.match(chr(byte) * 2))
_CONTROL = re.compile("[\x00-\x1d\x7f-\x9f]")
_MARKED = re.compile(f"{BEGIN}([^{BEGIN}{END}{SUBFIELD}]*){END}")
_LONE_END = re.compile(f"({SUBFIELD}[a-z])([^{BEGIN}{END}{SUBFIELD}]{{1,8}}[ '’-]){END}")
_TYPED = re.compile(f"<<([^<>{SUBFIELD}]{{1,14}})>>|¬([^¬{SUBFIELD}]{{1,14}})¬")
_FILING_MARK = re.compile(f"({SUBFIELD}[at])(\\w{{1,5}}(?: |['’] ?))[@*](?=\\w)")
_FIRST_WORD = re.compile(r"\W{0,2}(\w{1,5}['’]?)(?:(?<=['’])| )\W*(?=\w)")
_BEFORE_A_WORD = re.compile(r"\W*(?=\w)")
_KEYS = ("carrier", "language", "second_indicator")


class NonSortMarkers(handlers.Handler):
    def __init__(self, direction: Direction, book: Book, options: Options) -> None:
        super().__init__(direction, book, options)
        given = self.given.mapping(_KEYS, required=("carrier",))
        self._carrier = given["carrier"].text()
        self._counting_tags = tags(given["second_indicator"]) if "second_indicator" in given else []
        self._language_at = given["language"].text().partition("$")[::2] if "language" in given else ("", "")
        self._articles = {code: set(row.split()) for code, row in book.pairs("initial-articles").items()}
        self._any_article = set().union(*self._articles.values())
        self._not_articles = tuple(book.pairs("not-articles"))
        self._infers = book.setting("infer_nonfiling").flag()
        self._style = _STYLES[book.setting("non_sort_markers").text()]
        self.steps = [(handlers.CLEAN_TEXT, self._clean), (handlers.FINISH, self._finish)]
        if self.target == "marc21":
            self.steps.append((handlers.FIELD_RULES + 1, self._count_nonfiling))

    def _clean(self, job: Job) -> None:
        if not (odd := job.text.encode("latin-1", "ignore").translate(None, _ORDINARY)):
            return
        # Brackets, addresses and asterisks are common, and seldom marks.
        if not odd.strip(b"<@*") and "<<" not in job.text and not _FILING_MARK.search(job.text):
            return
        marked: dict[int, list[str]] = {}
        job.scratch[self] = marked
        for index, (tag, text) in enumerate(job.fields):
            if not _SUSPECT.search(text):
                continue
            if tag == self._carrier:
                continue
            text = text.replace("\x88", BEGIN).replace("\x89", END)
            if not passes_through(tag):
                text = _FILING_MARK.sub(self._from_filing_mark, _TYPED.sub(self._from_typed, text))
                text = _LONE_END.sub(f"\\1{BEGIN}\\2{END}", text)
            runs = _MARKED.split(text)
            if any(map(_CONTROL.search, runs)):
                message = "Line breaks and tabs became spaces, and other control characters were removed."
                job.notes.append(("character-replaced", tag, text[2:].replace(SUBFIELD, "$"), message, self.where))
                runs = [_CONTROL.sub(_printable, run.replace("\r\n", "\n")) for run in runs]
            marked[index] = runs[1::2]
            if self.target == "unimarc":
                runs[1::2] = [BEGIN + run + END for run in runs[1::2]]
            job.fields[index] = (tag, "".join(runs))
        job.first = dict(reversed(job.fields))

    def _from_typed(self, match: re.Match[str]) -> str:
        """Angle brackets also serve as quotation marks, so they must hold something like an article or particle."""
        word = match[1] or match[2]
        is_marker = word[-1] in " '’-" or word.casefold() in self._any_article or (word.islower() and word.isascii())
        return BEGIN + word + END if is_marker else match[0]

    def _from_filing_mark(self, match: re.Match[str]) -> str:
        is_article = match[2].strip().replace("’", "'").casefold() in self._any_article
        return f"{match[1]}{BEGIN}{match[2]}{END}" if is_article else match[0]

    def _count_nonfiling(self, job: Job) -> None:
        for place, which in job.nonfiling:
            tag, text, origin, where = job.out[place]
            title = text[text.find(SUBFIELD + "a") + 2 :]
            count = self._marked_length(job, origin, title) if self in job.scratch else 0
            if count > 9:
                message = "More than nine characters are marked as non-sorting, which the indicator cannot count."
                job.notes.append(("unmapped-code", job.fields[origin][0], title[:count], message, where))
                job.homeless.add(origin)
            elif count or (count := self._article_length(job, origin, title)):
                job.out[place] = (tag, f"{text[:which]}{count}{text[which + 1 :]}", origin, where)

    def _marked_length(self, job: Job, origin: int, title: str) -> int:
        marked: dict[int, list[str]] = job.scratch[self]  # type: ignore[assignment]
        for run in marked.get(origin, ()):
            # The title may open with a bracket or a quotation mark that the source left outside the markers.
            start = title.find(run.strip(), 0, len(run) + 2)
            if run.strip() and start >= 0 and not any(map(str.isalnum, title[:start])):
                end = start + len(run.strip())
                rest = _BEFORE_A_WORD.match(title.partition(SUBFIELD)[0], end)
                return rest.end() if rest else 0
        return 0

    def _article_length(self, job: Job, origin: int, title: str) -> int:
        match = _FIRST_WORD.match(title)
        if not match or (word := match[1].replace("’", "'").casefold()) not in self._any_article:
            return 0
        if match.end() > 9 or SUBFIELD in match[0]:
            return 0
        tag, text = job.fields[origin]
        if tag in self._counting_tags and text[1] in "23456789":
            return match.end()
        field, codes = job.first.get(self._language_at[0], ""), self._language_at[1]
        languages = (language.lower() for code, language in subfields(field) if code in codes)
        if not self._infers or not any(word in self._articles.get(language, ()) for language in languages):
            return 0
        if title[match.start(1) :].casefold().startswith(self._not_articles):
            return 0
        message = "The title opens with an unmarked article, which the nonfiling indicator now skips."
        job.notes.append(("value-inferred", tag, match[0], message, self.where))
        return match.end()

    def _finish(self, job: Job) -> None:
        if self in job.scratch:
            for place, (tag, text, origin, where) in enumerate(job.out):
                if tag == self._carrier and _CONTROL.search(text):
                    for marker, spelling in SPELLED_MARKERS.items():
                        text = text.replace(marker, spelling)
                    job.out[place] = (tag, _CONTROL.sub(_printable, text), origin, where)
        if self.target == "unimarc" and self._style[0] != BEGIN:
            begin, end = self._style
            job.out[:] = [(tag, text.replace(BEGIN, begin).replace(END, end), *rest) for tag, text, *rest in job.out]  # type: ignore[misc]


def _printable(match: re.Match[str]) -> str:
    """Inside a word, a character in this range is nearly always Windows-1252 taken for Latin-1."""
    character, text, at = match[0], match.string, match.start()
    if character.isspace():
        return " "
    inside_word = text[max(at - 1, 0) : at].isalpha() and text[at + 1 : at + 2].isalpha() and text[at - 2] != SUBFIELD
    is_windows = character >= "\x80" and character != BEGIN and (inside_word or character != END)
    return character.encode("latin-1").decode("cp1252", "ignore") if is_windows else ""
