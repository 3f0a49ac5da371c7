"""What the package's source holds for the templates: reasons, names of sections, and attributes."""

import ast
import pkgutil
import re
from dataclasses import fields
from functools import cache
from importlib import import_module
from pathlib import Path

import tutor
from tests.rendering.reads import shipped_reads
from tutor.kinds.registry import KINDS
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.wording import Wording, _section_of
from tutor.working.steps import Reason


@cache
def always_present():
    return set(Wording(Notation(tutor.load("right-triangle"), Style()))._always)


@cache
def reasons():
    """Every class of reason in the package."""
    for module in pkgutil.walk_packages(tutor.__path__, "tutor."):
        if module.name != "tutor.__main__":
            import_module(module.name)
    found, waiting = set(), [Reason]
    while waiting:
        subclasses = waiting.pop().__subclasses__()
        found.update(subclasses)
        waiting += subclasses
    return sorted((each for each in found if each.__module__.startswith("tutor.")), key=lambda each: each.__name__)


def section_of(reason_class):
    return _section_of(reason_class.__name__)


@cache
def fields_by_section():
    """The variables that a reason gives to its section and to its heading."""
    found = {}
    for reason in reasons():
        names = {field.name for field in fields(reason)}
        found[section_of(reason)] = found[f"{section_of(reason)}.heading"] = names
    return found


@cache
def _nodes():
    files = sorted(Path(tutor.__file__).parent.rglob("*.py"))
    return [node for path in files for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]


@cache
def _strings():
    found = {node.value for node in _nodes() if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    return found.union(*(reads.strings for reads in shipped_reads().values()))


@cache
def _families():
    """The openings of the names that are put together: `find.` of f"find.{kind}"."""
    openings = {text for text in _strings() if re.fullmatch(r"[a-z_]+\.[\w.]*", text) and text.endswith((".", "_"))}
    # What the coach says is named without "practice.", which is put before it later.
    return openings | {f"practice.{opening}" for opening in openings}


@cache
def _subkinds():
    """The names that the properties called `subkind` can give."""
    properties = [node for node in _nodes() if isinstance(node, ast.FunctionDef) and node.name == "subkind"]
    return {node.value for each in properties for node in ast.walk(each) if isinstance(node, ast.Constant)}


@cache
def _called_by_kind():
    """The sections that a template or the code calls through `of_kind`."""
    found = {general for reads in shipped_reads().values() for general in reads.by_kind}
    for node in _nodes():
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "of_kind":
            found.add(getattr(node.args[0], "value", None))
    return found


def is_used(section):
    """Whether a reason, the code or another section names it, whole or as an opening and an ending."""
    if section in fields_by_section() or section in _strings():
        return True
    general, _, kind = section.rpartition(".")
    if kind in (*KINDS, *_subkinds()) and general in _called_by_kind():
        return True
    endings = [section.removeprefix(opening) for opening in _families() if section.startswith(opening)]
    # The code of a mistake has hyphens where its section has underscores.
    return any(ending in _strings() or ending.replace("_", "-") in _strings() for ending in endings)


@cache
def keywords_by_section():
    """The variables handed over by the calls that name a section outright."""
    found = {}
    for node in _nodes():
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
            found.setdefault(node.args[0].value, set()).update(keyword.arg for keyword in node.keywords)
    for reads in shipped_reads().values():
        for section, given in reads.calls:
            found.setdefault(section, set()).update(given)
    return found


@cache
def attribute_names():
    """Every field, method and attribute that some class of the package has."""
    found = set()
    for node in _nodes():
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
            found.add(node.attr)
        elif isinstance(node, ast.ClassDef):
            for statement in node.body:
                found.update(_names_defined_by(statement))
    return found


def _names_defined_by(statement):
    if isinstance(statement, ast.FunctionDef):
        return [statement.name]
    if isinstance(statement, ast.AnnAssign):
        return [ast.unparse(statement.target)]
    if isinstance(statement, ast.Assign):
        return [ast.unparse(target) for target in statement.targets]
    return []
