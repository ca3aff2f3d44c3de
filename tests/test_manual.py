"""The help of an algorithm, and the manual in a browser."""

import re
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urljoin, urlparse

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices

from keringtoets.processing import manual
from keringtoets.processing.language import speak
from keringtoets.processing.manual.markdown import to_html
from support import algorithm


def file_of(url):
    return Path(unquote(urlparse(url).path))


def exists(url):
    anchor = unquote(urlparse(url).fragment)
    return file_of(url).is_file() and (not anchor or f'id="{anchor}"' in file_of(url).read_text(encoding="utf-8"))


def words(text):
    return set(re.findall(r"\w+", text))


def test_every_help_is_short_and_leads_to_pages_that_exist():
    for found in QgsApplication.processingRegistry().providerById("keringtoets").algorithms():
        text = found.shortHelpString()
        links = [unescape(link) for link in re.findall(r'href="([^"]*)"', text)]
        assert found.helpUrl() in links, found.name()
        assert all(map(exists, links)), found.name()
        assert len(re.sub("<[^>]*>", " ", text).split()) < 130, found.name()
    assert algorithm("closure").helpUrl().endswith("/docs/methods/closure.html")


def test_every_page_keeps_its_words_tables_pictures_and_links():
    for source in (manual.DOCS / manual.CONTENTS, *manual.DOCS.rglob("*.md")):
        url = manual.page_url(source.relative_to(manual.DOCS).as_posix())
        markdown, html = source.read_text(encoding="utf-8"), file_of(url).read_text(encoding="utf-8")
        prose = re.sub(r"<!--.*?-->|\]\([^)]*\)|^ *(```.*|\d+\. )", " ", markdown, flags=re.MULTILINE)
        assert words(prose) <= words(unescape(html)), source
        assert html.count("<table>") == len(re.findall(r"^ *\|[-|: ]*--[-|: ]*$", markdown, re.MULTILINE)), source
        targets = [urljoin(url, unescape(link)) for link in re.findall(r'(?:href|src)="(?!http)([^"]*)"', html)]
        assert [target for target in targets if not exists(target)] == [], source


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("## A `b`, c", '<h2 id="a-b-c">A <code>b</code>, c</h2>'),
        (
            "`X_<p>` <p> & k<sub>t</sub> a * b * c",
            "<p><code>X_&lt;p&gt;</code> &lt;p&gt; &amp; k<sub>t</sub> a * b * c</p>",
        ),
        (
            "**a** *b* [c](d.md#e) ![f](g.png)",
            '<p><b>a</b> <i>b</i> <a href="d.html#e">c</a> <img src="g.png" alt="f"></p>',
        ),
        ("| a |\n|---|\n| b \\| c |", "<table><tr><th>a</th></tr><tr><td>b | c</td></tr></table>"),
        ("2. a\n   b\n   - c", '<ol start="2"><li><p>ab</p><ul><li><p>c</p></li></ul></li></ol>'),
        ("a\n```sh\n# *b*\n\n```", "<p>a</p><pre># *b*</pre>"),
    ],
)
def test_markdown(markdown, html):
    assert to_html(markdown).replace("\n", "") == html


def test_a_page_opens_in_the_browser_and_the_reference_is_in_the_users_language():
    class Browser(QObject):
        @pyqtSlot(QUrl)
        def show(self, url):
            self.url = url

    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    speak("nl")
    try:
        manual.open_page("reference/closure.md")
    finally:
        speak("en")
        QDesktopServices.unsetUrlHandler("file")
    page = Path(browser.url.toLocalFile())
    assert "<td>Kombergend oppervlak" in page.read_text(encoding="utf-8")
    assert Path(QgsApplication.qgisSettingsDirPath()).resolve() in page.parents
