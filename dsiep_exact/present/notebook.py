"""A result as HTML, for Jupyter."""

from html import escape

from ..checker.lists import ListAnswer
from .notes import Notes
from .terminal import displayed_matrix, problem_lines


def result_html(answer: ListAnswer, notes: Notes) -> str:
    lines = problem_lines(answer.problem)
    parts = [f"<p><b>{escape(answer.status)}</b>: {escape(notes.reason or answer.reason)}</p>"]
    parts += [f"<pre>{escape(line)}</pre>" for line in lines]
    if answer.matrix:
        caption, denominator, rows = displayed_matrix(answer.matrix, answer.exact_matrix, "to_dict() gives")
        caption += f": 1/{denominator} times" if denominator != "1" else ""
        body = "".join("<tr>" + "".join(f"<td>{escape(entry)}</td>" for entry in row) + "</tr>" for row in rows)
        parts.append(f"<table><caption>{escape(caption)}</caption>{body}</table>")
    return f"<div>{''.join(parts)}</div>"
