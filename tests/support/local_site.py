"""A web server on the loopback interface, for the scripts that download."""

import http.server
import os
import subprocess
import sys
import threading
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        site = self.server
        name = self.path.lstrip("/")
        asked = self.headers["Range"]
        site.requests.append((name, asked))
        if name not in site.files:
            return self.send_error(404)
        start = int(asked[len("bytes="):-1]) if asked and site.resumes else 0
        body = site.files[name][start:]
        if not body:
            return self.send_error(416)
        self.send_response(206 if start else 200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[: site.break_after])

    def log_message(self, *_):
        pass


class LocalSiteTest(unittest.TestCase):
    """Serves `self.site.files`, a dict from path to bytes."""

    def setUp(self):
        self.site = http.server.HTTPServer(("127.0.0.1", 0), Handler)
        self.site.files = {}
        self.site.requests = []
        self.site.resumes = True
        self.site.break_after = None
        threading.Thread(target=self.site.serve_forever, args=(0.01,)).start()
        self.addCleanup(self.site.server_close)
        self.addCleanup(self.site.shutdown)

    def run_script(self, name, *arguments, status):
        url = f"http://127.0.0.1:{self.site.server_port}"
        done = subprocess.run(
            [sys.executable, "-B", ROOT / "scripts" / name, "--base-url", url, *arguments],
            capture_output=True,
            text=True,
            env={**os.environ, "no_proxy": "127.0.0.1"},
        )
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stderr
