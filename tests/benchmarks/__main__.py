"""python -m tests.benchmarks [TOPIC…]: every figure of the manual, each beside its peer in the same run."""

import os
import platform
import sys
from importlib import import_module

TOPICS = (
    "truss",
    "startup",
    "forces",
    "particle",
    "beam",
    "arch",
    "cable",
    "space",
    "growth",
    "checking",
    "handouts",
    "practice",
)


def main(topics):
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Job | Ours | Beside | Result | Target |\n| --- | --- | --- | --- | --- |")
    for topic in topics:
        for row in import_module(f"tests.benchmarks.{topic}").measure():
            target = row.target if row.met else f"{row.target}: **missed**"
            print(f"| {row.what} | {row.ours} | {row.peer} | {row.result} | {target} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or TOPICS)
