"""These tests run on the installed package; ArchiveIT unpacks the archive and starts them."""

import json
import os
import subprocess
from pathlib import Path

import pandas as pd
import pytest


@pytest.fixture(scope="session")
def examples():
    return Path(os.environ["TETRAD_SSD_HOME"], "examples")


@pytest.fixture(scope="session")
def findings():
    """Returns some JSON without its columns, which differ between tables of the same study."""
    return lambda text: {key: value for key, value in json.loads(text).items() if key != "columns"}


@pytest.fixture
def data(examples):
    return pd.read_csv(examples / "data.txt", sep="\t", float_precision="round_trip")


@pytest.fixture
def edges(examples):
    lines = (examples / "graph.txt").read_text().splitlines()
    return [line.split(". ")[1] for line in lines if ". " in line]


@pytest.fixture(scope="session")
def command_line(examples):
    """Returns the JSON of a command on the example."""

    def run(command, *options):
        files = ["--dataset", "data.txt", "--graph", "graph.txt", "--format", "json"]
        return subprocess.check_output(
            ["tetrad-ssd", command, *files, *options], cwd=examples, text=True
        )

    return run
