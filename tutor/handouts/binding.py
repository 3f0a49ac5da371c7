"""Pieces written once in a format, and bound into documents: one sheet, or a whole class's for printing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tutor.notation.style import Style
from tutor.rendering.formats import FORMATS, Document, output_for
from tutor.rendering.formats.markdown import MarkdownWriter
from tutor.rendering.formats.output import Output
from tutor.rendering.page import Block, Heading, Page, Written

EXTENSIONS = {name: format.extensions[0] for name, format in FORMATS.items() if format.has_figures}
_CUT = "\0"  # no user's text can hold it


def as_markdown(title: str) -> str:
    """Plain text with $math$, made safe to stand in a heading."""
    return MarkdownWriter(None).title(title)


@dataclass(frozen=True)
class Binder:
    format: str
    style: Style
    duplex: bool = False

    @property
    def output(self) -> Output:
        return output_for(self.format, self.style)

    def piece(self, blocks: Iterable[Block], figure_stem: str = "") -> Document:
        return self.output.piece(list(blocks), figure_stem)

    def together(self, blocks: Iterable[Block]) -> list[Block]:
        """On one page, if they fit on one."""
        return self.output.together(list(blocks))

    def apart(self, groups: Iterable[Iterable[Block]]) -> list[Block]:
        """A page may end before any group, and not within one."""
        return [block for group in ((), *groups) for block in self.together(group)]

    def footer(self, name: str) -> list[Block]:
        """Whose pages these are, in case they come apart."""
        return self.output.footer(name)

    def bound(self, pages: Iterator[Page], sample: Sequence[Block]) -> Iterator[str]:
        """The source of all the pages, a little at a time. `sample` shows the preamble what later pages need."""
        output, first = self.output, next(pages)
        opening = Written(str(self.piece(first.blocks).content))
        shell = Page(first.title, (opening, Written(_CUT), Written(str(self.piece(sample).content)), Written(_CUT)))
        head, _, tail = str(output.source(shell).content).split(_CUT)
        yield head
        for page in pages:
            heading = (output.new_sheet(self.duplex), Heading(as_markdown(page.title), 1))
            yield f"{self.piece((*heading, *page.blocks)).content!s}\n\n"
        yield tail.lstrip("\n")
