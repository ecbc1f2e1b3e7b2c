"""The way from files to a verdict: reading, decoding, the engine and expectations."""
