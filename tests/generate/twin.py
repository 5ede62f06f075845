"""Runs the Java twins of OakLand programs. Java owes nothing to Ceiba's front end, which all other paths share."""
import atexit
import re
import subprocess
import tempfile
from functools import cache
from pathlib import Path

from support import ceiba

ERROR_LINE = re.compile(r"^(Math Error: Zero Division|Bounds error|Conversion error|Null error)\n", re.M)
QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]


class Refused(Exception):
    """What was generated is no valid program."""


@cache
def runner() -> "subprocess.Popen[str]":
    classes = tempfile.TemporaryDirectory()
    atexit.register(classes.cleanup)
    subprocess.run(["javac", *(f"-J{flag}" for flag in QUICK_START), "-d", classes.name,
                    *Path(__file__).parent.glob("*.java")], check=True, timeout=ceiba.TIMEOUT)
    process = subprocess.Popen(["java", *QUICK_START, "-cp", classes.name, "TwinRunner"], stdin=subprocess.PIPE,
                               stdout=subprocess.PIPE, text=True)
    atexit.register(process.communicate)
    return process


def execute(java: str) -> str:
    process = runner()
    assert process.stdin and process.stdout
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Twins.java").write_text(java, encoding="utf-8")
        print(folder, file=process.stdin, flush=True)
        answer = process.stdout.readline()
        output = Path(folder, "twins.out").read_text(encoding="utf-8")
    if answer != "ran\n":
        raise Refused(output[:2000])
    return output


def agrees(ours: str, twins: str) -> bool:
    """Java ends at the first run-time error, and at the first thing that it cannot say. So far, the two must agree.

    OakLand checks the target of an assignment before it evaluates the value, so Java may print more before it fails.
    """
    before_error, *error = ERROR_LINE.split(ours, maxsplit=1)
    if twins.endswith("\nfailed\n"):
        return bool(error) and twins.startswith(before_error)
    if twins.endswith("\nstopped\n"):
        return ours.startswith(twins.removesuffix("stopped\n")) or bool(error) and twins.startswith(before_error)
    return ours == twins


def by_program(output: str) -> list[str]:
    return re.split(r"^(?=program \d+$)", output, flags=re.M)[1:]
