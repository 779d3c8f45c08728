"""An input that names a material in the property tables."""

from typing import Literal

from heatcore._errors import InputError
from heatcore.sheet._inputs import PROPERTIES, Choice, Value, When


class Material(Choice):
    """A material from the tables, by id, name or common alias.

    Args:
        name: Its name in Python, in links and on the command line.
        default: A material's id, or None if it may be left out.
        label: Plain words.
        kind: Whether to offer solids, fluids or both.
        group: The heading that it stands under in the form.
        when: The options of other inputs under which it applies.
        hint: A few words under the menu.
    """

    def __init__(
        self,
        name: str,
        default: str | None,
        label: str = "Material",
        kind: Literal["solid", "fluid"] | None = None,
        *,
        group: str = PROPERTIES,
        when: When | None = None,
        hint: str = "",
    ) -> None:
        from heatcore.properties import materials  # Most problems never need the tables.

        names = {material.id: material.name for material in materials(kind)}
        super().__init__(name, default, label, names, group=group, when=when, hint=hint)
        self.sections = {m.id: m.category for m in materials(kind)}
        self._kind = kind

    def read(self, given: object, bare_unit: str | None = None) -> Value:
        from heatcore.properties import find_material

        try:
            return Value(find_material(str(given), self._kind).id)
        except InputError as error:
            raise InputError(self.name, error.cause) from None
