"""Which table is asked for, in the words of the command and of the gateway."""

from collections.abc import Iterable
from typing import TypeAlias

Columns: TypeAlias = str | Iterable[str]
Layout: TypeAlias = dict[str, str]
"""The gateway's query parameters. The command has an option of the same name for each."""

_SWITCHES = ("long", "pooled", "sensitivity")


def layout_of(columns: Columns | None, **switches: bool) -> Layout:
    layout = {name: "true" for name, chosen in switches.items() if chosen}
    if columns is not None:
        layout["columns"] = columns if isinstance(columns, str) else ",".join(columns)
        if not layout["columns"]:
            raise ValueError("columns is empty. Leave it out to get them all.")
    return layout


def as_options(layout: Layout) -> list[str]:
    return [f"--{name}" if name in _SWITCHES else f"--{name}={value}" for name, value in layout.items()]
