"""Drawings of checked data. They illustrate the claims and prove nothing."""
