"""The keys `blocks`, `contacts`, `ropes` and `loads` of several blocks."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace

from sympy import S

from tutor.exact.units import FORCE
from tutor.exact.vectors import RIGHT, UP, Vec
from tutor.kinds.blocks.stacks.fitting import is_tapered, refuse_misfits
from tutor.kinds.blocks.stacks.problem import BlockContact, BlockRope, Drum, LoadOnBlock, Stack, StackedBlock
from tutor.kinds.blocks.wraps import read_wrap
from tutor.loading.context import Context
from tutor.loading.fields import Fields, entries, fault, fields, items, quoted, suggestion, text
from tutor.loading.materials import coefficient_or_zero, positive_size
from tutor.loading.weights import read_weight
from tutor.reading.nodes import Items, Node, Text

_MOST = {"blocks": 5, "contacts": 8, "ropes": 3, "loads": 12}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_ ]{0,19}")
_ROPE_NAME = re.compile(r"[A-Za-z](_?[A-Za-z0-9]{1,3})?")


def read(context: Context) -> Stack:
    document = context.document
    listed = entries(document["blocks"], "{A: {weight: 200}}")
    _refuse_too_many(document, "blocks", listed)
    if not listed:
        raise fault(document["blocks"], "There are no blocks.", "List them, as in {A: {weight: 200}, B: {mass: 30}}.")
    names = [_name(key) for key in listed]
    contacts = {_contact(context, node, names): node for node in _listed(document, "contacts")}
    ropes = _ropes(context, names)
    loads = [load for node in _listed(document, "loads") for load in _loads(context, node, names)]
    blocks = [_block(context, name, node) for name, node in zip(names, listed.values(), strict=True)]
    numerics = context.numerics()
    stack = Stack(
        kind="friction",
        blocks={block.name: replace(block, is_wedge=is_tapered(block.name, contacts, numerics)) for block in blocks},
        contacts=tuple(contacts),
        ropes=ropes,
        loads=tuple(load for load in loads if load.size != 0),
    )
    if len([symbol for symbol in context.values.unknowns if all(symbol.name != rope.name for rope in ropes)]) > 1:
        raise fault(document["unknowns"], "Friction gives the range of one unknown at a time.", "Keep one.")
    _refuse_used_tensions(context, ropes)
    refuse_misfits(stack, contacts, dict(zip(names, listed, strict=True)), numerics)
    return stack


def _refuse_too_many(document: Fields, key: str, listed: Collection[Node]) -> None:
    if len(listed) > _MOST[key]:
        raise fault(document[key], f"There may be up to {_MOST[key]} {key} here.", "Use fewer.")


def _listed(document: Fields, key: str) -> tuple[Node, ...]:
    nodes = items(document.get(key))
    _refuse_too_many(document, key, nodes)
    return nodes


def _name(node: Node) -> str:
    name = text(node, "a name")
    if not _NAME.fullmatch(name):
        raise fault(node, f"{quoted(name)} cannot name a block or a surface.", "Use a letter or a word: A, floor.")
    return " ".join(name.replace("_", " ").split())


def _block_name(node: Node, names: Collection[str]) -> str:
    name = _name(node)
    if name not in names:
        raise fault(node, f"There is no block {quoted(name)}.", suggestion(name, names, "blocks"))
    return name


def _block(context: Context, name: str, node: Node) -> StackedBlock:
    block = fields(node, ("weight", "mass"), "block")
    if (weight := positive_size(context, block, "weight", FORCE, or_zero=True)) is not None:
        block.refuse("mass", reason="'weight'")
        return StackedBlock(name, weight)
    if "mass" not in block:
        raise fault(node, f"The block {name} has no weight.", "Add 'weight' or 'mass'. A light wedge has 'weight: 0'.")
    if text(block["mass"]) == "0":
        return StackedBlock(name, S.Zero)
    of_mass = read_weight(context, block["mass"])
    return StackedBlock(name, of_mass.size, of_mass)


def _contact(context: Context, node: Node, names: Collection[str]) -> BlockContact:
    """A fixed surface comes first, whichever way round the file has it."""
    contact = fields(node, ("between", "direction", "mu_s", "materials"), "contact")
    pair = [_name(each) for each in items(contact["between"])]
    if len(pair) != 2 or pair[0] == pair[1]:
        raise fault(contact["between"], "A contact lies between two things.", "Write it like [floor, A] or [A, B].")
    first, second = pair
    for name in names:
        if name not in pair and name.casefold() in (first.casefold(), second.casefold()):
            fix = f"Write {name} for the block, or give the fixed surface another name."
            raise fault(contact["between"], f"A name here differs from the block {name} only in its capitals.", fix)
    if first not in names and second not in names:
        raise fault(node, f"Neither {first} nor {second} is a block.", f"The blocks are {', '.join(names)}.")
    direction, mu_s = context.direction(contact["direction"]), coefficient_or_zero(context, contact)
    if second not in names:
        return BlockContact(second, first, -direction, mu_s)
    return BlockContact(first, second, direction, mu_s)


def _ropes(context: Context, names: Collection[str]) -> tuple[BlockRope, ...]:
    nodes = _listed(context.document, "ropes")
    ropes: dict[str, BlockRope] = {}
    for number, node in enumerate(nodes, start=1):
        rope = fields(node, ("name", "ends", "wrap", "mu_s", "materials"), "rope")
        name = text(rope.get("name") or Text(f"T{number}" if nodes[1:] else "T"), "a name")
        if name in ropes or name[0] in "NF" or not _ROPE_NAME.fullmatch(name):
            fix = "Give each rope a short name of its own, such as T or T2. N and F are for the contacts."
            raise fault(node, f"{quoted(name)} cannot be the name of this rope.", fix)
        ends = _ends(context, rope["ends"], names)
        ropes[name] = BlockRope(name, tuple(ends.items()), _drum(context, rope, len(ends)))
    return tuple(ropes.values())


def _ends(context: Context, node: Node, names: Collection[str]) -> Mapping[str, Vec]:
    ends = {_block_name(key, names): context.direction(way) for key, way in entries(node, "{A: 30, B: up}").items()}
    if len(ends) not in (1, 2):
        raise fault(node, "A rope pulls one block or two.", "Write its ends like {A: right} or {A: 30, B: up}.")
    return ends


def _drum(context: Context, rope: Fields, ends: int) -> Drum | None:
    mu_s = coefficient_or_zero(context, rope)
    if mu_s == 0:
        if "wrap" in rope and "mu_s" not in rope:
            raise fault(rope["wrap"], "This drum has no 'mu_s'.", "Add it; or for a smooth pulley, remove 'wrap'.")
        return None
    if ends == 1:
        fix = "List a block at each end. For a hand that pulls, use a block of weight 0 with a load on it."
        raise fault(rope.node, "A drum makes no difference to a rope that is tied to something fixed.", fix)
    return Drum(*read_wrap(context, rope["wrap"]), mu_s)


def _refuse_used_tensions(context: Context, ropes: Collection[BlockRope]) -> None:
    for rope in ropes:
        if rope.name in context.scalars.used:
            cause = f"{rope.name} is the tension of a rope, which is to be found, so it cannot be part of the data."
            raise fault(context.scalars.used[rope.name], cause, "Rename the rope or the symbol.")


def _loads(context: Context, node: Node, names: Collection[str]) -> list[LoadOnBlock]:
    """One entry of `loads`. A force that is given by its components makes two."""
    load = fields(node, ("on", "force", "direction"), "load")
    on = _block_name(load["on"], names) if "on" in load or len(names) > 1 else next(iter(names))
    if isinstance(load["force"], Items):
        load.refuse("direction", reason="a force given by its components")
        force = context.vector(load["force"], FORCE)
        parts = [(force.x, RIGHT), (force.y, UP)]
    else:
        parts = [(context.quantity(load["force"], FORCE), context.direction(load["direction"]))]
    return [LoadOnBlock(on, -size, -way) if size.is_negative else LoadOnBlock(on, size, way) for size, way in parts]
