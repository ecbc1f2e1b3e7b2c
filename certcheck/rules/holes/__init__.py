"""What the open balls of a covering miss. `reflective` needs only that it is finite."""
