"""`symrdm list`."""

from argparse import ArgumentParser, Namespace
from itertools import groupby

SUMMARY = "énumère les problèmes fournis"


def declare(parser: ArgumentParser) -> None:
    """It takes no argument."""


def run(options: Namespace) -> int:
    """Print the bundled problems."""
    from symrdm.problem.catalogue import bundled, describe, source_of

    entries = [describe(source_of(path)) for path in bundled().values()]
    width = max(len(entry.name) for entry in entries)
    for chapter, group in groupby(entries, key=lambda entry: entry.chapter):
        print(chapter, *(f"  {entry.name:{width}}  {entry.title}" for entry in group), sep="\n")
    return 0
