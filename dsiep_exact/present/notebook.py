"""A result as HTML, for Jupyter."""

from html import escape
from typing import Any

from ..exact.problem import Problem
from .terminal import displayed_matrix, problem_lines


def result_html(certificate: dict[str, Any], problem: Problem) -> str:
    lines = problem_lines(problem)
    parts = [f"<p><b>{escape(certificate['status'])}</b>: {escape(certificate['reason'])}</p>"]
    parts += [f"<pre>{escape(line)}</pre>" for line in lines]
    if certificate["matrix"]:
        caption, denominator, rows = displayed_matrix(
            certificate["matrix"], certificate["exact_matrix"], "to_dict() gives"
        )
        caption += f": 1/{denominator} times" if denominator != "1" else ""
        body = "".join("<tr>" + "".join(f"<td>{escape(entry)}</td>" for entry in row) + "</tr>" for row in rows)
        parts.append(f"<table><caption>{escape(caption)}</caption>{body}</table>")
    return f"<div>{''.join(parts)}</div>"
