"""The wording of the paper's own rules, a file for each of theirs."""
