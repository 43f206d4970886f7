from collections.abc import Mapping
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Dice(Random):
    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def weighted(self, weights: Mapping[T, float]) -> T:
        return self.choices(list(weights), list(weights.values()))[0]

    def some(self, items: list[T], most: int) -> list[T]:
        """At least one of `items`, each at most once."""
        return self.sample(items, self.randint(1, min(most, len(items))))
