"""The samples convert as the README says, and other people's tools accept the result."""

import re
import shutil
import subprocess
from pathlib import Path

import pymarc
import pytest

import crosswalk

ROOT = Path(__file__).parents[1]
SOURCES = {"marc21": ROOT / "samples" / "unimarc.mrk", "unimarc": ROOT / "samples" / "marc21.mrk"}
LINT = """use MARC::File::USMARC; use MARC::Lint;
my ($lint, $file, $count) = (MARC::Lint->new, MARC::File::USMARC->in(shift), 0);
while (my $record = $file->next) { $count++; $lint->check_record($record); print "$_\\n" for $lint->warnings }
print "$count records\\n";"""


def converted(to, path, **options):
    assert crosswalk.convert_file(SOURCES[to], path, to=to, **options).written == 10
    return path


def test_form_of_item_to_marc21(tmp_path):
    records = pymarc.parse_xml_to_array(str(converted("marc21", tmp_path / "out.xml")))
    forms = [record["008"].data[29 if record.leader[6] in "eo" else 23] for record in records]
    assert "".join(forms) == " df  boq  "


def test_form_of_item_to_unimarc(tmp_path):
    with converted("unimarc", tmp_path / "out.mrc").open("rb") as file:
        records = list(pymarc.MARCReader(file, force_utf8=True))
    assert "".join(record["182"]["a"] for record in records) == "nnnnncbbnm"
    assert "".join(record["106"]["a"] if "106" in record else "-" for record in records) == "rdfeh-----"


def test_the_readmes_before_and_after_is_real():
    block = re.search(r"(?s)```text\nUNIMARC.*?\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"))[1]
    before, after = (part.splitlines() for part in block.split("\nMARC 21\n"))
    (source,) = [record for record in crosswalk.read(SOURCES["marc21"]) if record["001"].data == "VLM1006"]
    for lines, record in ((before, source), (after, crosswalk.convert(source, to="marc21").record)):
        written = [line[1:].replace("  ", " ", 1).replace("\\", "#") for line in str(record).splitlines()]
        assert len(lines) > 3
        assert [line for line in lines if line.replace(" $", "$", 1) not in written] == []


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="needs yaz")
@pytest.mark.parametrize("to", SOURCES)
@pytest.mark.parametrize(("name", "kind"), [("out.mrc", "marc"), ("out.xml", "marcxml")])
def test_yaz_reads_the_output(tmp_path, to, name, kind):
    done = subprocess.run(["yaz-marcdump", "-i", kind, converted(to, tmp_path / name)], capture_output=True, check=True)
    assert (len(re.findall(rb"(?m)^001 ", done.stdout)), done.stderr) == (10, b"")


def test_marc_lint_finds_nothing(tmp_path):
    if not shutil.which("perl") or subprocess.run(["perl", "-MMARC::Lint", "-e1"], capture_output=True).returncode:
        pytest.skip("needs MARC::Lint")
    path = converted("marc21", tmp_path / "out.mrc", unmapped="drop")
    assert subprocess.run(["perl", "-e", LINT, path], capture_output=True, text=True).stdout == "10 records\n"
