"""A file's text as plain data, and changed data put back into the text with its comments and order kept."""

import io
import re
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString

from tutor.errors import InputError
from tutor.reading.nodes import Entries, Items, Node
from tutor.reading.yaml_file import read_yaml
from tutor.reading.yaml_repair import repaired

Data = dict[str, Any]  # each value is text, a list or a dict
_NEVER_FOLDED = 1_000_000
_ONE_TO_A_LINE = ("points",)


class _AllText(VersionedResolver):
    """Takes every scalar for text, as the tutor's reader does, so that `0.10` and `on` are written as they were."""

    @property
    def versioned_resolver(self) -> Any:
        return {}


def plain(node: Node) -> Any:
    if isinstance(node, Entries):
        return {key.text: plain(value) for key, value in node.entries.items()}
    if isinstance(node, Items):
        return [plain(item) for item in node.items]
    return node.text


def root_of(text: str) -> Entries:
    root = read_yaml(text)
    if not isinstance(root, Entries):
        raise InputError("A problem file is made of lines such as 'kind: truss'.", line=root.line)
    return root


def written(data: Data) -> str:
    """A new file."""
    return _round_trip("", data)


def rewritten(text: str, data: Data) -> str:
    """`text` changed so that it holds `data`. The lines of a top-level key that has not changed are not touched."""
    # A key cannot be taken alone if it shares its line with another, or refers to another by an alias.
    for rewrite in (_key_by_key, _round_trip):
        with suppress(YAMLError, InputError):
            changed = rewrite(text, data)
            if plain(read_yaml(changed)) == data:
                return changed
    raise InputError("This change cannot be written into the file as it is laid out.", "Type it in the file itself.")


def _key_by_key(text: str, data: Data) -> str:
    lines = text.removesuffix("\n").split("\n")
    root = root_of(text)
    before = plain(root)
    starts = [(key.line or 1) - 1 for key in root.entries]
    result = lines[: starts[0]]
    for key, start, end in zip(before, starts, [*starts[1:], len(lines)], strict=True):
        own = lines[start:end]
        after: list[str] = []
        while own and _is_remark(own[-1], before):
            after.insert(0, own.pop())
        if key not in data:
            own = [line for line in own if _is_comment(line, before)]
        elif repr(data[key]) != repr(before[key]):  # so that a change of order counts
            own = _lines_of("\n".join(own) + "\n", key, data[key])
        for new in _new_keys_after(key, before, data):
            own += _lines_of("", new, data[new])
        result += own + after
    return "\n".join(result) + "\n"


def _lines_of(text: str, key: str, value: Any) -> list[str]:
    return _round_trip(text, {key: value}).removesuffix("\n").split("\n")


def _is_comment(line: str, data: Data) -> bool:
    """An indented # may also begin a heading in a statement."""
    paragraphs = [value for value in data.values() if isinstance(value, str)]
    is_prose = line.startswith(" ") and any(line.strip() in paragraph.split("\n") for paragraph in paragraphs)
    return line.lstrip().startswith("#") and not is_prose


def _is_remark(line: str, data: Data) -> bool:
    """Whether a line is blank, a comment, or a mark that ends the document."""
    return not line.strip() or line.startswith(("```", "...")) or _is_comment(line, data)


def _new_keys_after(key: str, before: Data, data: Data) -> list[str]:
    """The keys that are new in `data`, and come straight after this one there."""
    keys = list(data)
    following = keys[keys.index(key) + 1 :] if key in data else []
    new = []
    for other in following:
        if other in before:
            break
        new.append(other)
    return new


def _round_trip(text: str, data: Data) -> str:
    yaml = YAML()
    yaml.Resolver = _AllText
    yaml.preserve_quotes = True
    yaml.width = _NEVER_FOLDED
    dash = re.search(r"^( *)- ", text, re.MULTILINE)
    offset = len(dash[1]) if dash else 2
    indented = re.search(r"^( +)\w+:", text, re.MULTILINE)
    yaml.indent(mapping=len(indented[1]) if indented and not dash else 2, sequence=offset + 2, offset=offset)
    document = yaml.load(repaired(text, tab=2)) or CommentedMap()
    before = plain(root_of(text)) if text else {}
    document = _merged(document, before, ())  # the tutor reads some things its own way, such as 2,5 kN
    output = io.StringIO()
    yaml.dump(_merged(document, data, ()), output)
    return _with_lost_comments(text, output.getvalue(), before)


def _merged(old: Any, new: Any, keys: tuple[str, ...]) -> Any:
    """`old`, which carries the comments and the layout, changed in place to equal `new`. `keys` lead to it."""
    if isinstance(old, str) and old.strip() == new:
        return old
    if isinstance(old, CommentedMap) and isinstance(new, dict) and (old or not keys):
        _merge_entries(old, new, keys)
        return old
    if isinstance(old, CommentedSeq) and isinstance(new, list) and old and new:
        _merge_items(old, new, (*keys, ""))
        return old
    return _laid_out(new, keys)


def _merge_entries(old: CommentedMap, new: Data, keys: tuple[str, ...]) -> None:
    for key in [key for key in old if key not in new]:
        del old[key]
    for key, value in new.items():
        old[key] = _merged(old.get(key), value, (*keys, key))
        old.move_to_end(key)


def _merge_items(old: CommentedSeq, new: list[Any], keys: tuple[str, ...]) -> None:
    """Items that remain keep their own comments, wherever others are taken out."""
    place = 0
    while place < len(new):
        if place == len(old):
            old.append(_laid_out(new[place], keys))
        elif len(old) > len(new) and old[place] != new[place]:
            del old[place]
            continue
        else:
            old[place] = _merged(old[place], new[place], keys)
        place += 1
    while len(old) > len(new):
        del old[len(old) - 1]


def _laid_out(value: Any, keys: tuple[str, ...]) -> Any:
    """A new value as the manual writes it: on one line, but for points and lists of loads or parts."""
    if isinstance(value, str):
        return LiteralScalarString(value) if "\n" in value and len(keys) == 1 else value
    collection: CommentedMap | CommentedSeq
    if isinstance(value, dict):
        collection = CommentedMap({key: _laid_out(item, (*keys, key)) for key, item in value.items()})
        is_tall = keys[0] in _ONE_TO_A_LINE
    else:
        collection = CommentedSeq(_laid_out(item, (*keys, "")) for item in value)
        is_tall = any(isinstance(item, dict) for item in value)
    if len(keys) > 1 or not is_tall:
        collection.fa.set_flow_style()
    return collection


def _with_lost_comments(before: str, after: str, data_before: Data) -> str:
    """The library ties a comment's line to the entry above it, and drops it with that entry. This puts it back."""
    old, new = before.split("\n"), after.split("\n")
    kept = {line.strip() for line in new}
    result = []
    for _, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        result += new[new_start:new_end]
        for line in old[old_start:old_end]:
            if _is_comment(line, data_before) and line.strip() not in kept:
                result.append(line)
    return "\n".join(result)
