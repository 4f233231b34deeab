"""Finding records in bytes, decoding and repairing them, and writing them out."""

from crosswalk.io.containers import Chunk, Container, container_for
from crosswalk.io.parser import Parsed, Parser
from crosswalk.io.source import Source, split_ranges
from crosswalk.io.writer import Writer

__all__ = ["Chunk", "Container", "Parsed", "Parser", "Source", "Writer", "container_for", "split_ranges"]
