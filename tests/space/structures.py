"""Seeded bodies and trusses in space as problem files, with their forces found by numpy alone."""

import random

import numpy as np
import yaml

AXES = dict(zip("xyz", np.eye(3), strict=True))
_HOLDS = (
    ("fixed",),
    ("ball", "cable", "link", "link"),
    ("hinge", "bearing", "link"),
    ("ball", "bearing", "link"),
    ("bearing", "bearing", "bearing"),
    ("clamping bearing", "link", "link"),
    ("link",) * 6,
    ("ball", "ball", "link"),
    ("ball", "link"),
)


def _vector(draw, reach=4):
    while not any(vector := [draw.randint(-reach, reach) for _ in range(3)]):
        pass
    return vector


def _places(draw, count):
    places = []
    while len(places) < count:
        if (place := _vector(draw)) not in places:
            places.append(place)
    return places


def _unit(vector):
    return np.array(vector) / np.linalg.norm(vector)


def _wrench(at, force):
    return np.concatenate([force, np.cross(at, force)])


def _support(draw, kind, point, at):
    """As the file has it, and the force and moment that each of its unknowns gives."""
    if kind in ("cable", "link"):
        direction = _vector(draw, 2)
        return {"type": kind, "direction": direction}, {f"R_{point}": _wrench(at, _unit(direction))}
    axis = draw.choice("xyz")
    across = [other for other in AXES if other != axis]
    written = {"type": "bearing", "axis": f"+{axis}", "thrust": kind == "hinge", "moments": "clamping" in kind}
    forces = across if "bearing" in kind else AXES
    couples = {"fixed": AXES, "clamping bearing": across}.get(kind, ())
    columns = {f"{point}_{each}": _wrench(at, AXES[each]) for each in forces}
    columns |= {f"M_{point}{each}": np.concatenate([np.zeros(3), AXES[each]]) for each in couples}
    return kind if kind in ("ball", "fixed") else written, columns


def _solved(columns, load):
    """The verdict, and the value of each unknown that statics gives."""
    matrix = np.array(list(columns.values())).T
    rank = np.linalg.matrix_rank(matrix)
    verdict = "unstable" if rank < len(load) else "indeterminate" if rank < len(columns) else "determinate"
    values = np.linalg.lstsq(matrix, -load, rcond=None)[0]
    if not np.allclose(matrix @ values, -load):
        return verdict, {}
    free = np.abs(np.linalg.svd(matrix)[2][rank:]).sum(axis=0) > 1e-9
    return verdict, {name: value for name, value, is_free in zip(columns, values, free, strict=True) if not is_free}


def body(seed):
    draw = random.Random(seed)
    points = dict(zip("ABCDEGH", _places(draw, 7), strict=True))
    supports, columns = {}, {}
    for point, kind in zip(points, _HOLDS[seed % len(_HOLDS)], strict=False):
        supports[point], own = _support(draw, kind, point, points[point])
        columns |= own
    force, direction, couple = _vector(draw), _vector(draw, 2), _vector(draw)
    loads = [
        {"at": "G", "force": force},
        {"at": "H", "force": 10, "direction": direction},
        {"at": "E", "moment": couple},
    ]
    load = _wrench(points["G"], force) + _wrench(points["H"], 10 * _unit(direction)) + np.array([0, 0, 0, *couple])
    file = {"kind": "frame", "points": points, "members": ["ABCDEGH"], "supports": supports, "loads": loads}
    return yaml.safe_dump(file | {"find": list(columns)}), *_solved(columns, load)


