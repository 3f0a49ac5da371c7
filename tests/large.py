"""Problems of any size, for each list that a file can hold, with the limit that the manual states for it."""

import yaml

UNITS = {"length": "m", "force": "kN"}


def _file(kind, **keys):
    return yaml.safe_dump({"kind": kind, "units": UNITS, **keys}, sort_keys=False, default_flow_style=None)


def _down(point, at):
    return {"at": point, "force": 2 + at % 5, "direction": "down"}


def forces(count):
    points = {f"P{at}": [at, at % 3] for at in range(count)}
    loads = [{"at": f"P{at}", "force": 3 + at, "direction": 20 + 35 * (at % 9)} for at in range(count)]
    return _file("forces", points=points, loads=loads, find=["R", "angle(R)", "M(P0)"])


def knots(links):
    """A zigzag of cables that hangs from the top, each knot held aside by one more."""
    count = links // 2
    points, cables = {"K0": [0, 0]}, []
    for at in range(1, count + 1):
        points |= {f"K{at}": [3 * at, -4 * at]}
        cables += [f"K{at - 1}-K{at}", f"K{at}-W{at}"]
        points |= {f"W{at}": [3 * at + 5, -4 * at]}
    loads = [_down(f"K{at}", at) for at in range(1, count + 1)]
    return _file("particle", points=points, cables=cables, loads=loads)


def hinged_spans(count):
    """A frame of members end to end, each on a roller and hung from the last."""
    points = {f"P{at}": [2 * at, 0] for at in range(2 * count + 1)}
    members = [f"P{2 * at}-P{2 * at + 1}-P{2 * at + 2}" for at in range(count)]
    supports = {"P0": "pin"} | {f"P{2 * at + 1}": "roller" for at in range(count)}
    loads = [_down(f"P{2 * at + 2}", at) for at in range(count)]
    return _file("frame", points=points, members=members, supports=supports, loads=loads)


def bent_bar(pieces):
    points = {f"P{at}": [2 * ((at + 1) // 2), at // 2] for at in range(pieces + 1)}
    loads = [_down(f"P{at}", at) for at in range(1, pieces + 1)]
    members = ["-".join(points)]
    return _file("frame", points=points, members=members, supports={"P0": "fixed"}, loads=loads, find=["M_max"])


def _post(**keys):
    return _file("frame", points={"A": [0, 0], "B": [0, 3]}, members=["AB"], supports={"A": "fixed"}, **keys)


def ropes(count):
    return _post(ropes=[{"from": "B", "direction": 200 + at % 5, "tension": 2} for at in range(count)])


def fluids(count):
    return _post(loads=[{"on": "AB", "fluid": 1 + at, "surface": 3, "side": "left"} for at in range(count)])


def cable(count):
    points = {f"P{at}": 2 * at for at in range(count)}
    points |= {"P0": [0, 0], "P1": [2, -1], f"P{count - 1}": [2 * count - 2, 0]}
    loads = [_down(f"P{at}", at) for at in range(1, count - 1)]
    return _file("cable", points=points, loads=loads, find=["H", "T_max"])


def area(count):
    parts = [{"shape": "rectangle", "corner": [2 * at, 0], "width": 2, "height": 3 + at % 4} for at in range(count)]
    return _file("area", parts=parts, find=["x_bar", "y_bar", "I_xc"])


def polygon(count):
    top = [[at, 5 + at % 2] for at in range(count - 2)]
    parts = [{"shape": "polygon", "vertices": [[0, 0], *top, [count - 3, 0]]}]
    return _file("area", parts=parts, find=["x_bar", "y_bar"])


def wire(count):
    parts = [
        {"shape": "line", "from": [3 * at, 4 * (at % 2)], "to": [3 * at + 3, 4 - 4 * (at % 2)]} for at in range(count)
    ]
    return _file("wire", parts=parts, find=["x_bar", "y_bar"])


def solid(count):
    parts = [
        {"shape": "cylinder", "base": [0, 0, at], "top": [0, 0, at + 1], "radius": 2 + at % 3} for at in range(count)
    ]
    return _file("solid", parts=parts, find=["z_bar"])


def stack(count):
    names = ["floor", *(f"B{at}" for at in range(count))]
    blocks = {name: {"weight": 10} for name in names[1:]}
    contacts = [{"between": names[at : at + 2], "direction": "up", "mu_s": f"0.{3 + at}"} for at in range(count)]
    loads = [{"on": names[-1], "force": "P", "direction": "right"}]
    return _file(
        "friction", symbols=["P"], unknowns=["P"], blocks=blocks, contacts=contacts, loads=loads, find=["P_max"]
    )


# What is counted, a file with that many, and the most that a file may have.
GROWING = (
    ("forces", forces, 60),
    ("cables on knots", knots, 98),
    ("members of a frame", hinged_spans, 200),
    ("stretches of a bent bar", bent_bar, 40),
    ("ropes on a frame", ropes, 100),
    ("fluids", fluids, 100),
    ("points of a cable", cable, 40),
    ("parts of an area", area, 60),
    ("corners of a polygon", polygon, 200),
    ("parts of a wire", wire, 60),
    ("parts of a solid", solid, 60),
    ("blocks", stack, 5),
)
