"""Keyword arguments as the Java library's settings, whose names and ranges are declared there."""

import json
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from ._jvm import bad_input_as_value_error, java_path, ours


def to_java(keywords: Mapping[str, Any], notes: Any) -> Any:
    """Returns the Java Settings. A value of None leaves the default.

    :param notes: a Java list that receives what was assumed about a file
    """
    with bad_input_as_value_error():
        files = file_settings(keywords)
        given = {name: _value(name, value) for name, value in keywords.items() if name not in files}
        document = json.dumps({"formatVersion": 1, "settings": given}, default=str)
        settings = ours("io.SettingsJson").parse(document)
        for name, file in files.items():
            settings = ours("io.SettingArguments").apply(
                settings, ours("plan.Setting").named(name), str(java_path(file)), notes
            )
        return settings


def file_settings(keywords: Mapping[str, Any]) -> dict[str, "str | os.PathLike[str]"]:
    """Returns the settings that are given as files."""
    return {
        name: value
        for name, value in keywords.items()
        if isinstance(value, (str, os.PathLike))
        and ours("io.SettingArguments").namesFile(ours("plan.Setting").named(name))
    }


def files(settings: Mapping[str, Any], *arguments: Any) -> list["str | os.PathLike[str]"]:
    """Returns the files among some settings and arguments, which no output may overwrite."""
    named = [argument for argument in arguments if isinstance(argument, (str, os.PathLike))]
    named += file_settings(settings).values()
    return [str(ours("io.text.TextFile").onDisk(java_path(file))) for file in named]


def describe() -> pd.DataFrame:
    """Returns a row for each setting."""
    return pd.DataFrame(
        [
            (str(s.name()).lower(), str(s.defaultText()) or None, str(s.range()), str(s.help()))
            for s in ours("plan.Setting").values()
        ],
        columns=["keyword", "default", "takes", "meaning"],
    )


def _value(name: str, value: Any) -> Any:
    if value is None:
        return None
    if name == "verify" and isinstance(value, bool):
        return "all" if value else None
    if name == "costs":
        return _costs(value)
    if name == "target_map":
        return _target_map(value)
    if isinstance(value, (Mapping, pd.Series)):
        return {str(key): str(each) for key, each in value.items()}
    if isinstance(value, str):
        return [value] if name in ("targets", "cannot_intervene", "leave_out") else value
    if isinstance(value, Iterable):
        names = [str(each) for each in value]
        if name == "targets" and not names:
            raise ValueError("targets is empty. Name a variable, or leave it out.")
        return names
    return str(value)


def _target_map(labels: Any) -> dict[str, str]:
    if isinstance(labels, pd.DataFrame) and {"label", "target"} <= set(labels.columns):
        labels = labels.groupby("label")["target"].agg(list)
    if not isinstance(labels, (Mapping, pd.Series)):
        raise ValueError(
            "target_map must be a file, a data frame with the columns label and target, or a dict"
            " such as {'U0126': 'mek'}."
        )
    return {
        str(label): "+".join(map(str, each)) if isinstance(each, (list, tuple)) else str(each)
        for label, each in labels.items()
    }


def _costs(costs: Any) -> dict[str, dict[str, str]]:
    if isinstance(costs, pd.DataFrame):
        costs = _cost_rows(costs)
    if not isinstance(costs, Mapping) or not all(map(_is_price, costs.values())):
        raise ValueError(
            "costs must be a file, a data frame, or a dict such as {'A': (100, 2)} that gives"
            " each variable a set-up cost and a cost per sample."
        )
    return {
        str(name): {"setup": str(float(setup)), "perSample": str(float(per_sample))}
        for name, (setup, per_sample) in costs.items()
    }


def _cost_rows(frame: pd.DataFrame) -> dict[Any, tuple[Any, Any]]:
    if "variable" in frame:
        frame = frame.set_index("variable")
    if set(frame.columns) != {"setup", "per_sample"} or not frame.index.is_unique:
        raise ValueError(
            "A data frame of costs needs the columns variable, setup and per_sample, and one row"
            " for each variable."
        )
    return dict(zip(frame.index, zip(frame["setup"], frame["per_sample"])))


def _is_price(price: Any) -> bool:
    return (
        isinstance(price, (tuple, list))
        and len(price) == 2
        and all(isinstance(part, numbers.Real) for part in price)
    )
