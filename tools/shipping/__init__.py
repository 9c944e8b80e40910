"""The parts of tools/package, and the backend with which pip builds the Python package."""
