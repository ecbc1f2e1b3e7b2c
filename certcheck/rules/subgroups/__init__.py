"""Groups that are given by their generators: their index, and what they fail to generate."""
