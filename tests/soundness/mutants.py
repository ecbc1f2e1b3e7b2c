"""One small random change to a step: in its witness, its lattices or its premises."""

from copy import deepcopy

from tests.soundness.committed import step_at, steps_of

NUMBERS = ["0", "1", "-1", "2", "3", "1/2", "-1/3", "i", "w", "1+i", "j", "1000003"]
WORDS = ["Reflec", "Reflec_0", "listed", "gaussian", "eisenstein", "hurwitz", "true", "false"]
TOKENS = [(" + ", " - "), (" - ", " + "), ("*", "/"), ("/", "*"), ("conj", ""), ("2", "3")]


def mutant(address, random):
    """Each key of the step is as likely to change as any other, however long its value."""
    original = step_at(address)
    while True:
        step = deepcopy(original)
        holder, key = step, random.choice([key for key in step if key not in ("id", "rule")])
        if key == "from":
            _change_premises(step[key], random)
        else:
            while not isinstance(holder[key], str) and holder[key] and random.random() < 0.85:
                holder = holder[key]
                keys = list(holder) if isinstance(holder, dict) else list(range(len(holder)))
                key = random.choice([keys[-1], random.choice(keys)])
            _change(step, holder, key, random)
        if step != original:
            return step


def _change_premises(premises, random):
    """Drop, repeat or reorder them, or take another step of the same rule."""
    if not premises:
        return
    place = random.randrange(len(premises))
    steps = steps_of(premises[place].rpartition("/")[0])
    alike = [other for other in steps if steps[other]["rule"] == steps[premises[place]]["rule"]]
    before, after = premises[:place], premises[place + 1 :]
    replaced = [*before, random.choice(alike), *after]
    choices = [replaced, replaced, before + after, [*premises, premises[place]], premises[::-1]]
    premises[:] = random.choice(choices)


def _change(step, holder, key, random):
    value, draw = holder[key], random.random()
    if draw < 0.12:
        del holder[key]
    elif draw < 0.15:
        holder[key] = random.choice([[], {}, "", [value]])
    elif isinstance(value, str):
        holder[key] = _other_scalar(value, step, random)
    elif isinstance(value, list) and value:
        i, j = random.randrange(len(value)), random.randrange(len(value))
        swapped = list(value)
        swapped[i], swapped[j] = value[j], value[i]
        holder[key] = random.choice([[], value[:-1], [*value, value[i]], value[::-1], swapped])


def _other_scalar(text, step, random):
    if text in WORDS:
        return random.choice(WORDS)
    if "=" in text:
        old, new = random.choice(TOKENS)
        before, found, after = text.rpartition(old)
        return before + new + after if found else text
    if text.lstrip("-").isdigit() and random.random() < 0.6:
        return str(random.choice([int(text) + 1, int(text) - 1, -int(text)]))
    return random.choice(NUMBERS if random.random() < 0.6 else list(_scalars(step)))


def _scalars(value):
    if isinstance(value, str):
        yield value
    else:
        for item in value.values() if isinstance(value, dict) else value:
            yield from _scalars(item)
