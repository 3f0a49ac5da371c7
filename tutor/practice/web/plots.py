"""The diagrams of N, V and M on the page, as far as the student has built them."""

from itertools import groupby

from tutor.figures.graphs import Built, graphs_figure
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.plotting import hangs_down
from tutor.practice.tasks import Mark
from tutor.practice.web.pictures import Figure, figure_of
from tutor.rendering.descriptions import graphs_described
from tutor.working.graphs import Graph


@remembered
def plot_figure(lesson: Lesson, place: int) -> Figure | None:
    """With every mark before this place in the agenda; None until the first mark is reached."""
    in_hand = lesson.agenda[place]
    marks = [task for task in lesson.agenda[: place + 1] if isinstance(task, Mark)]
    built = []
    for graph, own in groupby(marks, lambda mark: mark.graph):
        *_, last = own
        hangs = hangs_down(lesson, graph.quantity)
        if last is in_hand:
            built.append(Built(graph, last.number, last.part != "start", is_in_hand=True, hangs_down=hangs))
        else:
            built.append(Built(graph, len(graph.pieces), hangs_down=hangs))
    if not built:
        return None
    so_far = [Graph(each.graph.quantity, each.graph.pieces[: each.pieces]) for each in built]
    return figure_of(graphs_figure(built, lesson.notation), graphs_described(lesson.wording, so_far))
