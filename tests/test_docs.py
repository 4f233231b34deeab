"""Run the commands and code of the README and of every page in docs/.

A page's blocks run in order, in an empty folder that holds a copy of samples/:

- `sh` must succeed, or exit with N where a line ends with `# exits N`. A line that sets up an environment, or runs the
  tests or the benchmarks, is skipped, apart from any `crosswalk` command in it.
- `python` runs as one script for the page, each block seeing the names of the earlier ones. A block that imports
  `distributed` is skipped where that is not installed.
- `yaml` whose first line is `# NAME.yaml` is saved under that name.
- Any other block, such as `text` or `console`, is only shown.
"""

import importlib.util
import os
import re
import shutil
import subprocess
import sysconfig
import textwrap
from pathlib import Path

import pytest

from crosswalk.rules.nodes import builtin, builtin_files

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?ms)^ *```(\w*)\n(.*?)^ *```$")
SET_UP = re.compile(r"\b(venv|pipx?|pytest|git clone|benchmarks/|ci/run)")
OWN_COMMAND = re.compile(r"(?:^|&& *)(?:\S*/)?(crosswalk (?:convert|upgrade|explain|check)\b.*)")


def script(block):
    lines = []
    for line in block.replace("\\\n", " ").splitlines():
        if SET_UP.search(line):
            line = found[1] if (found := OWN_COMMAND.search(line)) else ""
        if found := re.fullmatch(r"(.*\S) +# exits (\d+)\b.*", line):
            line = f"status=0; {found[1]} || status=$?; test $status = {found[2]}"
        lines.append(line)
    return "\n".join(lines)


def blocks(page):
    return [(language, textwrap.dedent(body)) for language, body in BLOCK.findall(page.read_text(encoding="utf-8"))]


@pytest.mark.skipif(not shutil.which("sh"), reason="needs a POSIX shell")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if {"sh", "python"} & dict(blocks(page)).keys()], ids=lambda page: page.name
)
def test_a_pages_commands_and_code_run(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    names = {"__name__": "__main__"}
    for language, body in blocks(page):
        if language == "yaml" and (found := re.match(r"# (\S+\.yaml)\n", body)):
            Path(found[1]).write_text(body, encoding="utf-8")
        elif language == "sh":
            done = subprocess.run(["sh", "-ec", script(body)], capture_output=True, input=b"", timeout=300)
            assert done.returncode == 0, f"{body}\n{done.stderr.decode(errors='replace')}"
        elif language == "python" and ("distributed" not in body or importlib.util.find_spec("distributed")):
            exec(compile(body, page.name, "exec"), names)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere(page):
    prose = re.sub("`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    assert [link for link in re.findall(r"\]\(([^):#]+)[#)]", prose) if not (page.parent / link).exists()] == []


def test_set_up_is_skipped_but_not_the_command_after_it():
    block = "python3 -m venv .venv && .venv/bin/pip install . && .venv/bin/crosswalk check\n.venv/bin/pytest\nls"
    assert script(block).split("\n") == ["crosswalk check", "", "ls"]


def test_the_manual_lists_each_setting_with_its_default():
    section = (ROOT / "docs" / "profiles.md").read_text(encoding="utf-8").partition("## Settings")[2]
    rows = re.findall(r"(?m)^\| (`.+?`) \| `?(\w+)`? \|", section)
    documented = {name: default for names, default in rows for name in re.findall(r"\w+", names)}
    files = [builtin(name).mapping() for name in builtin_files("rules", "tables", "authorities")]
    settings = [setting for keys in files if "settings" in keys for setting in keys["settings"].mapping().items()]
    assert documented == {name: node.mapping()["default"].text() or "none" for name, node in settings}
