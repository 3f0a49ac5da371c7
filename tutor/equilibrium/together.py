"""Equations that have to be solved together, where none holds one unknown alone."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence, Sized
from dataclasses import dataclass
from itertools import combinations
from typing import Generic

from tutor.equilibrium.bodies import Body
from tutor.equilibrium.lines import Place, cross
from tutor.equilibrium.moves import AnyBody, Move, OneBody, Option
from tutor.equilibrium.rank import System
from tutor.equilibrium.rows import Row, open_part, reduced

_MOST_PAIRED = 8


@dataclass(frozen=True, eq=False)
class Block(Generic[AnyBody]):
    """Equations that settle some unknowns between them. Most blocks are one equation."""

    options: tuple[Option[AnyBody], ...]
    settles: tuple[str, ...]
    needs: frozenset[str]
    leading: str = ""  # the unknown to solve for first, where that is not the first by name

    def pivots(self) -> list[str]:
        """The unknown for which each equation is solved in turn. Those that the block settles come last."""
        pivots: dict[str, Row] = {}
        for option in self.options:
            row = reduced(open_part(option.row, self.needs), pivots)
            pivots[min(row, key=lambda key: (key in self.settles, key != self.leading, key))] = row
        return list(pivots)


def block_of(options: Sequence[Option[OneBody]], settles: Iterable[str], known: Collection[str]) -> Block[OneBody]:
    needs = frozenset(key for option in options for key in option.keys if key in known)
    return Block(tuple(options), tuple(settles), needs)


def singles(options: Iterable[Option[OneBody]], known: Collection[str]) -> Iterator[Block[OneBody]]:
    """Each equation that settles one unknown alone."""
    for option in options:
        if key := option.gives_alone(known):
            yield Block((option,), (key,), option.keys - {key})


def are_independent(first: Row, second: Row, keys: Sequence[str]) -> bool:
    """Whether two equations in the same two unknowns settle both."""
    a, b = keys
    return bool(cross(Place(first[a], first[b]), Place(second[a], second[b])))


def pairs(options: Iterable[Option[OneBody]], known: Collection[str]) -> Iterator[Block[OneBody]]:
    """Each two independent equations in the same two unknowns."""
    by_keys: dict[tuple[str, ...], list[Option[OneBody]]] = {}
    for option in options:
        keys = tuple(sorted(option.keys.difference(known)))
        if len(keys) == 2 and all(key in option.row for key in keys):
            by_keys.setdefault(keys, []).append(option)
    for keys, alike in by_keys.items():
        for first, second in combinations(alike[:_MOST_PAIRED], 2):
            if are_independent(first.row, second.row, keys):
                yield block_of([first, second], keys, known)


def square_set(options: Sequence[Option[OneBody]], known: Collection[str]) -> list[Move[OneBody]]:
    """As many independent equations as they hold unknowns, taking `options` in order; empty if there are none."""
    rows = {option: open_part(option.row, known) for option in options}
    groups = dict.fromkeys(frozenset(row) for row in rows.values())
    for keys in (*groups, frozenset().union(*groups)):
        chosen: list[Option[OneBody]] = []
        pivots: dict[str, Row] = {}
        for option in options:
            if rows[option].keys() <= keys and (row := reduced(rows[option], pivots)):
                chosen.append(option)
                pivots[next(iter(row))] = row
                if len(pivots) == len(keys):
                    solved_for = dict(zip(chosen, pivots, strict=True)) if len(keys) < 3 else _in_turn(chosen, rows)
                    return [each.move(key, tuple(solved_for.values())) for each, key in solved_for.items()]
    return []


def _in_turn(options: Sequence[Option[OneBody]], rows: Mapping[Option[OneBody], Row]) -> dict[Option[OneBody], str]:
    """Those of a square set that cannot wait, in order, each with the unknown that it is solved for.

    Each brings in as few new unknowns as it can, and is solved for one of them, so that earlier results stand.
    """
    waiting = list(options)
    while len(waiting) > 2 and (later := [each for each in waiting if _has_its_own_unknown(each, waiting, rows)]):
        waiting.remove(later[-1])
    solved_for: dict[Option[OneBody], str] = {}
    pivots: dict[str, Row] = {}
    met: set[str] = set()
    while waiting:
        option = min(waiting, key=lambda each: len(rows[each].keys() - met))
        row = reduced(rows[option], pivots)
        solved_for[option] = min(row, key=lambda key: key in met)
        pivots[solved_for[option]] = row
        met.update(rows[option])
        waiting.remove(option)
    return solved_for


def _has_its_own_unknown(
    option: Option[OneBody], options: Sequence[Option[OneBody]], rows: Mapping[Option[OneBody], Row]
) -> bool:
    return bool(set(rows[option]).difference(*(rows[other] for other in options if other is not option)))


def small_block(options: Iterable[Option[OneBody]], known: Collection[str]) -> Block[OneBody] | None:
    """A small set of plain equations that settles something. There is one whenever statics can give anything more.

    Where it can, the set settles every unknown that it holds. Otherwise redundant forces cancel out of it.
    """
    chosen: list[Option[OneBody]] = []
    pivots: dict[str, Row] = {}
    plain = (option for option in options if not option.sum.lines)
    for option in sorted(plain, key=lambda option: (len(option.keys.difference(known)), option.cost)):
        if row := reduced(open_part(option.row, known), pivots):
            pivots[max(row, key=lambda key: abs(row[key]))] = row
            chosen.append(option)
            if _closed(chosen, known):
                return _fewest(chosen, known, _closed)
    return _fewest(chosen, known, _settled) if _settled(chosen, known) else None


def _open_keys(options: Iterable[Option[Body]], known: Collection[str]) -> set[str]:
    return {key for option in options for key in option.keys.difference(known)}


def _settled(options: Sequence[Option[Body]], known: Collection[str]) -> list[str]:
    return sorted(System((option.row for option in options), known).settles)


def _closed(options: Sequence[Option[Body]], known: Collection[str]) -> Sequence[Option[Body]]:
    """Of independent equations, those that hold only as many unknowns as they settle."""
    while True:
        settled = set(_settled(options, known))
        kept = [option for option in options if option.keys.difference(known) <= settled]
        if len(kept) == len(options):
            return kept
        options = kept


def _fewest(
    options: list[Option[OneBody]],
    known: Collection[str],
    serves: Callable[[Sequence[Option[Body]], Collection[str]], Sized],
) -> Block[OneBody]:
    """Without the equations that can wait, and each of the rest bringing in as few new unknowns as it can."""
    for candidate in options[::-1]:
        rest = [option for option in options if option is not candidate]
        if serves(rest, known):
            options = rest
    ordered: list[Option[OneBody]] = []
    while len(ordered) < len(options):
        waiting = (option for option in options if option not in ordered)
        ordered.append(min(waiting, key=lambda option: len(_open_keys([*ordered, option], known))))
    return block_of(ordered, _settled(ordered, known), known)
