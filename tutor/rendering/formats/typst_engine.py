"""PDF by the typst package, with its own fonts only, and a folder with its source as all that it may read."""

import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.errors import InputError
from tutor.notation.mathtypst import string
from tutor.rendering.formats.document import Document
from tutor.rendering.formats.output import Model, Output
from tutor.rendering.formats.scripts import describe
from tutor.rendering.formats.shells import fill, verbatim
from tutor.rendering.formats.text import plain_title
from tutor.rendering.formats.typst import TypstWriter
from tutor.rendering.page import Block, Page, PageBreak, Prose, Written

if TYPE_CHECKING:
    import typst

_DOCUMENTS_KEPT = 10
_PAPERS = {"a4": "a4", "letter": "us-letter"}
_NO_GLYPH = re.compile(r'the text `"(.*?)"` could not be displayed')
_PACKAGE = re.compile(r'"@\w+/')
_SOLUTION = "\n#fitted("  # no user's text holds a line break
_PAGE_COUNT = re.compile(rb"/Type\s*/Pages\s*/Count (\d+)")
_WELL_SHORT = 0.8  # of a page
_ALIKE_WITHIN = 0.1  # of the length of a solution's source
_OTHER_FONTS = "Use --format html and print it from a browser, or --engine tex with xelatex and a font that has it."


class NoFontError(InputError):
    """The page holds letters that none of the fonts has."""


class TypstPdf(Output):
    is_compiled = True

    def source(self, page: Page, *, fragment: bool = False, figure_stem: str | None = None) -> Document:
        for name in ("document.typ", "macros.typ"):
            if _PACKAGE.search(verbatim(name, self.style)):
                cause = f"The template {name} names a Typst package, which would have to be downloaded."
                raise InputError(cause, "Copy what it needs into the template.")
        writer = TypstWriter()
        content = fill(
            "document.typ",
            self.style,
            title=writer.title(page.title),
            plain_title=string(plain_title(page.title)),
            subtitle=writer.text(page.subtitle),
            body=writer.blocks(page.blocks),
            macros=verbatim("macros.typ", self.style),
            paper=_PAPERS[self.style.paper],
        )
        return Document(content)

    def piece(self, blocks: Sequence[Block], figure_stem: str = "") -> Document:
        return Document(TypstWriter().blocks(blocks))

    def finish(self, source: Document) -> Document:
        return Document(compile_typst(str(source.content)))

    def model_for(self, source: Document) -> Model | None:
        text = str(source.content)
        lengths = tuple(map(len, text.split(_SOLUTION)[1:]))
        with _compiler(text) as compiler:
            pages = _pages_of(_pdf(compiler))
            fits, fills = (json.loads(compiler.query(label, "value")) for label in ("<fit>", "<group-fill>"))
        if not fits or len(fits) != len(lengths) or pages is None:  # as with a course's own macros
            return None
        return Model(tuple(map(tuple, fits)), lengths, pages, max(fills, default=1) < _WELL_SHORT)

    def finish_like(self, source: Document, model: Model) -> Document:
        """Measuring takes three quarters of the time. It is done after all if the model's sizes give other pages."""
        opening, *solutions = str(source.content).split(_SOLUTION)
        if _are_alike([len(solution) for solution in solutions], model.lengths):
            sized = [f"fit: {fit}, {solution}" for fit, solution in zip(model.fits, solutions, strict=True)]
            text = _SOLUTION.join([opening, *sized])
            with _compiler(text, groups_fit=model.groups_fit) as compiler:
                pdf = _pdf(compiler)
            if _pages_of(pdf) == model.pages:
                return Document(pdf)
        return self.finish(source)

    def footer(self, name: str) -> list[Block]:
        return [Written(f"#sheet([{TypstWriter().text(name)}])")]

    def new_sheet(self, duplex: bool) -> Block:
        return Written('#pagebreak(to: "odd")') if duplex else PageBreak()

    def can_show(self, text: str) -> bool:
        if text.isascii():
            return True
        words = TypstWriter().text(text)
        try:
            self.finish(self.source(Page("", (Prose("."), Written(f"{words} #strong[{words}]")))))
        except NoFontError:
            return False
        return True


def compile_typst(source: str) -> bytes:
    with _compiler(source) as compiler:
        return _pdf(compiler)


@contextmanager
def _compiler(source: str, *, groups_fit: bool = False) -> Iterator["typst.Compiler"]:
    import typst  # not before it is needed: see handouts/workers.py

    inputs = {"groups-fit": "yes"} if groups_fit else {}
    with tempfile.TemporaryDirectory(prefix="tutor-") as folder:
        main = Path(folder, "main.typ")  # a query needs a file
        main.write_bytes(source.encode())
        compiler = typst.Compiler(
            main, root=folder, font_paths=_fonts(), sys_inputs=inputs, package_path=folder, package_cache_path=folder
        )
        try:
            yield compiler
        except typst.TypstError as error:
            raise _failure(error, source) from error
        _forget(compiler)


def _pdf(compiler: "typst.Compiler") -> bytes:
    # PDF/A refuses a letter that no font has, where plain PDF prints a blank. A fixed date fixes the bytes.
    pdf = compiler.compile(pdf_standards=["a-2b"], timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _pages_of(pdf: bytes) -> int | None:
    found = _PAGE_COUNT.search(pdf)
    return int(found[1]) if found else None


def _are_alike(lengths: Sequence[int], others: Sequence[int]) -> bool:
    if len(lengths) != len(others):
        return False
    return all(abs(length - other) < _ALIKE_WITHIN * other for length, other in zip(lengths, others, strict=True))


def _forget(compiler: "typst.Compiler") -> None:
    """Typst keeps the layout of its last ten documents, at up to 300 MB each. Empty ones push it out."""
    for _ in range(_DOCUMENTS_KEPT + 1):
        compiler.compile(b" ", format="svg")


@cache
def _fonts() -> "typst.Fonts":
    import typst

    return typst.Fonts(include_system_fonts=False)


def _failure(error: "typst.TypstError", source: str) -> InputError:
    missing = "".join(_NO_GLYPH.findall(error.diagnostic))
    if not missing:
        fix = "If your course has its own .typ template, mend it. Or use --engine tex, or --format html."
        return InputError(f"Typst stopped: {error.message.rstrip('. ')}.", fix)
    # Typst writes a letter that it cannot print as \u{...}, and names the letters one at a time.
    missing = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), missing)
    words = re.findall(f"[{re.escape(missing)}]+", source) or [missing]
    return NoFontError(f"The PDF has no font for {describe(list(dict.fromkeys(words)))}.", _OTHER_FONTS)
