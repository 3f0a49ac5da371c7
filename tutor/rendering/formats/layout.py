"""The page rules, for Typst and LaTeX alike: what stands beside a picture, and what stays on one page.

A diagram stays with its equations, a heading with what it heads, and the answers with the end of the working.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from tutor.notation.mathwidth import starts_result
from tutor.rendering.formats.sizes import LINE_WIDTH, height, prose_height, table_width
from tutor.rendering.page import Block, Heading, Math, PageBreak, Part, Picture, Prose, Space, Table, Written

WIDEST_BESIDE = 215.0  # on a screen
_TALLEST_GROUP = 640.0  # a little under a page of either size, since heights are estimates
_TALL_PICTURE, _TALLEST_PICTURE = 135.0, 480.0
_LONG_PICTURE, _LOW_PICTURE = 410.0, 165.0  # such a one has been drawn small to fit, so it is printed at full size
_TALLEST_COLUMN = 400.0
_NARROWEST_COLUMN = 120.0  # for a table; sizes.py keeps words and equations to a wider one
_NARROWEST_CAPTION = 165.0
_GUTTER = 12.0
_STEP_SCALES = (0.85, 0.8, 0.75)  # any smaller, and a subscript is hard to read
_OTHER_SCALES = (0.9, 0.85, 0.8, 0.75)
_WORTH_SHRINKING = 10.0  # the height that each smaller scale must save
_WORTH_KEEPING_LARGE = 15.0  # and for an intricate picture, this much more
_ROOMY_SCALES = (1.1, 0.92)
_WORTH_NO_HOLE = 20.0  # the height that may be spent on leaving no hole between two paragraphs
_WORTH_FILLING = 35.0  # the height that text must save by moving up into a narrow column beside an earlier figure
_WIDE_COLUMN = 330.0  # text reads as well in it as across the page
_SHORT_STEP = 150.0  # one no taller is not broken, even if it has no diagram
_LEAST_WORKING = 45.0  # on the page of the answers
_MORE_THAN_A_CHECK = 105.0  # the working that is wanted there
_TALLEST_CARRIED = 230.0  # to carry more over for that would leave a hole on the page before
_HALVED = range(6, 49)  # a narrow table with so many rows is set as two, side by side
_WIDEST_HALF = 0.46 * LINE_WIDTH


@dataclass(frozen=True)
class Figure:
    """A picture at its printed size, under the words that introduce it."""

    picture: Picture
    scale: float
    caption: Prose | None = None

    @property
    def width(self) -> float:
        return self.scale * self.picture.scene.width

    @property
    def breadth(self) -> float:
        """The width that it takes beside a column, which is more than a slim picture's if there is a caption."""
        return max(self.width, _NARROWEST_CAPTION) if self.caption else self.width

    def height(self, room: float) -> float:
        return (
            self.scale * self.picture.scene.height + 8 + (prose_height(self.caption.text, room) if self.caption else 0)
        )


@dataclass(frozen=True)
class Beside:
    column: tuple[Block, ...]
    figure: Figure

    @property
    def room(self) -> float:
        """The width of the column."""
        return LINE_WIDTH - _GUTTER - self.figure.breadth

    @property
    def spare(self) -> float:
        """How much taller than the column the figure is."""
        return self.figure.height(self.figure.breadth) - sum(height(block, self.room) for block in self.column)

    @property
    def is_headed(self) -> bool:
        return isinstance(self.column[0], Heading)


@dataclass(frozen=True)
class Halves:
    first: Table
    second: Table


Item = Block | Figure | Beside | Halves


@dataclass(frozen=True)
class Group:
    """Items for one page. If the height is infinite, it is one item that may run over pages."""

    items: tuple[Item, ...]
    height: float
    leads_on: bool = False  # the next group starts on the same page

    @property
    def is_kept(self) -> bool:
        return self.height <= _TALLEST_GROUP

    @property
    def is_headed(self) -> bool:
        first = self.items[0]
        return first.is_headed if isinstance(first, Beside) else isinstance(first, Heading)


def printed_width(picture: Picture) -> float:
    """Of a step's picture, which is printed a little smaller than it is drawn."""
    return _STEP_SCALES[0] * picture.scene.width


def ends_label(piece: str) -> bool:
    """As in "ΣF = 0:". An equation too long for its line breaks there rather than among its terms."""
    return piece.rstrip().endswith(r":\quad")


def arrange(blocks: Iterable[Block]) -> list[Group]:
    """The blocks in groups, between which a page may end."""
    groups: list[Group] = []
    run: list[Block] = []
    has_steps = False
    for block in blocks:
        if isinstance(block, Part):
            for group in (*_between_steps(run), *_step(block)):
                groups[-1:] = _filled(groups[-1], group) if groups else [group]
            run, has_steps = [], True
        elif isinstance(block, PageBreak):
            groups = [*_closed(groups, run, has_steps), _alone(block)]
            run, has_steps = [], False
        else:
            run.append(block)
    return _closed(groups, run, has_steps)