def truss(seed):
    """Each new joint is tied to three earlier ones. Every third truss has one member too many."""
    draw = random.Random(seed)
    points = dict(zip("ABCDEF", _places(draw, 6), strict=True))
    names = list(points)
    members = [other + name for index, name in enumerate(names[3:], 3) for other in draw.sample(names[:index], 3)]
    supports = dict.fromkeys("ABC", "ball")
    if seed % 2:
        members += ["AB", "BC", "AC"]
        supports |= {"B": {"type": "link", "direction": _vector(draw, 1)}, "C": {"type": "bearing", "axis": "+x"}}
    if seed % 3 == 0:
        members.append(next(name + "F" for name in names if name + "F" not in members))

    def on(joint, force):
        return np.concatenate([force if name == joint else np.zeros(3) for name in names])

    columns = {}
    for first, last in members:
        pull = _unit(np.subtract(points[last], points[first]))
        columns[first + last] = on(first, pull) - on(last, pull)
    for joint, support in supports.items():
        if "direction" in support:
            columns[f"R_{joint}"] = on(joint, _unit(support["direction"]))
        else:
            columns |= {f"{joint}_{axis}": on(joint, AXES[axis]) for axis in ("xyz" if support == "ball" else "yz")}
    at, force = draw.choice("DEF"), _vector(draw)
    file = {"kind": "truss", "points": points, "members": members, "supports": supports}
    file |= {"loads": [{"at": at, "force": force}], "find": list(columns)}
    return yaml.safe_dump(file), *_solved(columns, on(at, np.array(force)))


def assembly(seed):
    """A fixed bent bar ABCD, with a second one DEG on a ball at D and on three links; cut at B, which is unloaded."""
    draw = random.Random(seed)
    points = dict(zip("ACDEG", _places(draw, 5), strict=True))
    points["B"] = [(first + last) / 2 for first, last in zip(points["A"], points["C"], strict=True)]
    nothing = np.zeros(6)
    _, held = _support(draw, "fixed", "A", points["A"])
    columns = {name: np.concatenate([wrench, nothing]) for name, wrench in held.items()}
    for axis, unit in AXES.items():
        ball = _wrench(points["D"], unit)
        columns[f"D_{axis} on ABCD"] = np.concatenate([ball, -ball])
    links = {"E": [], "G": []}
    for name, point in (("S1", "E"), ("S2", "G"), ("S3", "G")):
        links[point].append({"type": "link", "direction": _vector(draw, 2), "name": name})
        columns[name] = np.concatenate([nothing, _wrench(points[point], _unit(links[point][-1]["direction"]))])
    on_first, on_second = _vector(draw), _vector(draw)
    verdict, values = _solved(
        columns, np.concatenate([_wrench(points["C"], on_first), _wrench(points["E"], on_second)])
    )
    at_cut = _at_cut(-sum(values[name] * held[name] for name in held), points) if verdict == "determinate" else {}
    file = {"kind": "frame", "points": points, "members": ["ABCD", "DEG"], "supports": {"A": "fixed", **links}}
    file |= {"loads": [{"at": "C", "force": on_first}, {"at": "E", "force": on_second}], "find": [*columns, *at_cut]}
    return yaml.safe_dump(file), verdict, values | at_cut


def _at_cut(wrench, points):
    """The quantities at B, from the force and the moment about the origin that act there on AB."""
    force = wrench[:3]
    moment = wrench[3:] - np.cross(points["B"], force)
    along = _unit(np.subtract(points["C"], points["A"]))
    found = {"N(B)": force @ along, "V(B)": np.linalg.norm(np.cross(force, along))}
    found |= {"T(B)": moment @ along, "M(B)": np.linalg.norm(np.cross(moment, along))}
    for axis, unit in AXES.items():
        found |= {f"F_{axis}(B)": force @ unit, f"M_{axis}(B)": moment @ unit}
    return found


def tower(storeys):
    """Of triangular section, with nine members to a storey and a load at the top."""
    corners = {"A": (0, 0), "B": (3, 0), "C": (0, 4)}
    points = {f"{name}{level}": [*at, 4 * level] for level in range(storeys + 1) for name, at in corners.items()}
    members = []
    for level in range(1, storeys + 1):
        members += [f"{low}{level - 1}-{high}{level}" for low, high in ("AA", "BB", "CC", "BA", "CA", "CB")]
        members += [f"{first}{level}-{last}{level}" for first, last in ("AB", "BC", "AC")]
    file = {
        "kind": "truss",
        "points": points,
        "members": members,
        "supports": dict.fromkeys(("A0", "B0", "C0"), "ball"),
    }
    return yaml.safe_dump(file | {"loads": [{"at": f"C{storeys}", "force": [2, 1, -3]}], "find": ["members"]})
