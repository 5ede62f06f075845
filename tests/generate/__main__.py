"""Generates programs, and checks that each prints the same on every path. Shrinks and prints those that do not."""
import argparse
import os
import sys
from collections import Counter

from generate import paths, twin
from generate.language import Language
from generate.languages import LANGUAGES
from generate.programs import generate
from generate.reducer import reduce
from generate.tree import Node


def shrink(language: Language, programs: Node, route: paths.Route) -> paths.Disagreement | None:
    """Reduces the programs, and returns how what is left disagrees."""

    def still_fails() -> bool:
        try:
            found = paths.compare(language, programs, [route])
        except twin.Refused:
            return False
        return found is not None and found.route == route

    reduce(programs, still_fails)
    return paths.compare(language, programs, [route])


def check(language: Language, seeds: range, options: argparse.Namespace, tally: Counter[str]) -> bool:
    programs = generate(language, seeds, options.scale)
    routes = [route for route in paths.routes(language, seeds.start // options.batch)
              if not options.engine or route.engine in options.engine]
    place = f"{language.name}, seeds {seeds.start} to {seeds[-1]}"
    try:
        found = paths.compare(language, programs, routes, tally)
    except twin.Refused as refusal:
        print(f"{place}: not valid:\n{refusal}", flush=True)
        return False
    if found:
        print(f"{place}: {found.route} differs from {paths.REFERENCE}:\n{found.detail}", flush=True)
        if not options.no_reduce and (reduced := shrink(language, programs, found.route)):
            print(f"Reduced to:\n{paths.source_of(language, programs)}{reduced.detail}", flush=True)
    return not found


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", action="append", choices=LANGUAGES, help="by default, all")
    parser.add_argument("--first", type=int, default=0, metavar="SEED", help="the first seed (0)")
    parser.add_argument("--count", type=int, default=10000, help="programs in each language (10000)")
    parser.add_argument("--batch", type=int, default=100, help="programs in each file (100)")
    parser.add_argument("--scale", type=int, default=1, help="makes each program larger (1)")
    parser.add_argument("--engine", action="append", help="by default, all",
                        choices=["machine", "collector", "slices", "qemu", "gcc", "peephole", "java"])
    parser.add_argument("--no-reduce", action="store_true", help="only report a disagreement")
    parser.add_argument("--print", action="store_true", help="print the programs, and run nothing")
    return parser.parse_args()


def main() -> int:
    options = parse_arguments()
    seeds = range(options.first, options.first + options.count)
    failures = 0
    for name in options.language or LANGUAGES:
        language = LANGUAGES[name]
        if options.print:
            print(paths.source_of(language, generate(language, seeds, options.scale)), end="")
            continue
        tally: Counter[str] = Counter()
        for start in range(0, len(seeds), options.batch):
            batch = seeds[start:start + options.batch]
            agreed = check(language, batch, options, tally)
            tally["programs that agree"] += agreed * len(batch)
            failures += not agreed
            if sys.stderr.isatty():
                print(f"{name}: {start + len(batch)}", end="\r", file=sys.stderr)
        print(f"{name}: " + ", ".join(f"{count} {what}" for what, count in tally.items()), flush=True)
    if not options.print:
        print(f"{failures} files failed, in {sum(os.times()[:4]):.0f} s of processor time, not counting Java's")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
