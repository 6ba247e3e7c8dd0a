import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from iikae import Translator

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
FILES = "Delete old files and folders."
PATIENCE = 60_000

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs chromium on PATH")
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


@pytest.fixture
def page(browser, url):
    """The page, which must raise no error and load nothing from elsewhere."""
    page, errors, requests = browser.new_page(locale="en-US"), [], []
    page.set_default_timeout(PATIENCE)
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(url)
    expect(page.locator("#go")).to_have_text("Translate")
    yield page
    page.close()
    assert errors == []
    assert all(each.startswith((url, "data:")) for each in requests)


def translate(page, text):
    page.fill("#source", text)
    page.click("#go")
    expect(page.locator(".sentence").first).to_be_visible()


def test_hovering_lights_a_word_on_both_sides(page):
    translate(page, "Open the 😀 file.")
    page.locator(".word", has_text="file").hover()
    expect(page.locator(".word.lit")).to_have_text(["file", "ファイル"])


def test_a_click_answers_a_question_and_the_answers_can_be_saved(page, tmp_path):
    translate(page, FILES)
    page.get_by_role("button", name="describes each of").click()
    expect(page.locator("#target")).to_contain_text("古いファイルと古いフォルダ")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "answers.json")
    saved = Translator(answers=tmp_path / "answers.json").translate(FILES, "ja")
    expect(page.locator("#target")).to_have_text(saved.text)
    page.get_by_role("button", name="Take back").click()
    expect(page.get_by_role("button", name="describes each of")).to_be_visible()


def test_a_rewrite_replaces_its_sentence(page):
    translate(page, "Wait. Open the file you saved.")
    page.click(".findings summary")
    page.click(".rewrite")
    expect(page.locator("#source")).to_have_value("Wait. Open the file that you saved.")


def test_the_keyboard_alone_is_enough(page):
    page.keyboard.type(FILES)
    page.keyboard.press("Control+Enter")
    expect(page.locator(".sentence")).to_be_visible()
    for key in ("Tab", "Tab", "Tab", "Tab", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.locator(".word.lit")).to_have_text(["old", "古い"])
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#answers li")).to_have_count(1)
    page.focus("#tab-translate")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#digest")).to_be_visible()


def test_details_summary_facts_and_ontology(page):
    translate(page, "Tom bought a printer.")
    expect(page.locator(".back")).to_contain_text("printer")
    page.click("details.graph summary")
    page.locator(".node", has_text="*printer").click()
    expect(page.locator("#class h2")).to_have_text("*printer")
    page.locator("#class .class").first.click()
    expect(page.locator("#class h2")).not_to_have_text("*printer")
    page.fill("#query", "ケーブル")
    page.keyboard.press("Enter")
    expect(page.locator("#class h2")).to_have_text("*cable")
    page.click("#tab-digest")
    expect(page.locator("#summary")).to_contain_text("Tom bought")
    expect(page.locator("#facts")).to_contain_text("プリンタ")


def test_text_stays_text(page):
    text = "Open <img src=x onerror=\"document.title='run'\"> and the <b>file</b>."
    translate(page, text)
    expect(page.locator(".words").first).to_have_text(text)
    page.click("#tab-digest")
    expect(page.locator("#digest-body")).to_be_visible()
    assert page.locator("main img, main b").count() == 0
    assert page.title() == "iikae"


def test_a_refusal_is_shown(page):
    page.fill("#source", "Wait. " * 500)
    page.click("#go")
    expect(page.get_by_role("alert")).to_contain_text("the limit is")


def test_a_narrow_window_in_japanese_does_not_scroll_sideways(page):
    page.set_viewport_size({"width": 340, "height": 700})
    page.select_option("#interface", "ja")
    page.get_by_role("button", name="例文を試す").click()
    page.locator("details.graph summary").last.click()
    for tab, shown in (
        ("translate", ".sentence"),
        ("digest", "#facts li"),
        ("ontology", "#class img"),
    ):
        page.click(f"#tab-{tab}")
        expect(page.locator(shown).first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
