"""Searches for certificates. Nothing here has to be trusted."""
