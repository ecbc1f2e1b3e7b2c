"""The statements of the paper, as recipes over the general searches."""
