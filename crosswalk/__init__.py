"""Convert library catalogues between UNIMARC and MARC 21."""

from importlib import import_module
from typing import TYPE_CHECKING

from crosswalk.errors import CrosswalkError, InputError, OutputError, RecordError, RuleError, UsageError

__version__ = "0.1.0"
__all__ = [
    "Converter",
    "CrosswalkError",
    "Finding",
    "InputError",
    "OutputError",
    "RecordError",
    "Result",
    "RuleError",
    "Summary",
    "UsageError",
    "convert",
    "convert_file",
    "read",
    "upgrade",
]

if TYPE_CHECKING:
    from crosswalk.batch.api import convert_file
    from crosswalk.converter import Converter, Result, convert, upgrade
    from crosswalk.findings import Finding
    from crosswalk.reader import read
    from crosswalk.report.tally import Summary
else:
    # Imported on first use, so that the command does not wait for pymarc.
    _MODULES = {
        "Converter": "converter",
        "Finding": "findings",
        "Result": "converter",
        "Summary": "report.tally",
        "convert": "converter",
        "convert_file": "batch.api",
        "read": "reader",
        "upgrade": "converter",
    }

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'crosswalk' has no attribute {name!r}")
        globals()[name] = found = getattr(import_module(f"crosswalk.{_MODULES[name]}"), name)
        return found

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
