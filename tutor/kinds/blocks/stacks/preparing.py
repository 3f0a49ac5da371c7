"""What is worked out before any free body: the weights of masses, and the ratio of the tensions over a drum."""

from dataclasses import replace

from sympy import Mul, Symbol, exp

from tutor.exact import trig
from tutor.exact.units import FORCE, NUMBER
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.names import name_tex, plain_name
from tutor.kinds.blocks.stacks.problem import BlockRope, Drum, Stack
from tutor.notation.names import subscripted, symbol_tex
from tutor.working.steps import Mistake, Step
from tutor.working.worksheet import Worksheet


def prepare(stack: Stack, sheet: Worksheet) -> dict[str | BlockRope, Symbol]:
    """Write those lines. Returns the symbol that each block's weight and each rope's ratio goes by from then on."""
    named: dict[str | BlockRope, Symbol] = {}
    weights = []
    for name, block in stack.blocks.items():
        if block.of_mass and block.weight.is_number:
            label = subscripted("W", name_tex(stack, name))
            named[name] = sheet.name(f"W_{plain_name(name)}", "weight", FORCE, name, label)
            mass, gravity = Symbol(_mass_letter(stack, name)), Symbol("g")
            inputs = {mass: block.of_mass.mass, gravity: block.of_mass.gravity}
            mistakes = [Mistake("mass-for-weight", block.of_mass.mass)]
            weights.append(sheet.formula(named[name], Mul(mass, gravity, evaluate=False), inputs, mistakes=mistakes))
    if weights:
        sheet.steps.append(Step("weight", "whole", reasons.StackWeights(len(weights)), tuple(weights), shown="remark"))
    drums = {rope: rope.drum for rope in stack.ropes if rope.drum}
    for rope, drum in drums.items():
        if (drum.mu_s * drum.wrap).is_number:
            named[rope] = _ratio(sheet, rope, drum, f"_{rope.name.replace('_', '')}" if len(drums) > 1 else "")
        else:
            sheet.steps.append(Step("components", rope.name, reasons.DrumLaw(rope), shown="remark"))
    return named


def _mass_letter(stack: Stack, name: str) -> str:
    """m_A for the block A; for the crate, a plain m unless the problem has taken that."""
    if not (stack.is_word(name) or " " in name):
        return f"m_{name}"
    return f"m_{name[0]}" if "m" in stack.symbols else "m"


def _ratio(sheet: Worksheet, rope: BlockRope, drum: Drum, ending: str) -> Symbol:
    """The wrap in radians, and then e to the power μβ."""
    wrap, mu = sheet.name(f"beta{ending}", dimension=NUMBER), Symbol("mu_s")
    as_typed = trig.degrees(drum.wrap) if drum.turns is None else drum.turns
    in_radians = sheet.formula(wrap, drum.wrap, mistakes=[Mistake("wrap-in-degrees", as_typed)])
    label = rf"e^{{\mu_s{sheet.unknowns[wrap].label or symbol_tex(wrap.name)}}}"
    ratio = sheet.name(f"ratio{ending}", dimension=NUMBER, label=label)
    power = exp(Mul(mu, wrap, evaluate=False), evaluate=False)
    mistakes = [Mistake("tight-and-slack", exp(-drum.mu_s * wrap))]
    formula = sheet.formula(ratio, power, {mu: drum.mu_s}, None, mistakes, exp(drum.mu_s * drum.wrap))
    items = replace(in_radians, shown="no"), replace(formula, shown="no")
    sheet.steps.append(
        Step("components", rope.name, reasons.DrumRatio(rope, wrap, ratio, formula.value), items, shown="remark")
    )
    return ratio
