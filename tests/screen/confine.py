"""Usage: confine.py FOLDER... -- PROGRAM [ARGUMENT...]

Runs a program that can list and change only the given folders, by means of Linux's Landlock."""
import ctypes
import os
import struct
import sys

CREATE_RULESET, ADD_RULE, RESTRICT_SELF = 444, 445, 446
ASK_VERSION = RULE_PATH_BENEATH = 1
PR_SET_NO_NEW_PRIVS = 38

EXECUTE, READ_FILE, READ_FOLDER = 1, 4, 8
EVERYTHING = (1 << 13) - 1

# What a program needs to start, and the sanitizers to look for leaks.
SYSTEM = {"/usr": EXECUTE | READ_FILE, "/lib": EXECUTE | READ_FILE, "/etc/ld.so.cache": READ_FILE,
          "/etc/terminfo": READ_FILE, "/proc": READ_FILE | READ_FOLDER}

_libc = ctypes.CDLL(None, use_errno=True)


def is_available() -> bool:
    return bool(_libc.syscall(CREATE_RULESET, None, ctypes.c_size_t(0), ASK_VERSION) > 0)


def _checked(result: int) -> int:
    if result < 0:
        raise OSError(ctypes.get_errno(), "cannot confine the program")
    return result


def _allow_only(rights: dict[str, int]) -> None:
    handled = struct.pack("=Q", EVERYTHING)
    ruleset = _checked(_libc.syscall(CREATE_RULESET, handled, ctypes.c_size_t(len(handled)), 0))
    for path in filter(os.path.exists, rights):
        rule = struct.pack("=Qi", rights[path], os.open(path, os.O_PATH))
        _checked(_libc.syscall(ADD_RULE, ruleset, RULE_PATH_BENEATH, rule, 0))
    _checked(_libc.prctl(PR_SET_NO_NEW_PRIVS, *map(ctypes.c_ulong, (1, 0, 0, 0))))
    _checked(_libc.syscall(RESTRICT_SELF, ruleset, 0))


if __name__ == "__main__":
    split = sys.argv.index("--")
    folders, command = sys.argv[1:split], sys.argv[split + 1:]
    _allow_only({**SYSTEM, command[0]: EXECUTE | READ_FILE, **dict.fromkeys(folders, EVERYTHING)})
    os.execv(command[0], command)
