"""Convert a few lines of MARC, laid over a plain book."""

from crosswalk.engine import Options, engine_for
from crosswalk.examples import build_record
from crosswalk.notation import show_field
from crosswalk.record import OTHER_FORMAT
from crosswalk.rules.book import Profile


def engine(to, profile=None, unmapped="keep"):
    return engine_for(Options(to, (Profile("local.yaml", profile),) if profile else (), unmapped))


def convert(to, *lines, profile=None, unmapped="keep"):
    return engine(to, profile, unmapped).convert(build_record(list(lines), OTHER_FORMAT[to]))


def shown(outcome, *tags):
    return [show_field(field) for field in outcome.record.fields if field[0] in tags]


def findings(outcome):
    return [(code, place) for code, place, *_ in outcome.notes]
