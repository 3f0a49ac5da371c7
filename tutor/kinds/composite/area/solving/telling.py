"""Saying each thing about an area's parts once."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.kinds.composite.area.solving import reasons
from tutor.working.steps import Formula, Item


def each_rule_once(items: list[Item]) -> Iterator[Item]:
    """Where a shape has its centroid is said of the first part that has that shape."""
    told = set()
    for item in items:
        if isinstance(item, reasons.StandardArea) and item.located:
            yield replace(item, located=item.name.form not in told)
            told.add(item.name.form)
        else:
            yield item


def equal_parts_together(items: list[Item]) -> list[Item]:
    """One sentence serves rectangles or circles that differ only by their places, unless lines of working follow it."""
    if any(isinstance(item, Formula) and item.shown != "no" and item.symbol.name.startswith("A_") for item in items):
        return items
    kept: list[Item] = []
    first_at: dict[object, int] = {}
    for item in items:
        if isinstance(item, reasons.StandardArea) and item.name.form in ("rectangle", "circle"):
            sizes = tuple(size for _, size in item.letters.values())
            at = first_at.setdefault((item.name.name, item.name.hole, sizes), len(kept))
            if at < len(kept) and isinstance(first := kept[at], reasons.StandardArea):
                kept[at] = replace(first, alike=(*first.alike, item.name.number))
                continue
        kept.append(item)
    return kept