def opened_out(group: Group) -> list[Group]:
    """The group with an intricate picture under its statement, at each larger size; none for any other group.

    One of them may take the place of the group where its page would have a hole.
    """
    *above, pair = group.items
    if not (isinstance(pair, Beside) and pair.figure.picture.scene.is_intricate):
        return []
    headings = [at for at, block in enumerate(pair.column) if at and isinstance(block, Heading)]
    split = headings[0] if headings else len(pair.column)
    groups = []
    for scale in _ROOMY_SCALES:
        figure = replace(pair.figure, scale=min(scale, LINE_WIDTH / pair.figure.picture.scene.width))
        tall = figure.height(LINE_WIDTH) + sum(map(height, pair.column))
        groups.append(Group((*above, *pair.column[:split], figure, *pair.column[split:]), tall))
    return groups


def _filled(group: Group, following: Group) -> list[Group]:
    """The two groups; or one, if the second has no picture and can fill a hole beside the first's figure."""
    *above, pair = group.items
    blocks = tuple(item for item in following.items if isinstance(item, Heading | Prose | Math | Table))
    if not isinstance(pair, Beside) or len(blocks) < len(following.items) or following.leads_on:
        return [group, following]
    added = max(0.0, sum(height(block, pair.room) for block in blocks) - pair.spare)
    least_saved = _WORTH_SHRINKING if pair.room >= _WIDE_COLUMN else _WORTH_FILLING
    most_added = max(following.height / 2, following.height - least_saved)
    if added > most_added or group.height + added > _TALLEST_GROUP or math.isinf(added):
        return [group, following]
    return [Group((*above, replace(pair, column=pair.column + blocks)), group.height + added)]


def _closed(groups: list[Group], run: Sequence[Block], has_steps: bool) -> list[Group]:
    """After the last step come the answers and their pictures, which must not have a page to themselves."""
    closing = _between_steps(run)
    if not has_steps or not closing:
        return [*groups, *closing]
    answers = sum(group.height for group in closing)
    if groups and len(closing) == 1:
        closing = _filled(groups[-1], closing[0])
        groups = groups[:-1]
    groups = [*groups, *closing]
    last = groups.pop()
    while groups and groups[-1].height + last.height <= _TALLEST_GROUP:
        if groups[-1].height <= _TALLEST_CARRIED:  # so go back to a heading, and part no remark from its step
            is_enough = last.is_headed and last.height >= answers + _MORE_THAN_A_CHECK
        else:
            is_enough = last.height >= answers + _LEAST_WORKING
        if is_enough:
            break
        last = _joined([groups.pop(), last])
    return [*groups, last]


def _step(part: Part) -> list[Group]:
    opening: list[Block] = [part.heading] if part.opening is None else [part.heading, part.opening]
    if part.picture is None:
        groups = _between_steps([*opening, *part.blocks])
        return [_joined(groups)] if sum(group.height for group in groups) <= _SHORT_STEP else groups
    first, rest = _illustrated(opening, part.picture, part.blocks, _STEP_SCALES)
    groups = [*first, *_between_steps(rest)]
    # As much of the step as a page can hold stays with its diagram.
    while len(groups) > 1 and groups[0].height + groups[1].height <= _TALLEST_GROUP:
        groups[:2] = [_joined(groups[:2])]
    return groups


def _between_steps(blocks: Sequence[Block]) -> list[Group]:
    """Such as a statement with its figure, or the answers with theirs."""
    for at, picture in enumerate(blocks):
        if not isinstance(picture, Picture):
            continue
        start = _start_of_lead_in(blocks, at)
        before, caption = list(blocks[start:at]), None
        if before and isinstance(last := before[-1], Prose) and not last.by_user and last.text.endswith(":"):
            before, caption = before[:-1], last
        first, rest = _illustrated(before, picture, blocks[at + 1 :], _OTHER_SCALES, caption)
        if rest and isinstance(rest[0], Space):
            first[-1] = replace(first[-1], leads_on=True)
        return [*_in_groups(blocks[:start]), *first, *_between_steps(rest)]
    return _in_groups(blocks)


def _start_of_lead_in(blocks: Sequence[Block], picture: int) -> int:
    """Where the blocks that lead up to a picture start: at their heading, or after one that may run over pages."""
    start = picture
    while start > 0 and math.isfinite(height(blocks[start - 1])):
        start -= 1
        if isinstance(blocks[start], Heading):
            break
    return start


