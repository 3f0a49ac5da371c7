"""The forms for any problem, made from the schema and what the file holds now."""

from dataclasses import dataclass, field
from typing import Any, Literal

from tutor.editor.draft import Draft, Path, split, typed_key
from tutor.editor.requests import Sent
from tutor.editor.schema import Schema, alternatives, properties_of
from tutor.errors import InputError
from tutor.loading.fields import meaning

Reading = Literal["one", "list", "either"]  # whether what is typed in a box is parted at its commas

_ALWAYS_SHOWN = ("title", "statement", "units", "points", "cables", "supports", "loads")
_TICKED_ELSEWHERE = ("find", "vary", "given")
_FEW_KEYS = 8  # of an entry, so that all are shown; with more, those not in use are folded away
_MOST_ROWS = 100
_EXAMPLES: dict[int | None, str] = {2: "x, y", 3: "x, y, z"}  # by the length of a list


@dataclass
class Field:
    label: str
    path: Path
    widget: Literal["box", "choice", "keys", "rows"] = "box"
    hint: str = ""
    value: str = ""
    example: str = ""
    reading: Reading = "one"
    choices: list[str] = field(default_factory=list)
    children: list["Field"] = field(default_factory=list)
    more: list["Field"] = field(default_factory=list)  # the keys not in use
    other_forms: dict[str, Any] = field(default_factory=dict)  # by name, each with the value that it starts from
    new_rows: dict[str, Any] = field(default_factory=dict)  # likewise, for a row that may be added
    next_row: int | None = None  # the place of a new row; None where rows have names
    is_row: bool = False


def form_of(draft: Draft) -> Field:
    """The whole file, but for its kind."""
    whole = Field("", [], "keys")
    properties = draft.schema["properties"]
    for key, schema in properties.items():
        if key in ("kind", "format"):
            continue
        child = field_for(key, schema, draft.get(key), [draft.key(key)])
        is_shown = draft.key(key) in draft.data or key in (*_ALWAYS_SHOWN, *draft.schema["required"])
        # A kind that requires no key in particular would otherwise open with none of its own in sight.
        if key in draft.schema["own"] and not draft.schema["required"] and not draft.has_links:
            is_shown = is_shown or child.widget == "box"
        if is_shown and key not in _TICKED_ELSEWHERE:
            whole.children.append(child)
        else:
            whole.more.append(child)
    return whole


def field_for(label: str, schema: Schema, value: Any, path: Path) -> Field:
    forms = alternatives(schema)
    typed = [form for form in forms if _is_typed(form)]
    nested = [form for form in forms if not _is_typed(form)]
    made = Field(label, path, hint=schema.get("description", ""))
    if form := _nested_form(value, typed, nested):
        _fill_nested(made, form, value)
        if typed:
            made.other_forms["typed"] = ""
    else:
        _fill_typed(made, typed, value)
        for form in nested:
            made.other_forms.setdefault("list" if form["type"] == "array" else "keys", _start_of(form, value))
    return made


def _is_scalar(form: Schema) -> bool:
    return form.get("type") not in ("object", "array")


def _is_typed(form: Schema) -> bool:
    """Whether it goes in one box: a value, or a list of values."""
    if form.get("type") == "array":
        return "items" not in form or all(map(_is_scalar, alternatives(form["items"])))
    return _is_scalar(form)


def _nested_form(value: Any, typed: list[Schema], nested: list[Schema]) -> Schema | None:
    """The form that a value has, unless it goes in one box. What the schema does not foresee is still shown."""
    if isinstance(value, dict):
        objects = [form for form in nested if form["type"] == "object"]
        fitting = [form for form in objects if _fits(form, value)]
        return next(iter(fitting + objects), {"type": "object"})
    if isinstance(value, list):
        lists = [form for form in nested if form["type"] == "array"]
        if lists or not all(isinstance(item, str) for item in value):
            return next(iter(lists), {"type": "array"})
    return nested[0] if not value and not typed else None


def _variety(form: Schema) -> tuple[str, list[str]]:
    """The key that says what an entry is, such as `shape`, and its choices. Empty if it has none."""
    for key in form.get("required", []):
        if choices := form["properties"][key].get("enum"):
            return key, choices
    return "", []


def _fits(form: Schema, entry: dict[str, Any]) -> bool:
    key, choices = _variety(form)
    return not key or meaning(str(entry.get(typed_key(entry, key))), choices) is not None


