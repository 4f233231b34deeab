"""The `crosswalk` command."""

from __future__ import annotations

import atexit
import gc
import sys
from collections.abc import Callable
from typing import Any, get_args

import click

from crosswalk import __version__
from crosswalk.batch.outputs import Paths
from crosswalk.batch.run import Request, run
from crosswalk.engine import Options, options_for
from crosswalk.io import Container
from crosswalk.record import Format
from crosswalk.report.summary import summary_lines
from crosswalk.report.text import counted
from crosswalk.terminal import NOTHING_DONE, SOME_REJECTED, ending_cleanly, is_terminal, leave, progress_bar, show

_Command = Callable[..., None]

# Records make no reference cycles, so the collector's usual pace only costs time.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000

_to = click.option("--to", required=True, type=click.Choice(get_args(Format), False), help="The format to write.")
_profiles = click.option(
    "--profile", "profiles", multiple=True, metavar="NAME|FILE", help="Change the rules. Repeatable; later ones win."
)
_encoding = click.option("--encoding", metavar="NAME", help="The input's character set. Default: detected.")
_unmapped = click.option(
    "--unmapped",
    type=click.Choice(["keep", "drop"]),
    default="keep",
    help="Keep a field that has no home in 886 (the default), or drop it. It is reported either way.",
)
_RUN_OPTIONS = (
    click.argument("inputs", metavar="INPUT...", nargs=-1, required=True),
    click.option("-o", "--output", default="-", metavar="OUTPUT", help="Default: standard output."),
    click.option(
        "--output-format", type=click.Choice(get_args(Container)), help="Default: by OUTPUT's extension, else marcxml."
    ),
    _encoding,
    click.option(
        "--report", "reports", multiple=True, metavar="FILE", help="Write a .html or .json report. Repeatable."
    ),
    click.option("--log", metavar="FILE.tsv", help="Write a row for each finding."),
    click.option("--rejects", metavar="FILE", help="Default: OUTPUT.rejects, created only when needed."),
    click.option("--jobs", type=int, metavar="N", help="Worker processes. Default: one a core, for a large input."),
    click.option("--limit", type=int, metavar="N", help="Read only the first N records."),
    click.option("-q", "--quiet", is_flag=True, help="No progress bar and no summary."),
)


def _run_options(command: _Command) -> _Command:
    for option in reversed(_RUN_OPTIONS):
        command = option(command)
    return command


def _examples(*commands: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  crosswalk {command}" for command in commands)


@click.group(
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog=_examples(
        "convert export.mrc --to marc21 -o out.xml --report report.html",
        "upgrade export.mrc -o current.mrc",
        "explain export.mrc --to marc21 --id 12345",
        "check --profile local.yaml",
    ),
)
@click.version_option(__version__, message="crosswalk %(version)s")
def main() -> None:
    """Convert library catalogues between UNIMARC and MARC 21.

    \b
    Exit status 0: every record was written.
                1: some were rejected, and the rest written.
                2: nothing could be done, and no output was touched.
    """
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # collecting the compiled rules on the way out takes as long as loading them


@main.command(
    epilog=_examples(
        "convert export.mrc --to marc21 -o out.xml --report report.html",
        "convert export.mrc --to marc21 -o out.mrc --profile koha --holdings holdings.mrc",
        "convert - --to unimarc --output-format mrk --limit 5 < export.xml",
    )
)
@_to
@_run_options
@_profiles
@_unmapped
@click.option("--holdings", metavar="FILE", help="With --to marc21, also write MARC 21 holdings records.")
def convert(to: str, profiles: tuple[str, ...], unmapped: str, holdings: str | None, **run_options: Any) -> None:
    """Convert records to MARC 21 or UNIMARC.

    Each INPUT's container, format and character set are detected. `-` is standard input.
    """
    with ending_cleanly():
        _run(options_for(to, profiles, unmapped, holdings=bool(holdings)), holdings, **run_options)


@main.command(epilog=_examples("upgrade export.mrc -o current.mrc --report changes.html"))
@_run_options
def upgrade(**run_options: Any) -> None:
    """Recode form of item to current practice.

    Each record stays in its format, and a second run changes nothing. `-` is standard input.
    """
    with ending_cleanly():
        _run(None, None, **run_options)


@main.command(epilog=_examples("explain export.mrc --to marc21 --id 12345 --profile local.yaml"))
@click.argument("source", metavar="INPUT")
@_to
@click.option("--id", "record_id", metavar="ID", help="The record's 001. Default: the first record.")
@_profiles
@_unmapped
@_encoding
def explain(
    source: str, to: str, record_id: str | None, profiles: tuple[str, ...], unmapped: str, encoding: str | None
) -> None:
    """Show what each field of one record becomes, and by which rule."""
    from crosswalk.explain import explain

    with ending_cleanly():
        show(explain(source, options_for(to, profiles, unmapped), record_id, encoding), sys.stdout)


@main.command(epilog=_examples("check --profile koha --profile local.yaml"))
@_profiles
def check(profiles: tuple[str, ...]) -> None:
    """Validate the rules and profiles, and run their examples."""
    from crosswalk.check import check

    with ending_cleanly():
        result = check(profiles)
        totals = f"{counted(result.rules, 'rule')} and {counted(result.examples, 'example')} checked"
        show([line for failure in result.failures for line in failure.split("\n")], sys.stderr)
        show([f"{totals}: {counted(len(result.failures), 'failure')}."], sys.stdout)
        sys.exit(NOTHING_DONE if result.failures else 0)


def _run(
    options: Options | None,
    holdings: str | None,
    *,
    inputs: tuple[str, ...],
    output: str,
    rejects: str | None,
    log: str | None,
    reports: tuple[str, ...],
    quiet: bool,
    **settings: Any,
) -> None:
    paths = Paths(output, rejects, holdings, log, reports)
    with progress_bar(not quiet and not (output == "-" and is_terminal(sys.stdout))) as progress:
        tally = run(Request(inputs, paths, options, **settings), progress)
    summary = [] if quiet else summary_lines(tally, paths.rejects_file, [*reports, *filter(None, [log])])
    leave(SOME_REJECTED if tally.rejected else 0, *summary)
