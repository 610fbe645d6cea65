#!/usr/bin/env python3
"""Writes the Unicode 3.2 data that RFC 4518 prepares names with, from Python's own copy of it.

    python3 tools/stringprep-table.py > engine/CmsRules.Engine/Names/stringprep.txt
"""
import itertools
import stringprep
import sys
from unicodedata import ucd_3_2_0 as ucd

HANGUL = range(0xAC00, 0xD7A4)  # decomposed by arithmetic
PROHIBITED = (stringprep.in_table_a1, stringprep.in_table_c3, stringprep.in_table_c4, stringprep.in_table_c5,
              stringprep.in_table_c8, lambda letter: letter == "\ufffd")


def mapped(letter: str) -> str | None:
    """RFC 4518 §2.2 and §2.3, with decomposition standing in for NFKC; None if §2.4 prohibits the letter."""
    if letter in "\t\n\v\f\r\x85":
        return " "
    if stringprep.in_table_b1(letter) or letter == "\ufffc" or ucd.category(letter) in ("Cc", "Cf"):
        return ""
    if ucd.category(letter).startswith("Z"):
        return " "
    if ucd.category(letter) == "Cn":
        return None
    folded = stringprep.map_table_b2(letter)
    if any(ucd.category(part) == "Cn" for part in folded):  # Python folds by a later Unicode
        folded = letter
    result = ucd.normalize("NFKD", folded)
    return None if any(test(part) for test in PROHIBITED for part in result) else result


def ranges(value_of):
    for value, codes in itertools.groupby(range(0x80, sys.maxunicode + 1), value_of):
        codes = list(codes)
        if value:
            yield codes[0], codes[-1], value


print("# Written by tools/stringprep-table.py from Unicode 3.2. Numbers are hex.")
print("# ! FIRST LAST: prohibited.  ^ FIRST LAST CLASS: combining class.  = CODE RESULT...: mapping.")
for first, last, _ in ranges(lambda code: mapped(chr(code)) is None):
    print(f"! {first:X} {last:X}")
for first, last, order in ranges(lambda code: ucd.category(chr(code)) != "Cn" and ucd.combining(chr(code))):
    print(f"^ {first:X} {last:X} {order:X}")
for code in range(0x80, sys.maxunicode + 1):
    if code not in HANGUL and (result := mapped(chr(code))) not in (None, chr(code)):
        print("=", *(f"{ord(part):X}" for part in chr(code) + result))
