"""The keys `symbols`, `unknowns` and `units`."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

from sympy import Symbol

from tutor.exact.units import FORCE, LENGTH, MASS, UNITS, Dimension, Units
from tutor.loading.fields import Fields, fault, fields, items, quoted, suggestion, text
from tutor.reading.nodes import Entries, Node, Text
from tutor.reading.normalise import GREEK, name_key
from tutor.reading.unit_names import unit_named
from tutor.reading.vocabulary import FUNCTIONS, Vocabulary

MOST_SYMBOLS = 100
_BASES = {"length": LENGTH, "force": FORCE, "mass": MASS}


def read_symbols(document: Fields) -> tuple[dict[str, Symbol], tuple[Symbol, ...]]:
    """The symbols by name, and those of them that are unknown."""
    names: dict[str, str] = {}
    for node in _words(document.get("symbols")):
        name = _symbol_name(node)
        if name_key(name) in names:
            raise fault(node, f"The symbol {name} is declared twice.", "Keep one, or rename one.")
        names[name_key(name)] = name
        if len(names) > MOST_SYMBOLS:
            raise fault(node, f"There are more than {MOST_SYMBOLS} symbols.", "Give some of them as numbers.")
    unknown = dict.fromkeys(declared(node, names.values()) for node in _words(document.get("unknowns")))
    symbols = {n: Symbol(n, real=True) if n in unknown else Symbol(n, positive=True) for n in names.values()}
    return symbols, tuple(symbols[name] for name in unknown)


def declared(node: Node, names: Iterable[str]) -> str:
    """The declared name that the node spells."""
    vocabulary, spelling = Vocabulary(names), text(node, "a symbol")
    if name := vocabulary.declared(spelling.lstrip("\\")):
        return name
    fix = f"{suggestion(spelling, vocabulary.names, 'symbols')} If it is a new one, list it under 'symbols'."
    raise fault(node, f"{quoted(spelling)} is not a symbol of this problem.", fix.strip())


def refuse_collisions(symbols: Iterable[str], taken: Mapping[str, str], node: Node | None) -> None:
    """`taken` maps each name that the solution will make to what it stands for."""
    by_key = {name_key(name): meaning for name, meaning in taken.items()}
    for name in symbols:
        if node and name_key(name) in by_key:
            cause = f"The symbol {name} has the name that the solution gives to {by_key[name_key(name)]}."
            raise fault(node, cause, "Rename the symbol.")


def read_units(node: Node | None) -> Units:
    """`{length: m, force: kN}`, or just `[m, kN]`."""
    if isinstance(node, Entries):
        found = fields(node, _BASES, "list of units").found
        return Units(**{base: _unit(value, {base: _BASES[base]})[1] for base, value in found.items()})
    named: dict[str, str] = {}
    for word in _words(node):
        base, unit = _unit(word, _BASES)
        if named.setdefault(base, unit) != unit:
            raise fault(word, f"There are two units of {base}.", "Keep one.")
    return Units(**named)


def _unit(node: Node, bases: Mapping[str, Dimension]) -> tuple[str, str]:
    """Which of `bases` the unit typed measures, and the unit's own name."""
    word = text(node, "a unit")
    factors = unit_named(word.rstrip(".")) or ()
    name = factors[0][0] if len(factors) == 1 and factors[0][1] == 1 else ""
    if name == "lb" and "force" not in bases:
        name = "lbm"
    for base, dimension in bases.items():
        if name and UNITS[name][0] == dimension:
            return base, name
    listed = ", ".join(name for name, (dimension, _) in UNITS.items() if dimension in bases.values())
    raise fault(node, f"{quoted(word)} is not a unit of {' or '.join(bases)}.", f"Use one of {listed}.")


def _words(node: Node | None) -> list[Text]:
    return [Text(word, item.line) for item in items(node) for word in text(item, "a name").split()]


def force_name(node: Node) -> str:
    """The `name` of a load or a support, which is spelt as a symbol is."""
    return _symbol_name(Text(text(node, "a name"), node.line), "a force", "such as W, F1 or N_A.")


def _symbol_name(
    node: Text, of: str = "a symbol", examples: str = "such as L, d1 or mu_s. Values go under 'given'."
) -> str:
    """The name in plain letters: `θ` is theta, and `μs` is mu_s."""
    name = re.sub(r"[\\{}$]", "", unicodedata.normalize("NFKC", node.text))
    name = re.sub(r"(?<=^[α-ω])(?=[A-Za-z])", "_", name).translate(str.maketrans(GREEK))
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]{0,19}(_[A-Za-z0-9]{1,12})?", name):
        fix = f"A name is a letter and then a few letters or digits, {examples}"
        raise fault(node, f"{quoted(node.text)} cannot be the name of {of}.", fix)
    if name == "pi" or name in FUNCTIONS.values():
        raise fault(node, f"'{name}' has its own meaning in expressions.", "Remove it, or choose another name.")
    return name
