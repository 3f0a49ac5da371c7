"""What the JSON Schema of problem files says may stand at each place."""

import json
from functools import cache
from typing import Any

from tutor.files import shipped

Schema = dict[str, Any]
_ANY: list[Schema] = [{"type": "string"}, {"type": "array"}]
_LAST_KEYS = ("view", "require", "least", "greatest", "limits", "find")


@cache
def _whole() -> Schema:
    schema: Schema = json.loads((shipped("docs") / "problem.schema.json").read_text(encoding="utf-8"))
    return schema


@cache
def of_kind(kind: str) -> Schema:
    """The schema of a whole file of this kind, with its keys in the order in which a file usually has them.

    `own` lists the keys that other kinds need not have.
    """
    common = _whole()["properties"]
    own = _whole()["$defs"].get(kind, {})
    first = {key: schema for key, schema in common.items() if key not in _LAST_KEYS}
    last = {key: schema for key, schema in common.items() if key in _LAST_KEYS}
    properties = first | own.get("properties", {}) | last
    return {"properties": properties, "required": own.get("required", []), "own": list(own.get("properties", {}))}


def alternatives(schema: Schema) -> list[Schema]:
    """The forms that a value may take, with references followed. Where the schema is silent, it is text or a list."""
    if "$ref" in schema:
        return alternatives(_whole()["$defs"][schema["$ref"].rpartition("/")[2]])
    if "anyOf" in schema:
        return [form for each in schema["anyOf"] for form in alternatives(each)]
    if isinstance(schema.get("type"), list):
        return [{**schema, "type": each} for each in schema["type"]]
    return [schema] if schema else _ANY


def properties_of(form: Schema) -> dict[str, Schema]:
    """The keys of an object. A pattern such as ^(left|right)$ is taken as its words."""
    properties = dict(form.get("properties", {}))
    for pattern, schema in form.get("patternProperties", {}).items():
        properties |= dict.fromkeys(pattern.strip("^()$").split("|"), schema)
    return properties
