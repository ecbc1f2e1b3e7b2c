"""A page for a referee: what the checker derived from a folder, with pictures of the data."""
