"""What every benchmark shares: a row of the table, and how time and memory are taken."""

import gc
import sys
import time
import tracemalloc
from dataclasses import dataclass

import sympy

from tutor.reading.sections import shipped_sections

MOST_GROWTH = 12
_WITH_CACHES = (
    "tutor.exact",
    "tutor.notation",
    "tutor.reading",
    "tutor.checking",
    "tutor.kinds.solving",
    "tutor.rendering.formats.github",
)


@dataclass(frozen=True)
class Row:
    what: str
    ours: str
    peer: str  # what it is set beside, with that figure
    result: str
    target: str
    met: bool


def forget():
    """Empty every cache of results, ours and sympy's, so that a repeat does all the work again."""
    sympy.core.cache.clear_cache()
    for name, module in list(sys.modules.items()):
        if name.startswith(_WITH_CACHES):
            for value in vars(module).values():
                if callable(getattr(value, "cache_clear", None)) and value is not shipped_sections:
                    value.cache_clear()
    gc.collect()


def seconds(work, repeats=3):
    """The best of a few runs, each from empty caches. Imports and compiled templates stay."""
    times = []
    for _ in range(repeats):
        forget()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_bytes(work):
    forget()
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def duration(time_taken):
    return f"{time_taken:.2f} s" if time_taken >= 1 else f"{time_taken * 1000:.3g} ms"


def faster(what, ours, peer_name, peer, times):
    """A row for: at least `times` as fast as the peer."""
    target = "no slower" if times == 1 else f"{times}× faster"
    return Row(
        what,
        duration(ours),
        f"{peer_name} {duration(peer)}",
        f"{peer / ours:.3g}× faster",
        target,
        peer / ours >= times,
    )


def growth(what, small, large, repeats=3):
    """A row for: `large` does ten times the work of `small`, at no more than MOST_GROWTH times the time and memory."""
    short, long = seconds(small, repeats + 2), seconds(large, repeats)
    time_ratio, memory_ratio = long / short, peak_bytes(large) / peak_bytes(small)
    result = f"{time_ratio:.1f}× time, {memory_ratio:.1f}× memory"
    return Row(
        what,
        duration(long),
        f"a tenth the size {duration(short)}",
        result,
        f"{MOST_GROWTH}× at most",
        max(time_ratio, memory_ratio) <= MOST_GROWTH,
    )
