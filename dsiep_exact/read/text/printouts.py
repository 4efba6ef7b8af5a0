"""What surrounds the numbers in a file or a console: comments, prompts, names, size lines and page layout."""

import re
from dataclasses import dataclass, field

from ...errors import InputError, excerpt
from ...exact.grammar import DECIMAL
from .tokens import SUBSCRIPT

_COMMENT = re.compile(r'\s*"?(?:#(?![A-Z/0]+[!?]|N/A)|%(?!i\b|pi\b|e\b|\d+ =)|//|```|sep=.\s*$)')  # but not #REF!
_SENTENCE = re.compile(
    r"\W*+(?:[^\W\d][\w ]{0,30}+: +[^\W\d]{2}"  # "Source: a survey", or else "Weights of run 3"
    r"|[A-ZÀ-Þ][^\W\d]*+(?: \d++[.:]?|[,:])? (?:[^\t|;,]{0,99}? )?(?:[a-zß-ÿ]{2,}+|\(.{1,9}\))(?![\w(]))"
)
_TABULAR = re.compile(
    r"\\(?:begin|end)\{(?:tabular|table|center)\}(?:\[\w+\])?(?:\{[^\n]*?\}(?=\s|\\|$))?|\\(?:hline|\w+rule|centering)|\$"
)
_REMARK = re.compile(r"(?<=[\s;,\]\\])(?:#\s|(?<!\\)%(?!i\b|pi\b|e\b))\s*(?:[^\W\d].*)$|(?<=[;,\]\\])(?<!%.)\s*%$")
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
    lines: list[str]  # without comments and empty lines
    size: tuple[int, int] | None = None  # as the printout states it
    factor: str = ""
    comments: list[str] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)  # those above a printout or a literal
    set_apart: set[str] = field(default_factory=set)  # the first lines that an empty one follows


def is_content(line: str) -> bool:
    return bool(re.search(r'[^\s,;"]', line)) and not _COMMENT.match(line)


def is_sentence(line: str) -> bool:
    """A label with a colon before words, or a capital word that a small one follows.

    >>> [is_sentence(line) for line in ("Transition matrix", "note: rounded", "New York,Boston", "sun rain")]
    [True, True, False, False]
    """
    return bool(_SENTENCE.match(line)) and "\t" not in line.strip()


def printout_of(text: str, may_be_named: bool = True) -> Printout:
    if "\\begin{tabular}" in text:
        text = _TABULAR.sub("", text).replace("\n", " ").replace("\\\\", "\n")
    lines = text.split("\n")
    if all(line.startswith("##") or not line.strip() for line in lines):  # R Markdown marks its output so
        lines = [line[2:] for line in lines]
    printout = Printout(
        [], set_apart={line for line, below in zip(lines[:20], lines[1:21], strict=False) if not below.strip(" ,;\t")}
    )
    has_comments = any(mark in text for mark in ("#", "%", "//", "```", "sep="))
    printout.lines = _without_comments(lines, printout) if has_comments else list(filter(None, lines))
    printout.lines = [line for line in printout.lines if line.strip(" ")]
    if may_be_named:
        _strip_preamble(printout)
        _strip_titled_preamble(printout)
    if not printout.lines:
        raise InputError("there are no numbers in it")
    if _is_paged(printout.lines):
        printout.lines = unpaged(printout.lines)
    return printout


def _without_comments(lines: list[str], printout: Printout) -> list[str]:
    """A line such as "#1,0.5,0.5" is a row, if a line that is no comment has its label too."""
    is_comment = [not line[:1].isalnum() and bool(_COMMENT.match(line)) for line in lines]
    first = next((line for line, flag in zip(lines, is_comment, strict=True) if line.strip() and not flag), "")
    labels = set(re.findall(r'[#%]\w[^\s,;|"]*', first))
    kept = []
    for line, flag in zip(lines, is_comment, strict=True):
        if flag and re.split(r'[\s,;|"]', line.lstrip(' "'))[0] not in labels:
            printout.comments.append(line)
        else:
            kept.append(_REMARK.sub("", line) if "#" in line or "%" in line else line)
    return kept


def _strip_titled_preamble(printout: Printout) -> None:
    """Sentences above a printout, or above a bracket, are its title."""
    count = next((k for k, line in enumerate(printout.lines[:12]) if not is_sentence(line)), 0)
    inner = Printout(printout.lines[count:], printout.size, printout.factor)
    if count and not _is_paged(printout.lines):
        _strip_preamble(inner)
        is_changed = inner.lines[:1] != printout.lines[count : count + 1]
        if inner.lines and (
            is_changed or _is_paged(inner.lines) or re.match(r"\s*(?:[\w.]*[\[{(]|[\\$])", inner.lines[0])
        ):
            printout.titles = printout.lines[:count]
            printout.lines, printout.size, printout.factor = inner.lines, inner.size, inner.factor


def _is_paged(lines: list[str]) -> bool:
    return any(
        re.match(r"\s*(?:Columns? \d+(?: \w+ \d+)?:?\s*$|\[,\s*\d+\]|\[\d+,?\]\s+[^\s,;*/]|\[\d+,\])", line)
        for line in lines[:2]
    )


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
        elif not line.strip(" ") or line.strip() in ("$values", "eigen() decomposition"):
            del lines[0]
        elif not named and (name := _NAME.match(line[:200])) and _names_the_whole(line, name):
            lines[0], named = name["opening"].strip() + line[name.end() :], True
        elif printout.size is None and lines[1:] and (size := _SIZE.fullmatch(line)):
            printout.size, lines[0] = (int(size[1] or size[3]), int(size[2] or 1)), ""
        elif not printout.factor and lines[1:] and (factor := _FACTOR.fullmatch(line)):
            printout.factor, lines[0] = factor[1] or factor[2], ""
        else:
            return


def _names_the_whole(line: str, name: re.Match[str]) -> bool:
    """Not if it names just the first of several entries, or is a title with a colon."""
    rest = line[name.end() :]
    if "\t=" in name[0]:  # the next cell starts with that sign
        return False
    if name[0].endswith(":") and re.match(r"\s*[^\W\d]{4}", rest) and not re.match(r"\s*\w+[.(]", rest):
        return False
    return "=" not in re.sub(r"\(.*\)|\(.*", "", rest)


def unpaged(lines: list[str]) -> list[str]:
    """MATLAB and R print a wide matrix a few columns at a time, and R numbers each line."""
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
