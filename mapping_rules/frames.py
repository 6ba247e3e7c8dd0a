"""Case frames: the slot maps of a word together with those that its concept inherits."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Final

from mapping_rules.rules import Alternation, LexicalRule, SlotMap, matches

# An inherited map stays as a fallback for a slot or a function that the word maps itself.
_OVERRIDDEN: Final = 0.7
_NO_MAPS: Final[list[SlotMap]] = []


class Frame:
    """The slot maps of a word with those that its concept inherits, the most specific first."""

    def __init__(self, maps: list[SlotMap], own: tuple[SlotMap, ...]) -> None:
        self.required = [each for each in maps if each.required]
        self.own = list(dict.fromkeys([each.slot for each in own if not each.required]))
        self.absent = {each.slot: each.absent for each in maps if each.absent}
        # A fixed argument, such as the subject of "it rains", leaves no room for another.
        fixed = [each.function for each in self.required if not each.slot]
        self._maps = maps
        self._usable = [m for m in maps if m.slot and (m.pattern or m.function not in fixed)]
        # Most frames are asked about only a few of their slots and functions.
        self._by_slot: dict[str, list[SlotMap]] = {}
        self._by_function: dict[str, list[SlotMap]] = {}

    def saying(self, slot: str) -> list[SlotMap]:
        """The maps that can say a slot."""
        found = self._by_slot.get(slot)
        if found is None:
            found = [each for each in self._usable if each.says and each.slot == slot]
            self._by_slot[slot] = found or _NO_MAPS
        return found

    def reading(self, function: str) -> list[SlotMap]:
        """The maps that can read a function or a feature."""
        found = self._by_function.get(function)
        if found is None:
            found = [each for each in self._usable if each.reads and each.function == function]
            self._by_function[function] = found or _NO_MAPS
        return found

    def matching(self, function: str, features: dict[str, Any]) -> list[SlotMap]:
        """The maps that can read a dependent with these features."""
        return [each for each in self.reading(function) if matches(each.pattern, features)]

    def rank(self, link: SlotMap) -> int:
        """The place of a map in the frame."""
        rank = len(self._maps) - 1
        while self._maps[rank] is not link:
            rank -= 1
        return rank


class Inherited:
    """A map of a class, as it is and as a fallback."""

    def __init__(self, link: SlotMap) -> None:
        self.link = link
        self.place = _place(link)
        self.fallback = link if link.sem else link.dearer(_OVERRIDDEN)


def make_frame(rule: LexicalRule, inherited: list[Inherited], voices: list[Alternation]) -> Frame:
    """The frame of a word under some classes, in some voices."""
    maps = list(rule.maps)
    claimed = {_place(each) for each in maps} | {each.slot for each in maps}
    for each in inherited:
        link = each.link
        if link.slot not in rule.forbids and matches(link.host, rule.features):
            maps.append(each.fallback if link.slot in claimed or each.place in claimed else link)
    for voice in voices:
        sources = {function for function, _ in voice.moves}
        moved = [_moved(m, to) for m in maps for source, to in voice.moves if m.function == source]
        maps = [*voice.adds, *moved, *[each for each in maps if each.function not in sources]]
    return Frame(maps, rule.maps)


def _place(link: SlotMap) -> str:
    """A function with its pattern, as one key that no slot's name can equal."""
    return "\n".join([link.function, *[f"{k}={v}" for k, v in link.pattern.items()], ""])


def _moved(link: SlotMap, to: SlotMap) -> SlotMap:
    return replace(
        link,
        cost=link.cost + to.cost,
        function=to.function,
        pattern={**link.pattern, **to.pattern},
        says=link.says and to.says,
    )
