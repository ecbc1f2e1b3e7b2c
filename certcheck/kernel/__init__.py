"""Facts, and all the rules that a claim of the kind `reflective` rests on."""
