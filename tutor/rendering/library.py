"""The templates that hold the sentences: `templates/*.j2`, each a list of named sections.

A line `=== name` opens a section. A file of the same form in a course's own folder replaces the sections it names.
"""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import jinja2

from tutor.errors import InputError, nearest
from tutor.reading.sections import sections, shipped_sections
from tutor.rendering.compiled import compiled


class Library:
    """Sections are compiled when first used, since one solution needs few of them."""

    def __init__(self, filters: Mapping[str, Callable[..., Any]], own_folder: Path | None = None) -> None:
        self._filters = filters
        self._own = {} if own_folder is None else _own_sections(own_folder)
        self._compiled: dict[str, jinja2.Template] = {}
        self._environments: dict[bool, jinja2.Environment] = {}

    def __contains__(self, name: str) -> bool:
        return name in shipped_sections()

    def _environment(self, sandboxed: bool) -> jinja2.Environment:
        if sandboxed not in self._environments:
            kind = jinja2.Environment
            if sandboxed:
                from jinja2.sandbox import SandboxedEnvironment

                kind = SandboxedEnvironment
            # The output is Markdown, which each format escapes in its own way.
            environment = kind(undefined=jinja2.StrictUndefined, trim_blocks=True, optimized=False)
            environment.filters.update(self._filters)
            environment.globals.clear()
            self._environments[sandboxed] = environment
        return self._environments[sandboxed]

    def _compile(self, name: str, source: str) -> jinja2.Template:
        if name in self._own:
            return self._environment(sandboxed=True).from_string(source)
        return compiled(self._environment(sandboxed=False), name, source)

    def render(self, name: str, facts: Mapping[str, Any]) -> str:
        source, path, line = self._own.get(name) or shipped_sections()[name]
        try:
            if name not in self._compiled:
                self._compiled[name] = self._compile(name, source)
            return self._compiled[name].render(facts)
        except Exception as error:
            if name not in self._own or isinstance(error, InputError):
                raise
            line += getattr(error, "lineno", 1) - 1
            fix = "Compare it with the section that it replaces."
            raise InputError(f"The template `{name}` does not work: {error}.", fix, str(path), line) from error


def _own_sections(folder: Path) -> dict[str, tuple[str, Path, int]]:
    if not folder.is_dir():
        raise InputError("There is no such folder of templates.", "Check the path.", str(folder))
    own = sections(folder)
    for name, (_, path, line) in own.items():
        if name not in shipped_sections():
            match = nearest(name, shipped_sections())
            raise InputError(
                f"No template is called `{name}`.", f"Did you mean `{match}`?" if match else "", str(path), line
            )
    return own
