"""The workbench in Chromium. It needs the `browser` extra, and is skipped without it."""

import base64
import shutil
import subprocess
import sys

import pytest
from pypdf import PdfReader

from tests.support import ROOT, VESSELS

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=30_000)

FERRY = "gran-cacique-ii.yaml"
DIAMETER = 'input[data-path=\'["shaft_lines",0,"shafts",0,"diameter"]\']:not(.why)'


@pytest.fixture
def page(tmp_path):
    (folder := tmp_path / "office").mkdir()
    command = [sys.executable, "-m", "rulecheck", "serve", folder, "--port", "0", "--no-browser"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as server,
        playwright.sync_playwright() as driver,
    ):
        try:
            address = server.stdout.readline().strip()
            browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
            page, faults = browser.new_page(), []
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
            page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
            page.goto(address)
            page.folder = folder
            yield page
            assert not faults
        finally:
            server.terminate()


def copy_the_ferry(page):
    page.get_by_label("Sample vessel").select_option(FERRY)
    page.get_by_role("button", name="Copy it here").click()


def test_from_an_empty_folder_to_the_ferrys_shaft_mended_saved_and_downloaded(page):
    expect(page.get_by_text("There is none yet")).to_be_visible()
    copy_the_ferry(page)
    shaft = page.locator(".finding").first
    expect(shaft).to_contain_text("101.6 mm < 111.27 mm minimum")
    shaft.locator("summary").click()
    shaft.get_by_role("button", name="What would pass?").click()
    expect(shaft).to_contain_text("at least 4.3807 in")
    shaft.get_by_role("link", name="Shaft diameter").click()
    expect(page.locator(DIAMETER)).to_be_focused()
    page.locator(DIAMETER).fill("4.5")
    expect(page.locator(".field", has=page.locator(DIAMETER))).to_contain_text("has no unit")
    page.keyboard.type(" in")
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETE")
    page.reload()
    expect(page.locator(DIAMETER)).to_have_value("4.5 in")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(DIAMETER)).to_have_value("4 in")
    page.get_by_role("button", name="Redo").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETE")
    expect(page.get_by_text("Saved", exact=True)).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()
    assert (page.folder / FERRY).read_bytes() == (VESSELS / FERRY).read_bytes().replace(
        b"diameter: 4 in", b"diameter: 4.5 in"
    )
    assert "≥ 111.27 mm 114.3 mm" in " ".join(PdfReader(download.value.path()).pages[2].extract_text().split())


