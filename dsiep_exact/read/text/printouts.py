"""What surrounds the numbers in a file or a console: comments, prompts, names, size lines and page layout."""

import re
from dataclasses import dataclass

from ...errors import InputError, excerpt
from ...exact.grammar import DECIMAL
from ..notes import note_skipped
from .tokens import SUBSCRIPT

_ASIDE = re.compile(r'\s*"?(?:#(?![A-Z/0]+[!?]|N/A)|%(?!i\b|pi\b|e\b|\d+ =)|//|```|sep=.\s*$)')  # but not #REF!
_REMARK = re.compile(r"(?<=[\s;,\]\\])(?:#\s|(?<!\\)%(?!i\b|pi\b|e\b))\s*(?:[^\W\d].*)$|(?<=[;,\]\\])\s*%$")
_PROMPT = re.compile(r"\s*(?:>>>|>>|>|\?|julia>|sage:|gp ?>|octave:\d+>|In ?\[\d+\]:=?)(?: |$)")
_WORD = rf"(?:\\?[^\W\d_]\w*{SUBSCRIPT}?(?:\{{\w+\}})?)"
_NAME = re.compile(
    rf"(?P<opening>[\s$]*(?:\\[(\[]|\\begin\{{(?:equation|displaymath|align)\*?\}})?\s*)"
    rf"(?:%\d+ =|Out\[\d+\][=:]|{_WORD}(?: {_WORD}){{0,5}}(?:\(\w+\))?"
    r"\$?(?:\\,|\s)*(?::?=|<-|\\defeq|\\coloneqq|:(?=\s)))"
)
_SIZE = re.compile(
    r"\s*(?:(\d+)\s?[×x]\s?(\d+)(?: (?:complex|double|single|logical|sym|matrix|vector|array)\b[a-z ]*| [A-Za-z].*:)?"
    r"|(\d+)-element [A-Za-z].*:)\s*"
)
_FACTOR = re.compile(rf"\s*(?:({DECIMAL})\s*\*|Common scale factor is\s+({DECIMAL}))\s*")
_PANEL = re.compile(r"\s*(?:Columns? (\d+)(?: (?:through|and|to) \d+)?:?|\[,\s*(\d+)\](?:\s+\[,\s*\d+\])*)\s*")
_R_INDEX = re.compile(r"\s*\[(\d+)(,?)\](?=\s)")
_DISPLAY = re.compile(r"\$\$?|\\\[|\\begin\{(?:equation|displaymath|align)\*?\}")
_FOOTER = re.compile(r"(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+|\[\d+ rows x \d+ columns\]")


@dataclass
class Printout:
    lines: list[str]  # with no comment, and blank ones as ""
    size: tuple[int, int] | None = None  # as the printout states it
    factor: str = ""
    last_comment: str = ""  # NumPy's savetxt writes its header as one

    def require_size(self, rows: int, columns: int) -> None:
        if self.size and self.size != (rows, columns) and not (1 in self.size and self.size == (columns, rows)):
            raise InputError("its size line says {} by {}, but it holds {} by {}".format(*self.size, rows, columns))


def is_content(line: str) -> bool:
    return bool(re.search(r'[^\s,;"]', line)) and not _ASIDE.match(line)


def printout_of(text: str) -> Printout:
    printout = Printout([])
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for number, line in enumerate(lines, 1):
        if line == '""' and not (number < 5 and "".join(lines[number : number + 1])[:1].isalpha()):
            raise InputError(f"line {number} is an empty cell")
        if _ASIDE.match(line):
            note_skipped("comments")
        if is_content(line):
            printout.lines.append(_REMARK.sub("", line) if "#" in line or "%" in line else line)
        elif printout.lines:
            printout.lines.append("")
        elif _ASIDE.match(line):
            printout.last_comment = line.lstrip("#%/ ")
    _strip_preamble(printout)
    return printout


def _strip_preamble(printout: Printout) -> None:
    lines = printout.lines
    while lines and (not lines[-1] or _FOOTER.fullmatch(lines[-1].strip())):
        lines.pop()
    named = False
    while lines:
        line = lines[0]
        if prompt := _PROMPT.match(line):  # the command, if its output follows, and otherwise the value itself
            complete = line.count("[") == line.count("]") and line.count("(") == line.count(")")
            command = complete and lines[1:] and line[prompt.end() :].lstrip()[:1].isalpha()
            lines[0] = "" if command else line[prompt.end() :]
        elif lines[1:] and _DISPLAY.fullmatch(line.strip()):
            lines[:2] = [f"{line} {lines[1]}"]
        elif not line.strip() or line.strip() in ("$values", "eigen() decomposition"):
            del lines[0]
        elif not named and (name := _NAME.match(line[:200])) and _names_the_whole(line, name):
            lines[0], named = name["opening"].strip() + line[name.end() :], True
        elif printout.size is None and lines[1:] and (size := _SIZE.fullmatch(line)):
            printout.size, lines[0] = (int(size[1] or size[3]), int(size[2] or 1)), ""
        elif not printout.factor and lines[1:] and (factor := _FACTOR.fullmatch(line)):
            printout.factor, lines[0] = factor[1] or factor[2], ""
        else:
            return
    raise InputError("there are no numbers in it")


def _names_the_whole(line: str, name: re.Match[str]) -> bool:
    """Not if it names just the first of several entries, or is a title with a colon."""
    rest = line[name.end() :]
    if name[0].endswith(":") and re.match(r"\s*[^\W\d]{4}", rest) and not re.match(r"\s*\w+[.(]", rest):
        return False
    return "=" not in re.sub(r"\(.*\)|\(.*", "", rest)


def unpaged(lines: list[str]) -> list[str]:
    """MATLAB and R print a wide matrix a few columns at a time, and R numbers each line."""
    lines = [line for line in lines if line]
    if not _PANEL.fullmatch(lines[0]):
        return _without_r_indices(lines)
    panels: list[list[str]] = []
    for line in lines:
        if not (heading := _PANEL.fullmatch(line)):
            panels[-1].append(line)
        elif (int(heading[1] or heading[2]) == 1) == bool(panels):
            raise InputError(f"{excerpt(line)} is out of turn; give all the columns of one matrix")
        else:
            panels.append([])
    if len({len(panel) for panel in panels}) > 1 or not panels[0]:
        raise InputError("the groups of columns have different numbers of rows")
    panels = [_without_r_indices(panel) for panel in panels]
    for panel in panels[1:] if panels[0][0].strip()[:1].isalpha() else ():  # R repeats the names of the rows
        panel[:] = [re.sub(r"^\s*\S+", "", line) for line in panel]
    return ["  ".join(parts) for parts in zip(*panels, strict=True)]


def _without_r_indices(lines: list[str]) -> list[str]:
    marks = [_R_INDEX.match(line) for line in lines]
    if len(lines) > 1 and not marks[0] and marks[1] and marks[1][2]:  # named columns over numbered rows
        return [lines[0], *_without_r_indices(lines[1:])]
    if not marks[0]:
        return lines
    rests: list[str] = []
    seen = 0
    for line, mark in zip(lines, marks, strict=True):
        if not mark or int(mark[1]) != seen + 1:
            raise InputError(f"{excerpt(line)} does not go on with R's numbering at {seen + 1}; give just one object")
        rests.append(line[mark.end() :].replace("+ ", "+").replace("- ", "-"))
        seen += 1 if mark[2] else len(rests[-1].split())
    return rests if marks[0][2] else [" ".join(rests)]
