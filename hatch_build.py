"""Parse the built-in YAML when the package is built or installed, as pip compiles its Python."""

import compileall
import sys
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ParseMappings(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, object]) -> None:
        sys.path.insert(0, self.root)
        try:
            from crosswalk.rules.trees import parse_in_advance

            parse_in_advance(Path(self.root) / "mappings")
        except Exception as error:  # a run then parses the files itself, and reports any mistake in them
            self.app.display_warning(f"The mappings were not parsed in advance: {error}")
        finally:
            sys.path.remove(self.root)
        if version == "editable":  # which pip leaves uncompiled, for good where Python may not write bytecode
            compileall.compile_dir(Path(self.root) / "crosswalk", quiet=2)
