"""Opens a page in headless Chromium at a laptop's and a phone's width."""

import html
import json
import os
import re
import shutil
import subprocess

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")

# Loads the report at each width and prints what the browser made of it.
PROBE = """<!DOCTYPE html><meta charset="utf-8"><pre id="found"></pre>
<iframe src="report/index.html" width="1280"></iframe>
<iframe src="report/index.html" width="360"></iframe>
<script>
onload = () => found.textContent = JSON.stringify([...document.querySelectorAll("iframe")].map(
  ({contentDocument: page}) => ({
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    clipped: [...page.querySelectorAll("table")].filter(
      t => t.offsetWidth > t.parentElement.clientWidth).length,
    title: page.querySelector("h1").textContent,
    scripts: page.scripts.length,
    headings: [...page.querySelectorAll("h2")].map(h => h.textContent),
    verdicts: [...page.querySelectorAll(".verdict")].map(p => p.textContent),
    links: [...page.links].map(a => a.getAttribute("href")),
    ids: [...page.querySelectorAll("[id]")].map(e => e.id),
    pictures: [...page.images].map(i => ({
      loaded: i.naturalWidth > 0, inline: i.currentSrc.startsWith("data:"),
      points: i.naturalWidth / (i.currentSrc.startsWith("data:image/png") ? 3 : 1),
      pixels: i.width}))})));
</script>"""


def views_of(folder):
    """What became of folder/report/index.html at each width."""
    probe = folder / "probe.html"
    probe.write_text(PROBE)
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
             "--disable-background-networking", "--disable-component-update", "--disable-sync",
             f"--user-data-dir={folder / 'profile'}", "--allow-file-access-from-files"]
    if os.geteuid() == 0:
        flags.append("--no-sandbox")
    dom = subprocess.run([CHROMIUM, *flags, "--dump-dom", probe.as_uri()], check=True,
                         capture_output=True, text=True, timeout=300).stdout
    views = json.loads(html.unescape(re.search(r'id="found">(.*?)</pre>', dom, re.S)[1]))
    assert len(views) == 2
    return views
