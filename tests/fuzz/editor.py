"""The editor's requests with odd values, on the bank's files and on spoilt ones."""

import random

import yaml

from tests.editor.posting import CLIENT
from tests.fuzz import files
from tutor.editor.changes import _ACTIONS
from tutor.editor.points import _FORMS
from tutor.editor.starts import _SHAPES
from tutor.loading.bank import problem_files

SIZES = ("2", "0", "-3", "L", "2.5 m", "30", "3, -4", "q x", "1e30", "1/0", "(", "é", "a: b", "#")
SIDES = ("left", "right", "up", "down", "above", "below")
BOXES = {
    "type": ("pin", "roller", "rough", "cable", "fixed", "cables", "bars", "springs"),
    "way": (*SIDES, "cw", "slope", "#", "# below +x"),
    "form": tuple(_FORMS),
    "measured": ("length", "dx", "dy", "x", "weight", "mass", "fraction"),
    "shape": tuple(_SHAPES),
    "blank": ("truss", "frame", "beam", "particle", "area", "wire"),
    "reading": ("list", "text", ""),
    "format": ("html", "markdown", "latex", "json"),
    "units": ("m kN", "ft", "parsec N"),
    "panels": ("4", "5", "0"),
    **dict.fromkeys(("side", "offset"), SIDES),
    **dict.fromkeys(("ticked", "beside", "unknown", "is_row", "per"), ("", "yes")),
    **dict.fromkeys(("size", "angle", "length", "second_length", "distance", "x", "y", "step", "typed"), SIZES),
    **dict.fromkeys(("intensity", "stiffness", "coefficient", "span", "height", "load", "weight"), SIZES),
    **dict.fromkeys(("left_angle", "right_angle", "overhang", "depth", "width", "flange", "web"), SIZES),
}
OF_ANOTHER_TYPE = (None, 3, True, [], {}, [[]], {"a": 1})


def paths(node, path=()):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield [*path, key]
        if not isinstance(node[key], str):
            yield from paths(node[key], (*path, key))


def case(seed):
    """The name of a request, and its body."""
    chance = random.Random(seed)
    text = files.case(seed) if chance.random() < 0.5 else chance.choice(problem_files()).read_text(encoding="utf-8")
    every_path = list(paths(yaml.load(text, yaml.BaseLoader)))
    names = [path[1] for path in every_path if len(path) == 2 and isinstance(path[1], str)] + ["A", "B", "Z"]
    body = {box: chance.choice(values) for box, values in BOXES.items()}
    body |= {box: chance.choice(names) for box in ("point", "second_point", "name")}
    body |= {"points": chance.choices(names, k=2), "names": chance.choices(names + list(SIZES), k=2)}
    body |= {"text": text, "action": chance.choice(sorted(_ACTIONS)), "value": chance.choice(files.ODD)}
    body["path"] = chance.choice(every_path) + chance.choice(([], [], [], [0], [-9], ["x"]))
    if chance.random() < 0.3:
        body[chance.choice(sorted(body))] = chance.choice(OF_ANOTHER_TYPE)
    request = chance.choice(("draft",) * 12 + ("open", "solve", "download"))
    if request == "open" and chance.random() < 0.7:
        del body["blank"]
    return request, body


def attempt(seed):
    """'answered' or 'refused'. The editor's report of a fault of its own is a fault."""
    request, body = case(seed)
    reply = CLIENT.post(f"/api/{request}", json=body)
    assert reply.status_code in (200, 422), reply.json["refusal"]
    return "answered" if reply.status_code == 200 else "refused"
