"""The quick checks of installing. scripts/check-install has those that build from nothing."""
import os
import shutil
import subprocess

import pytest

from support.ceiba import BINARY, ROOT, TIMEOUT

pytestmark = pytest.mark.skipif(not (BINARY.parent / "Makefile").exists(), reason="the binary is not in a build folder")


def make(*arguments):
    # Under `make check`, the flags of the outer make would reach this one.
    subprocess.run(["make", "--silent", "-C", BINARY.parent, *arguments], env={**os.environ, "MAKEFLAGS": ""},
                   check=True, timeout=TIMEOUT)


def files_in(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


def git_files(*kinds):
    return set(subprocess.check_output(["git", "ls-files", "-z", *kinds], cwd=ROOT, text=True).split("\0")[:-1])


def test_installs_and_uninstalls(tmp_path):
    prefix = tmp_path / "my tools"
    make("install", f"prefix={prefix}")
    assert {"bin/ceiba", "share/man/man1/ceiba.1", "share/bash-completion/completions/ceiba",
            "share/doc/ceiba/docs/install.md", "share/doc/ceiba/examples/hello.oak"} <= files_in(prefix)
    ran = subprocess.run([prefix / "bin/ceiba", "run", "--language", "oakland", "-"], cwd=tmp_path, timeout=TIMEOUT,
                         input=b"System.out.println(6 * 7);", capture_output=True)
    assert ran.stdout == b"42\n"
    make("uninstall", f"prefix={prefix}")
    assert files_in(prefix) == set()


@pytest.mark.skipif(not (ROOT / ".git").exists() or not shutil.which("git"), reason="this is not a git checkout")
def test_the_tarball_has_every_source_and_nothing_built(tmp_path):
    make("distdir", f"distdir={tmp_path}/dist")
    distributed = files_in(tmp_path / "dist")
    assert git_files("--cached") - distributed == {".gitignore"}
    others = distributed - git_files("--cached", "--others", "--exclude-standard")
    assert {name for name in others if not name.startswith("build-aux/")} == {"configure", "aclocal.m4", "Makefile.in"}


def test_configure_names_all_that_is_missing(tmp_path):
    # A copy, since configure refuses to run beside a source tree that is configured itself.
    shutil.copy(ROOT / "configure", tmp_path)
    (tmp_path / "build-aux").symlink_to(ROOT / "build-aux")
    (tmp_path / "compiler").symlink_to(ROOT / "compiler")
    (tmp_path / "inih.pc").write_text("Name: inih\nDescription: the one that is there\nVersion: 55\nLibs: -linih\n")
    process = subprocess.run(["./configure", "--disable-dependency-tracking"], cwd=tmp_path, capture_output=True,
                             text=True, env={"PATH": os.environ["PATH"], "PKG_CONFIG_LIBDIR": str(tmp_path)},
                             timeout=TIMEOUT)
    assert process.returncode == 1
    assert "missing: ncursesw termkey libpcre2-8 libutf8proc\n" in process.stderr
    assert "apt-get install libncurses-dev libtermkey-dev libpcre2-dev libutf8proc-dev\n" in process.stderr
