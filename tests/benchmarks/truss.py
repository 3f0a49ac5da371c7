"""Pratt trusses, beside sympy's Truss and anaStruct."""

from functools import partial

import tutor
from tests.benchmarks.timing import faster, growth, seconds
from tests.random_trusses import pratt
from tutor.kinds.loading import load_text


def _worked(problem):
    return tutor.render(tutor.solve(problem), "markdown", figures=False)


def _by_sympy(problem):
    from sympy.physics.continuum_mechanics.truss import Truss

    truss = Truss()
    truss.add_node(*((name, place.x, place.y) for name, place in problem.points.items()))
    truss.add_member(*((member.name, *member.ends) for member in problem.members))
    truss.apply_support(*((s.point, "pinned" if s.type == "pin" else "roller") for s in problem.supports))
    truss.apply_load(*((load.at, load.size, 270) for load in problem.loads))
    return truss.solve


def _by_anastruct(problem):
    from anastruct import SystemElements

    places = {name: [float(place.x), float(place.y)] for name, place in problem.points.items()}
    system = SystemElements()
    for member in problem.members:
        system.add_truss_element([places[end] for end in member.ends])
    pin, roller = (system.find_node_id(places[support.point]) for support in problem.supports)
    system.add_support_hinged(pin)
    system.add_support_roll(roller)
    for load in problem.loads:
        system.point_load(system.find_node_id(places[load.at]), Fy=-float(load.size))
    return system.solve


def measure():
    _worked(load_text(pratt(4)))
    for panels, height, times in ((20, "L", 50), (8, "h", 500)):
        problem = load_text(pratt(panels, height=height))
        what = f"Pratt truss, {panels} panels in L × {height}: working and Markdown"
        yield faster(
            what, seconds(partial(_worked, problem), 5), "sympy `Truss.solve`", seconds(_by_sympy(problem), 1), times
        )

    problem = load_text(pratt(100, "4", "3", "10"))
    peer = min(seconds(_by_anastruct(problem), 1) for _ in range(3))
    yield faster(
        "100 panels in numbers: exact steps", seconds(partial(tutor.solve, problem)), "anaStruct `solve`", peer, 1
    )

    for panels in (20, 100):
        small, large = (partial(lambda text: _worked(load_text(text)), pratt(n)) for n in (panels, 10 * panels))
        yield growth(f"{10 * panels:,} panels against {panels}: file to Markdown", small, large, 2)

    one, whole = load_text(pratt(200, find=["U80-L81"], method="sections")), load_text(pratt(200, method="joints"))
    ours, peer = seconds(partial(tutor.solve, one)), seconds(partial(tutor.solve, whole))
    yield faster("One member of 200 panels by a section", ours, "all by joints", peer, 1)
