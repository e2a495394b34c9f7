"""The Java virtual machine, and calls into it."""

import functools
import importlib.util
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jpype

_JAR = Path(__file__).resolve().with_name("tetrad-ssd.jar")
# Debian's python3-jpype keeps its Java half here, and does not start without it.
_DEBIAN_JPYPE = Path("/usr/share/java/org.jpype.jar")


def ours(name: str) -> Any:
    """Returns a class of the Java library, such as ``plan.Settings``."""
    _connect()
    return jpype.JClass("io.github.tetradssd." + name)


def adapters() -> Any:
    """Returns the converters of Tetrad's objects, which need Tetrad itself."""
    _connect()
    try:
        jpype.JClass("edu.cmu.tetrad.graph.Graph")
    except TypeError:
        raise RuntimeError(
            "Tetrad is not on Java's class path. Install py-tetrad, or call jpype.addClassPath"
            " with a Tetrad jar."
        ) from None
    return ours("tetrad.Adapters")


def is_java(value: object, interface: str) -> bool:
    """Returns whether a value is a Java object of a type that may not even be loaded."""
    try:
        return isinstance(value, jpype.JObject) and isinstance(value, jpype.JClass(interface))
    except TypeError:
        return False


def java_list(items: Iterable[Any] = ()) -> Any:
    """Returns a new Java list."""
    _connect()
    return jpype.JClass("java.util.ArrayList")(list(items))


def java_map(items: Mapping[str, str]) -> Any:
    """Returns a new Java map."""
    _connect()
    return jpype.JClass("java.util.HashMap")(dict(items))


def java_path(path: "str | os.PathLike[str]") -> Any:
    """Returns an absolute path, since Java does not follow Python's working directory."""
    _connect()
    return jpype.JClass("java.io.File")(os.path.abspath(os.path.expanduser(path))).toPath()


@contextmanager
def bad_input_as_value_error(place: str = "") -> Iterator[None]:
    """Turns the library's InputException into a ValueError with its message."""
    bad_input = ours("InputException")
    try:
        yield
    except bad_input as error:
        raise ValueError((place and place + ": ") + in_our_words(error.getMessage())) from None


def in_our_words(message: Any) -> str:
    """Returns one of the library's messages with keywords in place of command-line options."""
    return str(ours("io.Dialect").PYTHON.respell(message))


def interruptibly(work: Callable[[Any], Any]) -> Any:
    """Runs work that takes a Java Progress, so that a keyboard interrupt cancels it."""
    progress = ours("Cancellation")()
    with ThreadPoolExecutor(1) as pool, bad_input_as_value_error():
        try:
            future = pool.submit(_then_detach, work, progress)
            # Java takes the signal, and Python learns of it only between waits.
            while not future.done():
                wait([future], timeout=0.1)
            return future.result()
        finally:
            progress.cancel()


def _then_detach(work: Callable[[Any], Any], progress: Any) -> Any:
    try:
        return work(progress)
    finally:
        jpype.JClass("java.lang.Thread").detach()


@functools.cache
def _connect() -> None:
    if not _JAR.is_file():
        raise RuntimeError(
            f"{_JAR} is missing. Install the python folder of the tetrad-ssd archive."
        )
    if not jpype.isJVMStarted():
        _start()
    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
    if float(version) < 17:
        raise RuntimeError(
            f"tetrad-ssd needs Java 17 or newer, and this is Java {version}. Point JAVA_HOME at"
            " a newer one, and restart Python."
        )
    # Added after the start, our classes see Tetrad's whether it came before or comes later.
    jpype.addClassPath(str(_JAR))


def _start() -> None:
    # py-tetrad adds its jar only to a machine that it starts, so it is added here for it.
    py_tetrad = importlib.util.find_spec("pytetrad")
    folders = (py_tetrad.submodule_search_locations or []) if py_tetrad else []
    jars = [Path(folder, "resources", "tetrad-current.jar") for folder in folders]
    if Path(jpype.__file__).is_relative_to("/usr/lib/python3/dist-packages"):
        jars.append(_DEBIAN_JPYPE)
    for jar in filter(Path.is_file, jars):
        jpype.addClassPath(str(jar.resolve()))
    jpype.startJVM(
        "--enable-native-access=ALL-UNNAMED",
        "-Djava.util.Arrays.useLegacyMergeSort=true",  # some of Tetrad's searches need it
        "-Djava.awt.headless=true",  # figures are painted without a display
        ignoreUnrecognized=True,
        interrupt=False,
    )
