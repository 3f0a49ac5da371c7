"""The bank's files with a few slips made in them."""

import random
from collections.abc import Iterator

import yaml

import tutor
from tutor.api import TEXT_FORMATS
from tutor.kinds.loading import load_text
from tutor.loading.bank import problem_files

ODD = (
    *("0", "0", "-1", "1", "90", "180", "270", "360", "45", "1e-9", "1e12", "1e-30", "1e40", "pi", "sqrt(2)", "1/3"),
    *("x", "1/x", "tan(90)", "", "true", "2 kN", "3 m", "30°", "toward A", "up", "left", "cw", "pin", "fixed", "all"),
    *([], {}, ["0", "0"], ["0", "0", "0"], ["1", "0"], {"type": "cable", "direction": "0"}),
)
CHANGES = ("-({})", "2 ({})", "({})/2", "({})/1000", "1000 ({})", "1.0000001 ({})", "({}) cos(17)", "({})^2")
WORDS = ("title", "statement", "tags", "difficulty", "kind")


def places(node) -> Iterator[tuple]:
    """Each container with one of its keys."""
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        if key not in WORDS:
            yield node, key
            if not isinstance(node[key], str):
                yield from places(node[key])


def copied(node):
    return yaml.load(yaml.safe_dump(node, sort_keys=False), yaml.BaseLoader)


def slip(document, chance):
    every = list(places(document))
    holder, key = chance.choice(every)
    alike = [(other, at) for other, at in every if type(other[at]) is type(holder[key]) and type(at) is type(key)]
    other, at = chance.choice([place for place in alike if place[1] == key] if chance.random() < 0.7 else alike)
    match chance.choice(("drop", "drop", "copy", "copy", "swap", "odd", "odd", "change", "change", "all", "repeat")):
        case "drop":
            del holder[key]
        case "copy":
            holder[key] = copied(other[at])
        case "swap":
            holder[key], other[at] = copied(other[at]), copied(holder[key])
        case "change" if isinstance(holder[key], str):
            holder[key] = chance.choice(CHANGES).format(holder[key])
        case "all":
            document.pop("find", None)
        case "repeat" if isinstance(holder, list):
            holder.append(copied(holder[key]))
        case _:
            holder[key] = copied(chance.choice(ODD))


def borrow(document, other, chance):
    """Take a key from another problem's file, to meet it in a company that the bank does not have."""
    holder, key = chance.choice([place for place in places(other) if isinstance(place[1], str)])
    if holder is other:
        document[key] = other[key]
        return
    entries = [node[at] for node, at in places(document) if isinstance(node[at], dict)]
    chance.choice([entry for entry in entries if entry.keys() & holder.keys()] or [document])[key] = holder[key]


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def case(seed):
    chance = random.Random(seed)
    files = problem_files()
    topic = chance.choice(sorted({path.parent for path in files}))
    of_topic = [path for path in files if path.parent == topic]
    document = read(chance.choice(of_topic))
    for _ in range(chance.choice((1, 1, 2, 3))):
        if chance.random() < 0.25:
            borrow(document, read(chance.choice(chance.choice((of_topic, files)))), chance)
        else:
            slip(document, chance)
    return yaml.safe_dump(document, sort_keys=False, default_flow_style=None, allow_unicode=True, width=200)


def attempt(seed):
    """'refused' or 'solved'. Any exception is a fault."""
    try:
        solution = tutor.solve(load_text(case(seed)))
        tutor.render(solution, TEXT_FORMATS[seed % len(TEXT_FORMATS)], figures=False)
        tutor.render(solution, "html")
        for name in list(solution.answers)[:1]:
            tutor.check(solution, name, "1.5")
    except tutor.InputError:
        return "refused"
    return "solved"
