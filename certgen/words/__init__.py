"""Searches in groups: words, stabilisers and cosets."""
