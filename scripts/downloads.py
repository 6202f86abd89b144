"""Downloads that resume and are checked by their hash, for fetch-miplib and fetch-test-data."""

import gzip
import hashlib
import http.client
import shutil
import sys
import urllib.error
import urllib.request
import zlib
from pathlib import Path
from typing import Callable, NamedTuple, NoReturn, Optional

TIMEOUT_SECONDS = 60


class Download(NamedTuple):
    url: str
    file: Path  # compressed here if only its name ends in .gz
    sha256: str  # of the decompressed content


class FetchError(Exception):
    pass


def content_hash(file: Path, is_gzip: bool) -> Optional[str]:
    """None if the file is empty, or should be gzip data and is not whole."""
    digest = hashlib.sha256()
    try:
        with gzip.open(file) if is_gzip else file.open("rb") as content:
            while block := content.read(1 << 20):
                digest.update(block)
    except (gzip.BadGzipFile, EOFError, zlib.error):
        return None
    return digest.hexdigest() if file.stat().st_size > 0 else None


def download(url: str, partial: Path) -> None:
    """Completes `partial`, or starts it again if the server cannot resume."""
    have = partial.stat().st_size if partial.exists() else 0
    request = urllib.request.Request(url, headers={"Range": f"bytes={have}-"} if have else {})
    try:
        with urllib.request.urlopen(request, timeout=TIMEOUT_SECONDS) as response:
            resumed = response.status == http.HTTPStatus.PARTIAL_CONTENT
            with partial.open("ab" if resumed else "wb") as out:
                shutil.copyfileobj(response, out)
            if response.length:
                raise FetchError(f"{url}: the connection broke; run this again to resume")
    except urllib.error.HTTPError as error:
        if error.code != http.HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE:
            raise FetchError(f"{url}: {error}") from error
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise FetchError(f"{url}: {error}") from error


def fetch(wanted: Download, on_changed: Callable[[str], None]) -> None:
    """If the hash differs, `on_changed` is told how. It raises FetchError to refuse the file."""

    def check(found: str) -> None:
        if found != wanted.sha256:
            on_changed(f"{wanted.file.name} has SHA-256 {found}, not {wanted.sha256}")

    url, file, _ = wanted
    sent_as_gzip, kept_as_gzip = url.endswith(".gz"), file.suffix == ".gz"
    if file.exists():
        found = content_hash(file, kept_as_gzip)
        if found is None:
            raise FetchError(f"{file} is damaged; delete it and run this again")
        return check(found)
    print(f"fetching {url}", file=sys.stderr)
    file.parent.mkdir(parents=True, exist_ok=True)
    partial = file.with_name(file.name + ".part")
    had_a_part = partial.exists()
    download(url, partial)
    found = content_hash(partial, sent_as_gzip)
    if had_a_part and found != wanted.sha256:
        # That part may have come from another copy of the file.
        partial.unlink()
        download(url, partial)
        found = content_hash(partial, sent_as_gzip)
    if found is None:
        partial.unlink()
        raise FetchError(f"{url}: the answer is not a whole {'gzip ' * sent_as_gzip}file")
    check(found)
    if kept_as_gzip and not sent_as_gzip:
        partial.write_bytes(gzip.compress(partial.read_bytes()))
    partial.rename(file)


def fetch_all(downloads: list[Download], noun: str, on_changed: Callable[[str], None]) -> NoReturn:
    """Goes on after a failure. Exits with 0 if all files are ready, 1 if some are, and else 2."""
    ready = 0
    for wanted in downloads:
        try:
            fetch(wanted, on_changed)
            ready += 1
        except (FetchError, OSError) as error:
            print(f"error: {error}", file=sys.stderr)
        except KeyboardInterrupt:
            sys.exit("interrupted; run this again to resume")
    print(f"{ready} of {len(downloads)} {noun} are ready")
    sys.exit(0 if ready == len(downloads) else 1 if ready > 0 else 2)
