"""What each format offers: a page as a document, and the pieces from which a handout's sheets are put together."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from tutor.notation.style import Style
from tutor.rendering.formats.document import Document
from tutor.rendering.page import Block, Page, PageBreak


@dataclass(frozen=True)
class Model:
    """How one student's solutions were fitted to their pages."""

    fits: tuple[tuple[float, int, int], ...]  # each solution's size of type, and forms of its first and last groups
    lengths: tuple[int, ...]  # of each solution's source
    pages: int
    groups_fit: bool  # whether all that must stay on one page is well short of filling it


@dataclass(frozen=True)
class Output(ABC):
    """A format must give `source` and `piece`. The rest is for those that have pages, or are compiled."""

    style: Style
    is_compiled: ClassVar[bool] = False  # so its source is not yet the document

    @abstractmethod
    def source(self, page: Page, *, fragment: bool = False, figure_stem: str | None = None) -> Document:
        """The whole page as text."""

    @abstractmethod
    def piece(self, blocks: Sequence[Block], figure_stem: str = "") -> Document:
        """Blocks as text, which a `Written` block can put into any page."""

    def finish(self, source: Document) -> Document:
        """The document that its source gives."""
        return source

    def model_for(self, source: Document) -> Model | None:
        """What `finish_like` needs of a source, where setting a document is mostly measuring it. Otherwise None."""
        return None

    def finish_like(self, source: Document, model: Model) -> Document:
        """As `finish`, but sooner, for a source that differs from the model's only in its numbers."""
        return self.finish(source)

    def together(self, blocks: Sequence[Block]) -> list[Block]:
        """The blocks, marked to stay on one page if they fit on one."""
        return list(blocks)

    def footer(self, name: str) -> list[Block]:
        """What puts a name at the foot of a sheet's pages, in case they come apart."""
        return []

    def new_sheet(self, duplex: bool) -> Block:
        """What parts two students' sheets; with `duplex`, so that no leaf is shared."""
        return PageBreak()

    def from_above(self, source: str, folder: str) -> str:
        """Source that was written for a file in `folder`, for a file beside that folder."""
        return source

    def can_show(self, text: str) -> bool:
        """False if a document that holds this text would be refused for want of a font."""
        return True
