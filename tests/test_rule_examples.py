"""Every rule's examples, both ways."""

import pytest

from crosswalk.engine import engine_for, options_for
from crosswalk.examples import examples_of, failure
from crosswalk.rules.book import Book, read_profile
from crosswalk.rules.nodes import MAPPINGS


def all_examples():
    for profiles in [[], *([path.stem] for path in sorted((MAPPINGS / "profiles").glob("*.yaml")))]:
        for rule in Book(map(read_profile, profiles)).rules.values():
            if not profiles or "/profiles/" in rule.node.file:
                for example in examples_of(rule):
                    yield pytest.param(profiles, example, id=f"{example.where}:{example.rule}:{example.target}")


@pytest.mark.parametrize(("profiles", "example"), list(all_examples()))
def test_example(profiles, example):
    problem = failure(example, engine_for(options_for(example.target, profiles)))
    assert problem is None, problem
