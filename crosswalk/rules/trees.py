"""YAML text as a tree of plain values, and the trees of the built-in files that a build has parsed in advance."""

from __future__ import annotations

import marshal
import sys
from functools import cache
from pathlib import Path
from typing import Any, Final

from crosswalk.model.errors import RuleError

_PACKAGE = Path(__file__).resolve().parent.parent
# Inside the package in a wheel, and beside it in a checkout.
MAPPINGS = _PACKAGE / "mappings" if (_PACKAGE / "mappings").is_dir() else _PACKAGE.parent / "mappings"
# Raise the number when `Tree` changes.
_PARSED: Final = "parsed-1.marshal"

TEXT, LIST, MAPPING = range(3)
# (one of these three, its line, its content, whether it is in quotation marks or brackets)
# The content is a string, a list of trees, or a list of pairs of trees. An alias is its anchor's own tuple.
Tree = tuple[int, int, Any, bool]


def parse_tree(text: str, file: str) -> Tree:
    import yaml  # a run that needs only the built-in files never waits for it

    try:
        root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        from crosswalk.rules.yaml_advice import syntax_advice

        raise RuleError(f"{file}:{syntax_advice(error, text, MAPPINGS)}") from None
    except yaml.YAMLError:
        raise RuleError(f"{file}:1: not a YAML text file.") from None
    return (MAPPING, 1, [], True) if root is None else _as_tree(root)


def _as_tree(root: Any) -> Tree:
    """Without recursion, since a user's file may nest without end, or hold itself."""
    trees: dict[int, Tree] = {}
    unfilled: list[tuple[Any, list[Any]]] = []

    def tree_of(node: Any) -> Tree:
        if id(node) not in trees:
            line = node.start_mark.line + 1
            if node.id == "scalar":
                trees[id(node)] = TEXT, line, sys.intern(node.value), bool(node.style)
            else:
                content: list[Any] = []
                unfilled.append((node, content))
                trees[id(node)] = LIST if node.id == "sequence" else MAPPING, line, content, bool(node.flow_style)
        return trees[id(node)]

    whole = tree_of(root)
    while unfilled:
        node, content = unfilled.pop()
        if node.id == "sequence":
            content += map(tree_of, node.value)
        else:
            content += [(tree_of(key), tree_of(value)) for key, value in node.value]
    return whole


def parse_in_advance(folder: Path) -> None:
    """For hatch_build.py. Each tree is filed under its whole text, so an edited file is simply parsed again."""
    texts = {path: path.read_bytes() for path in sorted(folder.rglob("*.yaml"))}
    trees = {data: marshal.dumps(parse_tree(data.decode("utf-8-sig"), str(path))) for path, data in texts.items()}
    (folder / _PARSED).write_bytes(marshal.dumps(trees))


def parsed_in_advance(data: bytes, folder: Path = MAPPINGS) -> Tree | None:
    stored = _stored_trees(folder).get(data)
    return None if stored is None else marshal.loads(stored)


@cache
def _stored_trees(folder: Path) -> dict[bytes, bytes]:
    try:
        return dict(marshal.loads((folder / _PARSED).read_bytes()))
    except (OSError, EOFError, ValueError, TypeError):
        return {}
