"""Packages the jar: the archive's own, or in a checkout one that Maven builds now."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

_HERE = Path(__file__).resolve().parent
_JAR = Path("tetrad_ssd", "tetrad-ssd.jar")
_POM = (_HERE / ".." / ".." / ".." / "pom.xml").resolve()


def _version() -> str:
    if (_HERE / _JAR).is_file():
        with zipfile.ZipFile(_HERE / _JAR) as jar:
            descriptor = jar.read("io/github/tetradssd/plugin-descriptor").decode()
        version = re.findall(r"(?m)^version = (\S+)", descriptor)[0]
    elif _POM.is_file():
        version = ElementTree.parse(_POM).findtext("{*}version", "")
    else:
        raise SystemExit("tetrad-ssd: install from a whole checkout, or from the archive.")
    return str(version).replace("-SNAPSHOT", ".dev0")


def _built_jar() -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "tetrad-ssd: Maven is missing. Installing from a checkout builds the jar, which needs"
            " mvn on the PATH and a JDK of version 17 or newer. Install them, or install the"
            " python folder of the tetrad-ssd archive, which holds the jar."
        )
    command = [maven, "-B", "-q", "-Dmaven.test.skip", "-Dassembly.skipAssembly", "package"]
    if subprocess.run(command, cwd=_POM.parent, check=False).returncode != 0:
        raise SystemExit("tetrad-ssd: Maven could not build the jar. Its messages are above.")
    return _POM.parent / "target" / _JAR.name


class _WithJar(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        if not (_HERE / _JAR).is_file():
            shutil.copy(_built_jar(), Path(self.build_lib, _JAR))


setup(version=_version(), cmdclass={"build_py": _WithJar})
