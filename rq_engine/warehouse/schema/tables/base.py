"""Shorthand for columns that always carry their meaning."""

from typing import Any

from sqlalchemy import BigInteger, Column, Double, MetaData, Text

metadata = MetaData()


def column(name: str, type_: Any, meaning: str, *, required: bool = False, **more: Any) -> Column:
    return Column(name, type_, comment=meaning, nullable=not required, **more)


def text(name: str, meaning: str, **more: Any) -> Column:
    return column(name, Text, meaning, **more)


def number(name: str, meaning: str, **more: Any) -> Column:
    return column(name, Double, meaning, **more)


def whole(name: str, meaning: str, **more: Any) -> Column:
    return column(name, BigInteger, meaning, **more)


def location() -> Column:
    meaning = "Where the item is stocked; empty text if there is only one place."
    return text("location", meaning, required=True, server_default="")


def item_key() -> list[Column]:
    return [text("sku", "The item's code, as text.", required=True), location()]
