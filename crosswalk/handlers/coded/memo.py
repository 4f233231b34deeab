"""A cache for work that depends on a record's codes, and only now and then on its words."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, Generic, Protocol, TypeVar

from crosswalk.job import Job

Key = TypeVar("Key", bound=Hashable)
Result = TypeVar("Result", bound=tuple[Any, ...])
Answer = TypeVar("Answer", bound=Hashable)

CACHE_SIZE = 4096


class Ask(Protocol):
    def __call__(self, clue: Callable[[Job], Answer], /) -> Answer: ...


class Memo(Generic[Key, Result]):
    """`work(key, ask)` sees the record only through `ask(clue)`, and a clue has few possible answers.

    The clues that it asked are remembered with the result. A later record with the same key is asked the same clues
    and no others, so words are scanned only when the decision depends on them.
    """

    def __init__(self, work: Callable[[Key, Ask], Result]) -> None:
        self._work = work
        # For each key: the answers so far -> the next clue to ask, or the result.
        self._paths: Callable[[Key], dict[tuple[Hashable, ...], Any]] = lru_cache(CACHE_SIZE)(lambda key: {})

    def get(self, key: Key, job: Job) -> Result:
        paths = self._paths(key)
        answers: tuple[Hashable, ...] = ()
        while callable(step := paths.get(answers)):
            answers += (step(job),)
        result: Result = step or self._learn(key, job, paths)
        return result

    def _learn(self, key: Key, job: Job, paths: dict[tuple[Hashable, ...], Any]) -> Result:
        asked: dict[Callable[[Job], Any], Any] = {}

        def ask(clue: Callable[[Job], Answer], /) -> Answer:
            if clue not in asked:
                paths[tuple(asked.values())] = clue
                asked[clue] = clue(job)
            answer: Answer = asked[clue]
            return answer

        result = self._work(key, ask)
        paths[tuple(asked.values())] = result
        return result
