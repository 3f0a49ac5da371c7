"""The error for an expression that cannot be read. Students see it too, so its words are in `expressions.j2`."""

from functools import cache
from typing import TYPE_CHECKING, Self

from tutor.errors import InputError
from tutor.reading.sections import shipped_sections

if TYPE_CHECKING:
    import jinja2


class ExpressionError(InputError):
    """It keeps its section and facts, so that feedback can say it again in a course's own words."""

    section: str
    facts: dict[str, object]

    @classmethod
    def saying(cls, section: str, /, **facts: object) -> Self:
        """The section's first paragraph is the cause, and its second is the fix."""
        cause, _, fix = _template(section).render(facts).strip().partition("\n\n")
        error = cls(cause, fix)
        error.section, error.facts = section, facts
        return error


@cache
def _template(section: str) -> "jinja2.Template":
    import jinja2

    source, _, _ = shipped_sections()[section]
    return jinja2.Environment(trim_blocks=True, undefined=jinja2.StrictUndefined).from_string(source)
