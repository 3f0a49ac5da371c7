"""A class's solutions are set at the sizes that were measured for one student."""

from dataclasses import replace

import pytest

import tutor
from tutor.notation.style import Style
from tutor.rendering.formats.typst_engine import TypstPdf
from tutor.rendering.solution_page import SolutionPage

OUTPUT = TypstPdf(Style())


def source_of(name, seed):
    return OUTPUT.source(SolutionPage(tutor.solve(tutor.load(name, seed=seed)), Style(), figures=True).page())


@pytest.fixture(scope="module")
def model():
    return OUTPUT.model_for(source_of("howe-bridge", 1))


def test_a_variant_set_like_the_model_is_as_if_measured(model):
    source = source_of("howe-bridge", 2)
    assert model.groups_fit and len(model.fits) == 1
    assert OUTPUT.finish_like(source, model) == OUTPUT.finish(source)


def test_the_size_is_the_models(model):
    source = source_of("howe-bridge", 1)
    smaller = replace(model, fits=((0.99 * model.fits[0][0], 0, 0),))
    assert OUTPUT.finish_like(source, smaller) != OUTPUT.finish(source)


@pytest.mark.parametrize("change", [{"pages": 9}, {"lengths": (100,)}, {"lengths": ()}])
def test_a_variant_unlike_the_model_is_measured(model, change):
    source = source_of("howe-bridge", 1)
    unlike = replace(model, fits=((0.5, 0, 0),), **change)
    assert OUTPUT.finish_like(source, unlike) == OUTPUT.finish(source)
