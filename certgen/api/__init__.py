"""The Python interface. Import its names from `certgen` itself."""
