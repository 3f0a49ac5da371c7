"""The figures of several blocks and wedges."""

from tutor.kinds.blocks.stacks.figures.free_body import step_figure
from tutor.kinds.blocks.stacks.figures.posed import problem_figure

__all__ = ["problem_figure", "step_figure"]
