"""Coded data: the leader, the fixed-length fields, and form of item. docs/coded-data.md has the outline."""

from crosswalk.handlers.coded.handler import CodedData, CodedPart

__all__ = ["CodedData", "CodedPart"]
