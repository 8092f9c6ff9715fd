"""Reading numbers as the window sets them, such as "−8.961 × 10⁶"."""

import re
from decimal import Decimal

PLAIN = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")
FIGURES = 4


def read_number(text: str) -> float:
    plain = re.sub(r"\s", "", text).replace("×10", "e").translate(PLAIN)
    assert re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", plain), f"{text!r} is not a number"
    return float(plain)


def shows(text: str, value: float) -> bool:
    """Whether `text` is `value` to the window's significant figures. A tie may go either way."""
    if value == 0:
        return read_number(text) == 0
    last_place = 10.0 ** (Decimal(value).adjusted() + 1 - FIGURES)
    return abs(read_number(text) - value) <= last_place / 2 * (1 + 1e-9)
