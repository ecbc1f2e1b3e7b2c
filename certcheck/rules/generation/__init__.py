"""Groups of listed reflections, and when they are the whole reflection group."""
