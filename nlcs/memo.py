"""A cache that compiled code can ask without a call through Python."""

from typing import Generic, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(Generic[Key, Value]):
    """Results by key. It starts afresh when full, so memory stays flat. Threads may share it."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._results: dict[Key, Value] = {}

    def get(self, key: Key) -> Value | None:
        """The result for a key, if it is still there."""
        return self._results.get(key)

    def put(self, key: Key, value: Value) -> Value:
        """Keep a result, and return it."""
        if len(self._results) >= self._size:
            self._results = {}
        self._results[key] = value
        return value
