"""A folder for each further family of rules. One is imported when a step first names it."""
