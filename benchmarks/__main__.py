"""`python -m benchmarks` runs every speed benchmark, and exits 1 if a target is missed."""

import subprocess
import sys

names = ("inference", "cli", "readers", "web", "reports")
missed = [name for name in names if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"]).returncode]
sys.exit(f"\nmissed a target: {', '.join(missed)}" if missed else 0)
