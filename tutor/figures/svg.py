"""A scene as SVG that stands alone or inside a page: it has no ids, style sheet or outside font."""

import cmath
import math
from html import escape

from tutor.figures.toolkit.scene import Circle, Label, Scene, Shape
from tutor.figures.toolkit.strokes import Stroke, decimal, strokes
from tutor.figures.toolkit.typesetting import Run, typeset

_FONTS = "'Latin Modern Roman','Latin Modern Math',Cambria,'Times New Roman',Times,serif"


def to_svg(scene: Scene, alt: str) -> str:
    """A shape's tag `joint:B` becomes the attribute data-tag="joint:B" of a group round it."""
    width, height = decimal(scene.width), decimal(scene.height)
    left, top = decimal(scene.box.left), decimal(-scene.box.top)
    words = escape("".join(letter for letter in " ".join(alt.split()) if letter.isprintable()))
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="{left} {top} {width} {height}" role="img" aria-label="{words}" '
        f'font-family="{_FONTS}" fill="none" fill-rule="evenodd" stroke-linejoin="round">',
        f"<title>{words}</title>",
        f'<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="#FFFFFF"/>',
        *map(_tagged, scene.shapes),
        "</svg>",
    ]
    return "\n".join(lines)


def _tagged(shape: Shape) -> str:
    return f'<g data-tag="{escape(shape.tag)}">{_elements(shape)}</g>' if shape.tag else _elements(shape)


def _elements(shape: Shape) -> str:
    if isinstance(shape, Label):
        return _label(shape)
    if isinstance(shape, Circle):
        pen = shape.ink.pen
        paint = _paint(Stroke((), pen.stroke, pen.width, pen.fill, pen.dash))
        x, y = decimal(shape.centre.real), decimal(-shape.centre.imag)
        return f'<circle cx="{x}" cy="{y}" r="{decimal(shape.radius)}"{paint}/>'
    return "".join(map(_path, strokes(shape)))


def _path(stroke: Stroke) -> str:
    ending = "Z" if stroke.closed else ""
    data = "".join(f"M{'L'.join(map(_point, run))}{ending}" for run in stroke.runs)
    return f'<path d="{data}"{_paint(stroke)}/>'


def _paint(stroke: Stroke) -> str:
    paint = f' stroke="#{stroke.colour}" stroke-width="{decimal(stroke.width)}"' if stroke.colour else ""
    if stroke.fill:
        paint += f' fill="#{stroke.fill}"'
    if stroke.rounded:
        paint += ' stroke-linecap="round"'
    if stroke.dash:
        paint += f' stroke-dasharray="{" ".join(map(decimal, stroke.dash))}"'
    return paint


def _label(label: Label) -> str:
    text, colour = typeset(label.latex, label.size), label.ink.text_colour
    start = label.centre - label.axis * complex(text.width / 2, text.middle)
    turn = decimal(-math.degrees(cmath.phase(label.axis)))
    transform = f"translate({_point(start)})" + (f" rotate({turn})" if turn != "0" else "")
    rules = "".join(f"M{'L'.join(map(_point, rule))}" for rule in text.rules)
    drawn = f'<path d="{rules}" fill="none" stroke="#{colour}" stroke-width="0.45"/>' if rules else ""
    return f'<g transform="{transform}" fill="#{colour}">{"".join(map(_run, text.runs))}{drawn}</g>'


def _run(run: Run) -> str:
    """The width is forced, so the layout holds in whichever font the reader has."""
    slant = ' font-style="italic"' if run.italic else ""
    if run.bold:
        slant = ' font-weight="bold"'
    return (
        f'<text x="{decimal(run.at.real)}" y="{decimal(-run.at.imag)}" font-size="{decimal(run.size)}"{slant} '
        f'textLength="{decimal(run.width)}" lengthAdjust="spacingAndGlyphs">{escape(run.text)}</text>'
    )


def _point(point: complex) -> str:
    return f"{decimal(point.real)} {decimal(-point.imag)}"
