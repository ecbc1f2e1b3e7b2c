from certgen.runs import progress


def test_reports_are_heard_only_inside_the_block():
    heard = []
    progress.report("before")
    with progress.listening(heard.append):
        progress.report("inside")
    progress.report("after")
    assert heard == ["inside"]


def test_throttling_drops_counts_but_no_stage():
    heard = []
    listener = progress.throttled(heard.append, seconds=3600)
    for text in ["9 balls", "10 balls", "pairing facets"]:
        listener(text)
    assert heard == ["9 balls", "pairing facets"]


def test_throttling_lets_an_earlier_stage_come_back():
    heard = []
    listener = progress.throttled(heard.append, seconds=3600)
    for text in ["covering", "pairing", "covering"]:
        listener(text)
    assert heard[-1] == "covering"
