"""The built-in YAML is parsed when the package is built, and what was stored is used only while it is true."""

import pytest
import yaml

from crosswalk.rules.nodes import Node
from crosswalk.rules.trees import LIST, MAPPINGS, TEXT, parse_in_advance, parse_tree, parsed_in_advance

TEXT_WITH_ALIAS = b"shared: &codes {a: b}\nrules:\n  - *codes\n  - '010'\n"


def plain(tree):
    kind, _, content, _ = tree
    if kind == TEXT:
        return content
    return list(map(plain, content)) if kind == LIST else {plain(key): plain(value) for key, value in content}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "own.yaml").write_bytes(TEXT_WITH_ALIAS)
    parse_in_advance(tmp_path)
    return tmp_path


def test_a_tree_holds_what_pyyaml_reads_in_every_built_in_file():
    texts = [path.read_text(encoding="utf-8") for path in MAPPINGS.rglob("*.yaml")]
    assert len(texts) > 50
    for text in texts:
        assert plain(parse_tree(text, "file")) == yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def test_a_stored_tree_keeps_its_lines_and_aliases(folder):
    stored = parsed_in_advance(TEXT_WITH_ALIAS, folder)
    assert stored == parse_tree(TEXT_WITH_ALIAS.decode(), "own.yaml")
    keys = Node(stored, "own.yaml").mapping()
    alias, tag = keys["rules"].items()
    assert alias.identity == keys["shared"].identity
    assert (tag.text(), tag.where) == ("010", "own.yaml:4")


def test_an_edited_file_has_no_stored_tree(folder):
    assert parsed_in_advance(TEXT_WITH_ALIAS.replace(b"010", b"011"), folder) is None


@pytest.mark.parametrize("left", [None, 0, 20])
def test_a_missing_or_cut_store_is_ignored(folder, left):
    (store,) = folder.glob("*.marshal")
    if left is None:
        store.unlink()
    else:
        store.write_bytes(store.read_bytes()[:left])
    assert parsed_in_advance(TEXT_WITH_ALIAS, folder) is None
