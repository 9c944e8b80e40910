"""The command's messages, in Python's terms.

No message is known by its words. A flag becomes the argument of the same name, and advice that needs a flag or a
command that the caller does not have is left out.
"""
import re
from collections.abc import Collection

from ._types import CHOICES

# The arguments that are not named as their flags are.
_FLAGS = {"decimals": "--round", "n": "-n"}
# The flags that take no value.
SWITCHES = ("ranks", "studentize")
_POLICIES = {"--keep-missing": 'nan_policy="keep"', "--skip-missing": 'nan_policy="omit"'}
_FUNCTIONS = {
    "budget": "budget", "correlogram": "correlogram", "cost": "cost", "distribution": "distribution", "find": "find",
    "max": "maximize", "min": "minimize", "summary": "summary", "test": "serial_test",
}

_FLAG = r"(?<![\w'-])(?:--[a-z]+(?:-[a-z]+)*|-n\b)"
_AMOUNT = r"-?\d+(?:\.\d+)?(?:e-?\d+)?(?!\.?\w)"
_COMMAND = r"\badjprod ([a-z]+)"


def flag_of(argument: str) -> str:
    return _FLAGS.get(argument, "--" + argument.replace("_", "-"))


def translate(message: str, arguments: Collection[str]) -> str:
    """`arguments` names those of the function that was called."""
    known = {flag_of(argument) for argument in arguments} | set(_POLICIES)
    cause, *rest = re.split(r"(?<=[.?]) (?=[A-Z])", message)
    sentences = [cause, *(_usable_part(sentence, known) for sentence in rest)]
    text = " ".join(sentence for sentence in sentences if sentence)
    for argument in arguments:
        text = _name_argument(text, argument)
    text = re.sub(_FLAG, lambda flag: _POLICIES.get(flag[0], flag[0].lstrip("-").replace("-", " ")), text)
    text = re.sub(_COMMAND, lambda command: f"{_FUNCTIONS.get(command[1], command[1])}()", text)
    # Flags in a row become arguments in a list.
    return re.sub(r"(=\S*[\w\"]) (?=\w+=)", r"\1, ", text)


def _usable_part(sentence: str, known: Collection[str]) -> str:
    choices = sentence.removesuffix(".").split(", or ")
    usable = [choice for choice in choices if _is_usable(choice, known)]
    if usable == choices:
        return sentence
    if not usable:
        return ""
    joined = ", or ".join(usable)
    return f"{joined[0].upper()}{joined[1:]}."


def _is_usable(advice: str, known: Collection[str]) -> bool:
    has_flags = all(flag in known for flag in re.findall(_FLAG, advice))
    has_commands = all(command in _FUNCTIONS for command in re.findall(_COMMAND, advice))
    return has_flags and has_commands


def _name_argument(text: str, argument: str) -> str:
    flag = rf"(?<![\w'-]){flag_of(argument)}(?![\w-])"
    if argument in SWITCHES:
        return re.sub(flag, f"{argument}=True", text)
    if argument in CHOICES:
        word = rf"(?:{'|'.join(CHOICES[argument])})(?![\w-])"
        text = re.sub(
            rf"{flag} ({word}(?:(?:, | or ){word})*)",
            lambda given: f"{argument}=" + re.sub(word, r'"\g<0>"', given[1]),
            text,
        )
    text = re.sub(rf"{flag} ({_AMOUNT})", rf"{argument}=\1", text)
    # An amount with a unit, as in --max-time 30s.
    text = re.sub(rf"{flag} ([\d.]+[a-zA-Z]+)", rf'{argument}="\1"', text)
    # A word in capitals only stands for a value, as in --round DIGITS.
    text = re.sub(rf"{flag} [A-Z]+\b", f"{argument}=...", text)
    return re.sub(flag, argument, text)
