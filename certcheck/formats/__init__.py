"""Ways to write a report. None of them decides anything."""