def _start_of(form: Schema, value: Any) -> Any:
    """An empty value of this form. A word such as `roller` is carried into it."""
    if form.get("type") == "array" and not _is_typed(form):
        return [value] if value else []
    if form.get("type") != "object":
        return ""
    key, choices = _variety(form)
    return {key: value if value in choices else choices[0]} if key else {}


def _fill_typed(made: Field, typed: list[Schema], value: Any) -> None:
    made.value = ", ".join(value) if isinstance(value, list) else value
    takes_one = any(map(_is_scalar, typed))
    if isinstance(value, list):
        made.reading = "either" if takes_one and len(value) > 1 else "list"
    elif not all(map(_is_scalar, typed)):
        made.reading = "either" if takes_one else "list"
    if not takes_one and typed:
        made.example = _EXAMPLES.get(typed[0].get("maxItems"), "")
    words = [_words_of(form) for form in typed]
    if words and all(words):
        made.widget = "choice"
        made.choices = list(dict.fromkeys(["", *(word for some in words for word in some), made.value]))


def _words_of(form: Schema) -> list[str]:
    if form.get("type") == "boolean":
        return ["true", "false"]
    return [str(form["const"])] if "const" in form else form.get("enum", [])


def _fill_nested(made: Field, form: Schema, value: Any) -> None:
    if form["type"] == "array":
        rows, schema = dict(enumerate(value)), form.get("items", {})
        made.next_row = len(rows)
    elif properties_of(form):
        _fill_keys(made, form, value or {})
        return
    else:
        rows, schema = value or {}, form.get("additionalProperties", {})
    made.widget = "rows"
    for step, item in list(rows.items())[:_MOST_ROWS]:
        label = f"{singular(made.label)} {step + 1}" if isinstance(step, int) else step
        made.children.append(field_for(label, schema, item, [*made.path, step]))
        made.children[-1].is_row = True
    made.new_rows = _new_rows(alternatives(schema))


def singular(key: str) -> str:
    """What one row under a key is called."""
    return "vertex" if key == "vertices" else key.removesuffix("s")


def _new_rows(forms: list[Schema]) -> dict[str, Any]:
    """One for each shape, where rows come in shapes; otherwise just one, which has no name."""
    if not all(_variety(form)[0] for form in forms):
        return {"": _start_of(forms[0], "")}
    return {word: _start_of(form, word) for form in forms for word in _variety(form)[1]}


def _fill_keys(made: Field, form: Schema, entry: dict[str, Any]) -> None:
    made.widget = "keys"
    properties = properties_of(form)
    for typed, value in entry.items():
        if not meaning(typed, properties):
            made.children.append(field_for(typed, {}, value, [*made.path, typed]))
    spelt = {meaning(typed, properties): typed for typed in entry}
    for key, schema in properties.items():
        typed = spelt.get(key, key)
        child = field_for(key, schema, entry.get(typed, "") if key in spelt else "", [*made.path, typed])
        if key in spelt or key in form.get("required", []) or len(properties) <= _FEW_KEYS:
            made.children.append(child)
        else:
            made.more.append(child)
    if len(properties) > _FEW_KEYS:
        order = list(entry)
        made.children.sort(
            key=lambda child: order.index(str(child.path[-1])) if child.path[-1] in entry else len(order)
        )


def type_in(draft: Draft, sent: Sent) -> None:
    """Set a value from its box. An empty box removes its key, but a row stays until it is removed."""
    typed, reading = sent.text("typed").strip(), sent.word("reading")
    # A comma with no space after it may be a decimal one.
    has_several = typed.startswith("[") or ", " in typed or ";" in typed
    if not typed:
        draft.put_at(sent.path(), "" if sent.word("is_row") else None)
    elif reading == "list" or (reading == "either" and has_several):
        draft.put_at(sent.path(), split(typed.removeprefix("[").removesuffix("]")))
    else:
        draft.put_at(sent.path(), typed)


def add_row(draft: Draft, sent: Sent) -> None:
    """Add a row that has a name, such as a point."""
    path, name = sent.path(), sent.needed("name")
    if draft.has([*path, name]):
        raise InputError(f"{name} is there already.", "Choose another name.")
    draft.put_at([*path, name], sent.data("value"))
