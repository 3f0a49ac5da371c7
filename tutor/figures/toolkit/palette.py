"""The closed palette: what a shape means decides how it looks, in every figure and both back ends."""

from dataclasses import dataclass
from enum import Enum, IntEnum

WHITE = "FFFFFF"
_BLACK = "1B1F24"
_GREY = "68717B"
_BLUE = "123F8C"
_RED = "C9301C"


class Layer(IntEnum):
    """Later layers are painted over earlier ones."""

    WASH = 0
    BEHIND = 1
    BODY = 2
    MARKS = 3
    PINS = 4
    FORCES = 5


@dataclass(frozen=True)
class Pen:
    stroke: str = ""  # RRGGBB, or empty for no line
    fill: str = ""
    width: float = 0.6
    layer: Layer = Layer.MARKS
    dash: tuple[float, ...] = ()
    head: float = 5.0  # the length of an arrow's head
    open_head: bool = False
    is_tint: bool = False  # it only colours what lines enclose, so labels take no notice of it
    text: str = ""  # the colour of labels, where it is not that of the line


class Ink(Enum):
    """Whatever differs in colour also differs in tone or form, so that a photocopy keeps the meaning."""

    BODY = Pen("2F3A45", "DDE6EE", 0.6, Layer.BODY)
    SECOND_BODY = Pen("2F3A45", "9FB0C1", 0.6, Layer.BODY)  # a member pinned to one of the first tone
    THIRD_BODY = Pen("2F3A45", "F6ECD2", 0.6, Layer.BODY)
    SOLID = Pen("2F3A45", "DDE6EE", 0.7, Layer.BEHIND)  # a disc or a plate, on which its support may be drawn
    SECOND_SOLID = Pen("2F3A45", "F6ECD2", 0.7, Layer.BEHIND)
    FAINT = Pen("B7BEC7", "F7F8FA", 0.5, Layer.BEHIND, text="8A929B")
    DENSE = Pen("2F3A45", "B4C2D0", 0.6, Layer.BODY)
    SHADE = Pen("DDE6EE", "DDE6EE", 0.4, Layer.WASH)
    DENSE_SHADE = Pen("B4C2D0", "B4C2D0", 0.4, Layer.WASH)
    LIT = Pen("F4F7FA", "F4F7FA", 0.3, Layer.WASH, is_tint=True)  # these three shade the faces of a solid
    HALF_LIT = Pen("DDE6EE", "DDE6EE", 0.3, Layer.WASH, is_tint=True)
    UNLIT = Pen("C3CFDB", "C3CFDB", 0.3, Layer.WASH, is_tint=True)
    BLANK = Pen(WHITE, WHITE, 0.8, Layer.WASH)
    EDGE = Pen("2F3A45", "", 0.8, Layer.BODY)
    HIDDEN = Pen("2F3A45", "", 0.55, Layer.MARKS, dash=(3.5, 2))
    HIGHLIGHT = Pen("8A5A00", "F7D98B", 0.6, Layer.BODY)
    PIN = Pen(_BLACK, WHITE, 0.7, Layer.PINS)
    DOT = Pen(_BLACK, _BLACK, 0.5, Layer.PINS)
    UNMARKED = Pen("", "", 0, Layer.PINS, text=_BLACK)  # a point that is not drawn, but can be clicked
    SUPPORT = Pen("2F3A45", "C4CAD1", 0.6, Layer.BEHIND)
    GROUND = Pen(_GREY, "", 0.4, Layer.BEHIND)
    ROPE = Pen("4A3B28", "", 1.2, Layer.MARKS)
    PULLEY = Pen("2F3A45", "EEF1F4", 0.6, Layer.BEHIND)
    SLOT = Pen("2F3A45", WHITE, 0.6, Layer.MARKS)
    TEXT = Pen(_BLACK, "", 0.6)
    THIN = Pen("3D454E", "", 0.45, head=4.5, text=_BLACK)
    DIMENSION = Pen(_GREY, "", 0.4, Layer.BEHIND, head=4.5, text=_BLACK)
    EXTENSION = Pen("9AA2AB", "", 0.35, Layer.WASH)
    GUIDE = Pen(_GREY, "", 0.5, Layer.BEHIND, dash=(3, 2))
    PLATE = Pen("2F3A45", "E4EBF2", 0.7, Layer.WASH)  # in space, where what lies behind it is to be seen
    PLATE_EDGE = Pen("2F3A45", "C5D1DD", 0.5, Layer.WASH)
    PAD = Pen("8A929B", "E8E4DA", 0.45, Layer.BEHIND)  # a patch of floor or wall in space
    SLEEVE = Pen("2F3A45", "AEB6BF", 0.6, Layer.MARKS)
    AXIS = Pen(_BLACK, "", 0.5, Layer.BEHIND, head=5.5)
    LEAD = Pen(_GREY, _GREY, 0.45, Layer.BEHIND)  # leads to a point along an axis, to show its coordinates
    ANGLE = Pen("3D454E", "", 0.45, head=3.8, text=_BLACK)
    POSITION = Pen("14663F", "", 0.9, head=6.5)
    MOMENT_AXIS = Pen("8A5A00", "", 0.9, dash=(6, 2, 1, 2))
    CUT = Pen(_BLACK, "", 0.8, dash=(6, 2, 1, 2))
    KNOWN = Pen(_BLUE, "", 1.4, Layer.FORCES, head=7.5)
    UNKNOWN = Pen(_RED, "", 1.4, Layer.FORCES, head=7.5, open_head=True)
    RESULTANT = Pen(_BLUE, "", 1.4, Layer.FORCES, dash=(4, 2), head=7.5)
    SPREAD = Pen(_BLUE, "", 0.6, head=4.5)
    SPREAD_WASH = Pen("", "E9EFFA", 0, Layer.WASH)
    FLUID = Pen("", "D8EBF5", 0, Layer.WASH)
    SURFACE = Pen("2B6C94", "", 0.6, Layer.BEHIND)
    TENSION = Pen("14663F", "A9DFC0", 0.6, Layer.BODY)
    COMPRESSION = Pen("4B2170", "74449E", 0.6, Layer.BODY)
    ZERO = Pen("4A525B", WHITE, 0.75, Layer.BODY, dash=(2.5, 2))
    MOTION = Pen(_RED, "", 0.9, dash=(4, 2.5), head=6)
    CURVE = Pen(_BLUE, "", 1.2)
    PLOT = Pen(_BLUE, "", 0.8)  # a graph that is drawn on a member
    BASELINE = Pen(_BLACK, "", 1.3, Layer.PINS)  # and that member
    POSITIVE = Pen("", "D5E2F6", 0, Layer.WASH, text=_BLUE)
    NEGATIVE = Pen("", "F8DDD7", 0, Layer.WASH, text=_RED)

    @property
    def pen(self) -> Pen:
        return self.value

    @property
    def text_colour(self) -> str:
        return self.value.text or self.value.stroke
