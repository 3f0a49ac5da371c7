"""python -m tests.fuzz files|answers|editor SECONDS [FIRST_SEED]: print each case that fails, is slow or is greedy."""

import resource
import signal
import sys
import time
import traceback
from collections import Counter
from importlib import import_module

MOST_SECONDS = 20  # of the processor, for one case
MOST_BYTES = 2 * 10**9


class TooSlow(BaseException):
    """No handler of the product's catches it."""


def _stop(*_):
    raise TooSlow


def main(target, seconds, first="1000"):
    fuzzer = import_module(f"tests.fuzz.{target}")
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    signal.signal(signal.SIGPROF, _stop)
    outcomes, seed = Counter(), int(first)
    while time.process_time() < float(seconds):
        signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
        try:
            outcomes[fuzzer.attempt(seed)] += 1
        except (Exception, TooSlow):
            outcomes["failed"] += 1
            print(f"# seed {seed}\n{traceback.format_exc(limit=-12)}", flush=True)
        seed += 1
    print(dict(outcomes))
    return outcomes["failed"] > 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
