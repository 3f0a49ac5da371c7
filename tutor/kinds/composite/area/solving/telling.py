"""Saying each thing about an area's parts once."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.kinds.composite.area.solving import reasons
from tutor.kinds.composite.table import unshown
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
    """The sentence and the working of the first serve rectangles or circles that differ only by their places."""
    kept: list[Item] = []
    first_at: dict[object, int] = {}
    is_repeat = False
    for item in items:
        if not isinstance(item, reasons.StandardArea):
            kept.append(unshown(item) if is_repeat and isinstance(item, Formula) else item)
            continue
        at = len(kept)
        if item.name.form in ("rectangle", "circle"):
            sizes = tuple(size for _, size in item.letters.values())
            at = first_at.setdefault((item.name.name, item.name.hole, sizes), at)
        is_repeat = at < len(kept)
        if is_repeat and isinstance(first := kept[at], reasons.StandardArea):
            kept[at] = replace(first, alike=(*first.alike, item.name.number))
        else:
            kept.append(item)
    return kept
