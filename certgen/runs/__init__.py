"""How a search is run: its budget, its reports of progress, and the process that it runs in."""
