"""What belongs to the paper alone: the ledger, and rules that serve one statement."""
