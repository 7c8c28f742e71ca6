"""Two lists whose items are paired off in rounds, from the surest rule to the loosest."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterable
from typing import Generic, TypeVar

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)
# Likeness compares every item with every other; past this many pairs, items stay unpaired.
_MOST_COMPARISONS = 250_000


class Matching(Generic[T]):
    """`old` and `new` hold what is still unpaired, in the order given."""

    def __init__(self, old: Iterable[T], new: Iterable[T]) -> None:
        self.old, self.new = list(old), list(new)
        self.pairs: list[tuple[T, T]] = []

    def by_key(self, key: Callable[[T], Hashable], new_key: Callable[[T], Hashable] | None = None) -> None:
        """Pair items that have equal keys, first with first. None equals nothing."""
        if not (self.old and self.new):
            return
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for index, item in enumerate(self.old):
            waiting[key(item)].append(index)
        waiting.pop(None, None)
        queues = enumerate(waiting.get((new_key or key)(item)) for item in self.new)
        self._take({queue.popleft(): index for index, queue in queues if queue})

    def by_likeness(self, score: Callable[[T, T], float]) -> None:
        """Pair the most alike first. A score of zero never pairs."""
        if len(self.old) * len(self.new) > _MOST_COMPARISONS:
            return
        scored = ((-score(a, b), i, j) for i, a in enumerate(self.old) for j, b in enumerate(self.new))
        chosen: dict[int, int] = {}
        taken: set[int] = set()
        for _, i, j in sorted(item for item in scored if item[0] < 0):
            if i not in chosen and j not in taken:
                chosen[i] = j
                taken.add(j)
        self._take(chosen)

    def _take(self, chosen: dict[int, int]) -> None:
        self.pairs += [(self.old[i], self.new[j]) for i, j in chosen.items()]
        taken = set(chosen.values())
        self.old = [item for i, item in enumerate(self.old) if i not in chosen]
        self.new = [item for j, item in enumerate(self.new) if j not in taken]


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def overlap(a: Counter[K], b: Counter[K]) -> float:
    """The share that two bags have in common, from 0 to 1."""
    return 2 * (a & b).total() / ((a.total() + b.total()) or 1)
