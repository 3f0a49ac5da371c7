"""Remake the gallery, and every picture that the README and the manual show: python -m tests.manual.pictures

A picture's name says what it shows. Its problem is the last one typed above it on its page; in `pictures/bank/`, it is
the bank's problem of that name.

    NAME.svg             the problem's figure
    NAME.seed-2.svg      that of a variant
    NAME.diagrams.svg    its shear force and bending moment diagrams
    NAME.solution.png    its solution
    NAME.step-4.png      the question, and that one step of the solution
"""

import re
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

import tutor
from tests.manual.gallery import gallery
from tutor.figures.svg import to_svg
from tutor.kinds.drawing import recap_figures
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.formats.typst_engine import TypstPdf
from tutor.rendering.page import Part
from tutor.rendering.question import problem_picture, question_blocks
from tutor.rendering.solution_page import SolutionPage
from tutor.rendering.wording import Wording

ROOT = Path(__file__).parents[2]
_FILE_OR_PICTURE = re.compile(r"^```yaml\n(kind:.*?)^```|\bpictures/([\w./-]+)", re.DOTALL | re.MULTILINE)


def pictures_shown(root):
    """Each picture's path under docs/pictures, with the problem file that stands above it."""
    shown = {}
    for page in (root / "README.md", *sorted(root.glob("docs/*.md"))):
        typed = None
        for file, picture in _FILE_OR_PICTURE.findall(page.read_text(encoding="utf-8")):
            if file:
                typed = file
            else:
                shown.setdefault(picture, typed)
    return shown


def draw(path, typed):
    name, _, view = Path(path).stem.partition(".")
    seed = int(view.removeprefix("seed-")) if view.startswith("seed-") else None
    problem = tutor.load(name, seed=seed) if path.startswith("bank/") else _load(typed, seed)
    if not view or seed is not None:
        picture = problem_picture(Wording(Notation(problem, Style())))
        return to_svg(picture.scene, picture.alt).encode()
    solution = tutor.solve(problem)
    writer = SolutionPage(solution, Style(), figures=True)
    if view == "diagrams":
        (_, scene), *_ = recap_figures(solution, writer.wording.notation)
        return to_svg(scene, "Shear force and bending moment diagrams").encode()
    if view == "solution":
        return _as_png(writer.page())
    number = int(view.removeprefix("step-"))
    steps = [block for block in writer.steps() if isinstance(block, Part)]
    blocks = (*question_blocks(writer.wording, figures=True), steps[number - 1])
    return _as_png(replace(writer.page(), blocks=blocks))


def _load(typed, seed):
    with TemporaryDirectory() as folder:
        file = Path(folder, "problem.yaml")
        file.write_text(typed, encoding="utf-8")
        return tutor.load(file, seed=seed)


def _as_png(page):
    """As the PDF has it, but on one page that is just long enough, with narrow margins."""
    paper = "#set page(width: 186mm, height: auto, margin: 6mm, footer: none)"
    source = TypstPdf(Style()).source(page).content
    source = re.sub(r"^#set page\(paper.*", paper, source, flags=re.MULTILINE)
    source = source.replace("page.height", "1000mm").replace("margins.x", "6mm")
    return typst.compile(source.encode(), format="png", ppi=110, ignore_system_fonts=True)


def main():
    (ROOT / "docs" / "gallery.md").write_text(gallery(), encoding="utf-8")
    folder = ROOT / "docs" / "pictures"
    made = {folder / path: draw(path, typed) for path, typed in pictures_shown(ROOT).items()}
    for path, content in made.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    for path in folder.rglob("*.*"):
        if path not in made:
            path.unlink()
    print(f"{len(made)} pictures in {folder}")


if __name__ == "__main__":
    main()
