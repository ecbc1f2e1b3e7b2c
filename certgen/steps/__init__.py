"""From the results of searches to the steps of a certificate."""
