#!/usr/bin/env python3
"""Starts the program that lies in the package, without importing the package."""

import importlib.util
import os
import signal
import sys

package = importlib.util.find_spec("qlsbench")
if package is None or package.origin is None:
    sys.exit("error: the package qlsbench is not installed for this Python")
program = os.path.join(os.path.dirname(package.origin), "bin", "qlsbench")
signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the program would too
os.execv(program, [program, *sys.argv[1:]])
