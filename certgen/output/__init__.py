"""From certificates to files."""
