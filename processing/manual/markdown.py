"""The Markdown that the manual uses, as HTML.

Qt reads Markdown too, but its HTML has no anchors and no code, and it drops all text after an unknown tag.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape
from textwrap import dedent

_ITEM = r"(?:[-*]|\d+\.) "
_BLOCK = re.compile(
    r"""^(?:
        <!--(?s:.*?)-->
        |```.*\n(?P<code>(?s:.*?))^```
        |(?P<level>\#{1,6})\ (?P<heading>.*)
        |(?P<table>(?:\|.*\n)+)
        |(?P<list>(?:(?:[-*]|\d+\.)\ .*\n(?:\n*\ +.*\n)*)+)
        |(?P<quote>(?:>.*\n)+)
        |(?P<indented>(?:\ {4}.*\n)+)
        |(?P<paragraph>.+\n(?:(?!```|\#+\ |\||[-*]\ |1\.\ ).+\n)*)
    )""",
    re.MULTILINE | re.VERBOSE,
)
_INLINE = re.compile(
    r"""`(?P<code>[^`]+)`
    |(?P<picture>!)?\[(?P<words>[^\]]*)\]\((?P<target>[^)\s]+)\)
    |<(?P<address>https?://[^>]+)>
    |\*\*(?P<strong>.+?)\*\*
    |(?<![\w*])\*(?P<stressed>[^\s*][^*]*)(?<!\s)\*
    |(?P<tag></?(?:sub|sup|br)>)
    |\\(?P<escaped>[^\w\s])
    |[<>&]""",
    re.DOTALL | re.VERBOSE,
)


def to_html(markdown: str) -> str:
    """The body of a page. A link to another page of the manual leads to its HTML."""
    return "\n".join(_blocks(markdown + "\n"))


def html_name(target: str) -> str:
    """What a file of the manual is called once it is converted."""
    return target if "://" in target else re.sub(r"(\.md|(?<=LICENSE))(?=#|$)", ".html", target)


def _blocks(text: str) -> Iterator[str]:
    for block in _BLOCK.finditer(text):
        if (code := block["code"] or block["indented"]) is not None:
            yield f"<pre>{escape(dedent(code))}</pre>"
        elif heading := block["heading"]:
            tag, anchor = f"h{len(block['level'])}", re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            yield f'<{tag} id="{anchor}">{_inline(heading)}</{tag}>'
        elif block["table"]:
            header, _, *rows = block["table"].splitlines()
            yield f"<table>{_row(header, 'th')}{''.join(_row(row, 'td') for row in rows)}</table>"
        elif block["list"]:
            yield _list(block["list"])
        elif block["quote"]:
            yield f"<blockquote>{to_html(re.sub('(?m)^> ?', '', block['quote']))}</blockquote>"
        elif block["paragraph"]:
            yield f"<p>{_inline(block['paragraph'].strip())}</p>"


def _row(line: str, tag: str) -> str:
    cells = (cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1])
    return "<tr>" + "".join(f"<{tag}>{_inline(cell)}</{tag}>" for cell in cells) + "</tr>\n"


def _list(text: str) -> str:
    items = (item.partition("\n") for item in re.split(f"(?m)^{_ITEM}", text)[1:])
    body = "".join("<li>" + to_html(f"{first}\n{dedent(rest)}") + "</li>" for first, _, rest in items)
    return f'<ol start="{text.partition(".")[0]}">{body}</ol>' if text[0].isdigit() else f"<ul>{body}</ul>"


def _inline(text: str) -> str:
    return _INLINE.sub(_marked_up, text)


def _marked_up(found: re.Match[str]) -> str:
    if found["code"]:
        return f"<code>{escape(found['code'])}</code>"
    if found["picture"]:
        return f'<img src="{escape(found["target"])}" alt="{escape(found["words"])}">'
    if target := found["target"] or found["address"]:
        return f'<a href="{escape(html_name(target))}">{_inline(found["words"] or target)}</a>'
    if words := found["strong"] or found["stressed"]:
        return f"<b>{_inline(words)}</b>" if found["strong"] else f"<i>{_inline(words)}</i>"
    return found["tag"] or escape(found["escaped"] or found[0])
