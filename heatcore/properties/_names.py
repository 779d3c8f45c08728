"""Finding a material from its name as people type it."""

import re
from functools import cache, lru_cache

from heatcore._errors import InputError
from heatcore.properties._catalogue import Kind, Material, materials

_LONGEST_NAME = 100
_MOST_SUGGESTIONS = 6
_SPELLINGS = {"aluminum": "aluminium", "vapor": "vapour", "fiber": "fibre", "₂": "2"}
_FILLERS = {"pure", "type", "grade", "at", "in", "by"}

Words = tuple[str, ...]


def _words(name: str) -> Words:
    text = name.lower()
    for variant, spelling in _SPELLINGS.items():
        text = text.replace(variant, spelling)
    text = re.sub(r"(?<=[a-z]{2})(?=\d{3})", " ", text)  # aisi304, but not co2 or r134a
    text = re.sub(r"\br[ _-](?=\d)", "r", text)  # R-134a is one word
    return tuple(word for word in re.findall(r"[^\W_]+", text) if word not in _FILLERS)


@cache
def _names_of(material: Material) -> tuple[Words, ...]:
    return tuple(map(_words, (material.id, material.name, *material.aliases)))


def _covers(material: Material, words: Words) -> bool:
    return set(words) <= {word for name in _names_of(material) for word in name}


def _is_called(material: Material, words: Words) -> bool:
    """Whether the words hold one of its names whole, and nothing foreign to it.

    A part of a name is not enough: "oil" must not quietly become the one oil that is listed.
    """
    names = _names_of(material)
    if any("".join(name) == "".join(words) for name in names):
        return True
    return any(set(name) <= set(words) for name in names) and _covers(material, words)


def _suggestions(words: Words, kind: Kind | None) -> list[Material]:
    import difflib  # Only a miss pays for it.

    candidates = materials(kind)
    if partial := [material for material in candidates if _covers(material, words)]:
        return partial
    spelt = {" ".join(name): material for material in candidates for name in _names_of(material)}
    close = difflib.get_close_matches(" ".join(words), spelt, _MOST_SUGGESTIONS, cutoff=0.72)
    telling = [word for word in words if len(word) > 2]
    return list(dict.fromkeys(spelt[name] for name in close)) or [
        material for material in candidates if any(_covers(material, (word,)) for word in telling)
    ]


def _either(options: list[Material]) -> str:
    *others, last = (material.id for material in options[:_MOST_SUGGESTIONS])
    return f"{', '.join(others)} or {last}" if others else last


@lru_cache(maxsize=256)
def _find(name: str, kind: Kind | None) -> Material:
    for material in materials(kind):
        if material.id == name:
            return material
    words = _words(name)
    if not words:
        raise InputError("material", "must be a name, such as copper or air")
    found = [material for material in materials() if _is_called(material, words)]
    if found and kind not in (None, found[0].kind):
        raise InputError("material", f'"{name}" is a {found[0].kind}, and a {kind} is needed')
    if len(found) == 1:
        return found[0]
    options = found or _suggestions(words, kind)
    if len(options) > 1 and all(_covers(material, words) for material in options):
        raise InputError("material", f'"{name}" could be {_either(options)}; say which')
    hint = f"; did you mean {_either(options)}?" if options else ""
    raise InputError("material", f'"{name}" is not in the tables{hint}')


def find_material(name: str, kind: Kind | None = None) -> Material:
    """Find a material by its id, its name or a common alias.

    Case, punctuation, the order of words and American spelling do not matter.

    Args:
        name: The name as typed.
        kind: `solid` or `fluid`, to refuse the other.

    Raises:
        InputError: The name is unknown or ambiguous. The message suggests what was meant.

    Examples:
        >>> find_material("304 stainless").name
        'AISI 304 stainless steel'
        >>> find_material("coper")
        Traceback (most recent call last):
        heatcore.InputError: material: "coper" is not in the tables; did you mean copper?
    """
    if not isinstance(name, str) or len(name) > _LONGEST_NAME:
        raise InputError("material", f"must be a name of at most {_LONGEST_NAME} characters")
    return _find(" ".join(name.split()), kind)
