"""The main path in a stock Firefox, which Playwright cannot drive."""

import os

import pytest
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette

import heatcore
from tests.browser.browsers import find, install_from_debian
from tests.browser.reader import PATIENCE
from tests.browser.server import free_port


@pytest.fixture
def firefox(tmp_path):
    def installed():
        return os.environ.get("FIREFOX") or find("firefox-esr", "firefox")

    if not (installed() or install_from_debian("firefox-esr")):
        pytest.skip("Firefox is not installed: put it on PATH, or set FIREFOX")
    driver = Marionette(
        bin=installed(), headless=True, port=free_port(), gecko_log=str(tmp_path / "gecko.log")
    )
    driver.start_session()
    driver.set_window_rect(width=1280, height=900)
    yield driver
    driver.quit(in_app=False)
    driver.cleanup()


def test_a_link_an_edit_a_bad_value_the_next_page_and_a_visit_offline(firefox, server):
    def wait(script):
        Wait(firefox, PATIENCE / 1000).until(lambda _: firefox.execute_script(f"return {script}"))

    def settled(state="live", id="roller-bearings"):
        selector = f"[data-heatcore={id}][data-state={state}]:not([data-busy])"
        wait(f"!!document.querySelector('{selector}')")

    def element(selector):
        return firefox.find_element(By.CSS_SELECTOR, selector)

    def shows(**givens):
        settled()
        expected = heatcore.solve("roller-bearings", **givens).results["t"]
        return float(element("output[name=t]").get_attribute("data-value")) == pytest.approx(
            expected
        )

    address = f"{server.url}solutions/roller-bearings/"
    firefox.navigate(f"{address}?D=0.08")
    assert shows(D=0.08)
    element("input[name=h]").send_keys("0")
    assert shows(D=0.08, h=5000)
    element("input[name=h]").send_keys(" kg")
    settled("error")
    assert "mass" in element("[data-field=h] .hc-message").text

    firefox.execute_script("document.querySelector('.md-footer__link--next').click()")
    wait("!!document.querySelector('[data-state=live]:not([data-heatcore=roller-bearings])')")

    firefox.execute_script("document.querySelector('heatcore-offline button').click()")
    wait("document.querySelector('heatcore-offline').textContent.includes('is saved')")
    server.faults[""] = "drop"
    firefox.navigate(f"{address}?D=0.05")
    assert shows(D=0.05)
