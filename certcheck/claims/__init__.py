"""The English and the JSON keys of each fact. Nothing here decides what is true."""