def _illustrated(
    before: Sequence[Block],
    picture: Picture,
    after: Sequence[Block],
    scales: Sequence[float],
    caption: Prose | None = None,
) -> tuple[list[Group], Sequence[Block]]:
    """The picture with its neighbours, beside them if that saves height; and what is left of `after`."""
    largest = min(LINE_WIDTH / max(picture.scene.width, 1), _TALLEST_PICTURE / max(picture.scene.height, 1))
    modest = max(scales[-1], _TALL_PICTURE / max(picture.scene.height, 1))
    best = _stacked(before, Figure(picture, min(_scale_alone(picture, min(scales[0], modest)), largest), caption))
    stacked = sum(group.height for group in best)
    # Now try the picture beside the words, at each scale, and keep the layout that saves the most height.
    most_saved = 0.0
    taken = 0  # how many of `after` stand beside it
    for scale in scales:
        figure = Figure(picture, min(scale, largest), caption)
        room, tall = LINE_WIDTH - _GUTTER - figure.breadth, figure.height(figure.breadth)
        if room < _NARROWEST_COLUMN:
            continue
        used = sum(height(block, room) for block in before)
        count = _count_beside(after, room, tall - used)
        used += sum(height(block, room) for block in after[:count])
        shrinkings = len([larger for larger in scales if scale < larger <= modest])
        saved = stacked + sum(map(height, after[:count])) - max(used, tall) - shrinkings * _WORTH_SHRINKING
        if picture.scene.is_intricate:
            saved -= _WORTH_KEEPING_LARGE * scales.index(scale)
        column = (*before, *after[:count])
        # A heading alone is no column, unless nothing follows, as in a step that is left for the student.
        has_matter = any(not isinstance(block, Heading) or not after for block in column)
        if has_matter and max(used, tall) <= _TALLEST_GROUP and saved > most_saved:
            best = [Group((Beside(column, figure),), max(used, tall))]
            most_saved, taken = saved, count
    return best, after[taken:]


def _scale_alone(picture: Picture, usual: float) -> float:
    """Of a picture with nothing beside it."""
    is_long_and_low = picture.scene.width > _LONG_PICTURE and picture.scene.height < _LOW_PICTURE
    return 1.0 if is_long_and_low else usual


def _stacked(before: Sequence[Block], figure: Figure) -> list[Group]:
    """The figure under the blocks, in one group if a page can hold that."""
    groups = [*_in_groups(before), Group((figure,), figure.height(LINE_WIDTH))]
    return [_joined(groups)] if sum(group.height for group in groups) <= _TALLEST_GROUP else groups


def _count_beside(blocks: Sequence[Block], room: float, depth: float) -> int:
    """How many of the blocks take no more room in the column, which has `depth` to spare, than under it."""
    count, used = 0, 0.0
    for chain in _chains(blocks):
        tall = sum(height(block, room) for block in chain)
        if math.isinf(tall) or isinstance(chain[-1], Heading):
            break
        added = max(used + tall, depth) - max(used, depth)
        allowance = _WORTH_NO_HOLE if depth - used > _WORTH_NO_HOLE else 0.0
        if added > sum(map(height, chain)) + allowance or used + tall > max(depth, _TALLEST_COLUMN):
            break
        count += len(chain)
        used += tall
    return count


def _in_groups(blocks: Sequence[Block]) -> list[Group]:
    groups: list[Group] = []
    for chain in _chains(blocks):
        groups.append(_alone(chain[0]))
        for block in chain[1:]:
            following = _alone(block)
            if groups[-1].height + following.height <= _TALLEST_GROUP:
                groups[-1] = _joined([groups[-1], following])
            else:
                groups[-1:] = [replace(groups[-1], leads_on=True), following]
    return groups


def _chains(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    chain: list[Block] = []
    for block in blocks:
        if chain and not _belong_together(chain[-1], block):
            yield chain
            chain = []
        chain.append(block)
    if chain:
        yield chain


def _belong_together(block: Block, following: Block) -> bool:
    """Words stay with what they introduce, and an equation with the line that solves it."""
    match block, following:
        case (Heading(), _) | (Prose(), Math() | Table() | Space() | Written()):
            return True
        case Prose(text), Picture():
            return text.endswith(":")
        case Math(pieces), Prose(text):  # one short sentence on what a result means
            return any(map(starts_result, pieces)) and ". " not in text and text.endswith(").")
        case Math(first), Math():
            return not any(map(starts_result, first)) and r"\boxed" not in "".join(first) and _ends_a_sum(following)
    return False


def _ends_a_sum(block: Block) -> bool:
    return isinstance(block, Math) and any(starts_result(piece) or r"\checkmark" in piece for piece in block.pieces)


def _alone(block: Block) -> Group:
    is_long = isinstance(block, Table) and len(block.rows) in _HALVED and not block.total
    if isinstance(block, Table) and is_long and table_width(block) < _WIDEST_HALF:
        half = (len(block.rows) + 1) // 2
        first, second = replace(block, rows=block.rows[:half]), replace(block, rows=block.rows[half:])
        return Group((Halves(first, second),), height(first))
    return Group((block,), height(block), leads_on=isinstance(block, Heading))


def _joined(groups: Sequence[Group]) -> Group:
    items = tuple(item for group in groups for item in group.items)
    return Group(items, sum(group.height for group in groups), groups[-1].leads_on)
