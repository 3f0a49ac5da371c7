"""What a section of the templates reads, found from its source without rendering it."""

from dataclasses import dataclass, field
from functools import cache

import jinja2
from jinja2 import meta, nodes

from tutor.files import shipped
from tutor.reading.sections import sections
from tutor.rendering.wording import _FILTERS

ENVIRONMENT = jinja2.Environment()
ENVIRONMENT.filters.update(_FILTERS)
ENVIRONMENT.globals.clear()
_BY_ATTRIBUTE = ("selectattr", "rejectattr", "groupby")


@dataclass
class Reads:
    variables: set = field(default_factory=set)
    optional: set = field(default_factory=set)  # the variables of which it asks whether they are defined
    paths: set = field(default_factory=set)  # `body.forces[].size`, where [] is each item of a list
    attributes: set = field(default_factory=set)  # of values that cannot be traced back to a variable
    filters: set = field(default_factory=set)
    calls: set = field(default_factory=set)  # each section that it says, with the variables that it hands over
    by_kind: set = field(default_factory=set)  # the sections that it says in the words of the problem's kind
    strings: set = field(default_factory=set)


@cache
def shipped_reads():
    return {name: reads_of(source) for name, (source, _, _) in sections(shipped("templates")).items()}


def reads_of(source):
    tree = ENVIRONMENT.parse(source)
    reads = Reads(variables=_variables(tree))
    known = _aliases(tree, reads.variables)
    own_tables = {
        node.target.name
        for node in tree.find_all(nodes.Assign)
        if isinstance(node.node, nodes.Dict) and isinstance(node.target, nodes.Name)
    }
    for node in tree.find_all(nodes.Getattr):
        if path := _path(node, known):
            reads.paths.add(path)
        elif not (isinstance(node.node, nodes.Name) and node.node.name in ("loop", *own_tables)):
            reads.attributes.add(node.attr)
    for node in tree.find_all(nodes.Filter):
        reads.filters.add(node.name)
        reads.attributes.update(_attributes_named_in(node))
        if node.name == "of_kind" and isinstance(node.node, nodes.Const):
            reads.by_kind.add(node.node.value)
        if node.name in ("say", "of_kind") and isinstance(node.node, nodes.Const):
            reads.calls.add((node.node.value, tuple(sorted(keyword.key for keyword in node.kwargs))))
    for node in tree.find_all((nodes.Test, nodes.Filter)):
        if node.name in ("defined", "undefined", "default") and isinstance(node.node, nodes.Name):
            reads.optional.add(node.node.name)
    reads.strings = {node.value for node in tree.find_all(nodes.Const) if isinstance(node.value, str)}
    return reads


def _variables(tree):
    """Jinja counts as undeclared a name that is set inside an `if`. It is a variable only if it is read first."""
    first_use = {}
    _note_first_uses(tree, first_use)
    return {name for name in meta.find_undeclared_variables(tree) if first_use.get(name) == "load"}


def _note_first_uses(node, first_use):
    if isinstance(node, nodes.Name):
        first_use.setdefault(node.name, node.ctx)
    elif isinstance(node, nodes.Assign):
        _note_first_uses(node.node, first_use)
        _note_first_uses(node.target, first_use)
    else:
        for child in node.iter_child_nodes():
            _note_first_uses(child, first_use)


def _aliases(tree, variables):
    """The path that each name stands for. A name that is bound in two places stands for none."""
    bound = [node.name for node in tree.find_all(nodes.Name) if node.ctx != "load"]
    known = {name: name for name in variables if name not in bound}
    for node in tree.find_all((nodes.For, nodes.Assign)):
        if not isinstance(node.target, nodes.Name):
            continue
        name = node.target.name
        if bound.count(name) > 1 or name in variables:
            continue
        if isinstance(node, nodes.Assign):
            known[name] = _path(node.node, known)
        elif listed := _path(node.iter, known):
            known[name] = f"{listed}[]"
    return known


def _path(node, known):
    if isinstance(node, nodes.Name):
        return known.get(node.name)
    if isinstance(node, nodes.Getattr) and (owner := _path(node.node, known)):
        return f"{owner}.{node.attr}"
    return None


def _attributes_named_in(call):
    """As in `selectattr("member")` and `map(attribute="asked.name")`."""
    named = [keyword.value for keyword in call.kwargs if keyword.key == "attribute"]
    if call.name in _BY_ATTRIBUTE:
        named += call.args[:1]
    for node in named:
        if isinstance(node, nodes.Const) and isinstance(node.value, str):
            yield from (part for part in node.value.split(".") if not part.isdigit())