def test_from_a_dropped_workbook_to_its_renewal_list(page):
    content = base64.b64encode((VESSELS / "example-docking.xlsx").read_bytes()).decode()
    carried = page.evaluate_handle(
        """content => {
            const carried = new DataTransfer();
            carried.items.add(new File([Uint8Array.from(atob(content), c => c.charCodeAt(0))], "dique.xlsx"));
            return carried;
        }""",
        content,
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": carried})
    renewals = page.locator(".renewals td:first-child")
    expect(renewals).to_have_text(["Pintle", "Bottom A2 port", "shackle 3 starboard"])
    page.get_by_label("What Gauged (mm) P is").select_option("skip")
    expect(renewals).to_have_text(["Pintle", "shackle 3 starboard"])
    page.keyboard.press("Control+s")
    expect(page.get_by_text("Saved", exact=True)).to_be_visible()
    assert "Gauged (mm) P: skip" in (page.folder / "dique.yaml").read_text("utf-8")


def test_a_cell_is_clicked_and_corrected_and_the_sheet_is_saved_as_a_form(page):
    (page.folder / "dock.csv").write_text("Bearing;Clearance (mm)\nheel;2\nheel;6,,1\n")
    open_boat(page, READINGS + "dock.csv\n")
    page.get_by_role("link", name="dock.csv", exact=True).first.click()
    page.locator('[data-cell="B3"]').click()
    page.get_by_label("Read this cell as").fill("6.1")
    page.keyboard.press("Tab")
    expect(page.locator("#panel")).to_contain_text("6.1 mm > 5 mm")
    page.get_by_role("button", name="Skip this row").click()
    expect(page.locator("#panel")).to_contain_text("2 mm < 5 mm")
    page.get_by_role("button", name="Save as a form for later sheets").click()
    expect(page.locator("#sheet-form")).to_have_value("dock-form.yaml")
    assert "role: reading" in (page.folder / "dock-form.yaml").read_text("utf-8")


def test_by_keyboard_alone_in_spanish_on_a_tablet(page):
    def tab_to(selector):
        for _ in range(80):
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
            page.keyboard.press("Tab")
        raise AssertionError(selector)

    page.set_viewport_size({"width": 768, "height": 1024})
    tab_to(".menu summary")
    page.keyboard.press("Enter")
    tab_to("[data-display=lang]")
    with page.expect_navigation():
        page.keyboard.press("ArrowDown")
    tab_to("#new-name")
    page.keyboard.type("Doña Ana")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tab_to("#wanted li:nth-child(3) a")
    page.keyboard.press("Enter")
    expect(page.locator(DIAMETER)).to_be_focused()
    # Typed on without a pause, while the form is drawn afresh around it.
    page.keyboard.type("101,6 mm")
    tab_to('select[data-path*="protection"]')
    page.keyboard.press("ArrowDown")
    tab_to('input[data-path*="length"]')
    page.keyboard.type("6 m", delay=150)
    page.keyboard.press("Control+s")
    expect(page.locator("#findings figure")).to_contain_text("Ø 101.6 mm")
    expect(page.get_by_text("Guardado", exact=True)).to_be_visible()
    text = (page.folder / "doña-ana.yaml").read_text("utf-8")
    assert all(line in text for line in ("diameter: 101,6 mm", "protection: ", "length: 6 m"))
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_change_on_disk_is_shown_and_not_overwritten(page):
    copy_the_ferry(page)
    page.locator(DIAMETER).fill("5 in")
    expect(page.get_by_text("Unsaved changes")).to_be_visible()
    (page.folder / FERRY).write_bytes(theirs := (VESSELS / FERRY).read_bytes() + b"# theirs\n")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#conflict")).to_contain_text("-# theirs")
    assert (page.folder / FERRY).read_bytes() == theirs
    page.get_by_role("button", name="Save mine as a copy").click()
    expect(page.locator(".bar h1")).to_have_text("gran-cacique-ii-copy.yaml")
    expect(page.locator(DIAMETER)).to_have_value("5 in")


READINGS = """\
format: 1
name: Boat
as_of: 2026-12-02
rulesets: [kr-survey]
rudders: [{id: rudder, bearings: [{id: heel, role: pintle, journal_diameter: 95 mm}]}]
surveys:
  - date: 2026-12-01
    stage: docking
    readings: """
THREE = READINGS + "".join(f"\n      - {{part: heel, clearance: {n} mm}}" for n in (1, 2, 3)) + "\n"


def open_boat(page, text):
    (page.folder / "boat.yaml").write_text(text)
    page.goto(f"{page.url}vessel?file=boat.yaml")


def test_the_verdict_follows_a_sheet_that_changes_on_disk(page):
    (page.folder / "dock.csv").write_text("Bearing,Clearance (mm)\nheel,2\n")
    open_boat(page, READINGS + "dock.csv\n")
    expect(page.locator("#panel")).to_contain_text("2 mm < 5 mm")
    (page.folder / "dock.csv").write_text("Bearing,Clearance (mm)\nheel,12\n")
    expect(page.locator("#verdict")).to_contain_text("FAIL")


def test_a_double_click_removes_one_entry_and_what_is_typed_meanwhile_lands_on_no_other(page):
    open_boat(page, THREE)
    entry = '[data-path=\'["surveys",0,"readings",%s]\']'
    page.locator('[data-go=\'["surveys",0,"readings",1]\']').click()
    expect(page.locator("input" + entry % '1,"clearance"')).to_have_value("2 mm")
    page.evaluate(
        """([remove, field]) => {
            document.querySelector(remove).click();
            document.querySelector(field).value = "9 mm";
            document.querySelector(field).dispatchEvent(new Event("input", {bubbles: true}));
            document.getElementById("save").click();
        }""",
        ["[data-edit=remove]" + entry % 0, "input" + entry % '1,"clearance"'],
    )
    expect(page.locator("#alert")).to_contain_text("was not made")
    expect(page.locator("input" + entry % '1,"clearance"')).to_have_value("3 mm")
    assert (page.folder / "boat.yaml").read_text() == THREE
    page.locator("[data-edit=remove]" + entry % 0).dblclick(delay=200)
    expect(page.locator("input" + entry % '0,"clearance"')).to_have_value("3 mm")
    page.keyboard.press("Control+s")
    expect(page.get_by_text("Saved", exact=True)).to_be_visible()
    assert (page.folder / "boat.yaml").read_text() == READINGS + "\n      - {part: heel, clearance: 3 mm}\n"
