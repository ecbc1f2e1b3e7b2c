"""The wording of the kernel's rules, a file for each of theirs."""
